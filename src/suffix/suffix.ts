// The one place that guesses what an unknown suffix means. All else asks `readSuffix`.
import { branchKey, naturalKey } from '../normalize/keys.js'
import { readVersion } from '../parse/parse.js'
import { spansOf } from '../parse/spans.js'
import { registryOf } from '../registry/registry.js'
import { unwrap } from '../support/result.js'
import { hasTag, isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'
import { describedTagOf } from './describe.js'
import { isName } from './name.js'
import { PENDING } from './pending.js'
import { afterReleaseWords, hasOnlyReleaseWords } from './release-words.js'
import { tokensIn } from './tokens.js'
import { DEVELOPMENT_WORD, NOT_OUT_PHRASE, STAGE_WORD, UNFINISHED_PHRASE } from './words.js'

export type SuffixKind =
  /** `1.2`, or `1.2-rc1`, where every word is a tag. */
  | 'none'
  /** `4.1.Final` */
  | 'release word'
  /** `1.2 "Owl"` or `1.2 (45)`, set off from a stable version by a space or a bracket. */
  | 'name'
  /** `1.2-test3`: a prerelease, of a stage that no registry places. */
  | 'unfinished'
  /** `1.2-jre`: any other words, which name one of several parallel releases. */
  | 'variant'
  /** `1.2-0`: no words, behind a hyphen. npm writes prereleases so, and others builds. */
  | 'bare number'
  /** `9.4.v20230217` or `1.2-rc1-0fe9876`: any other suffix without words. */
  | 'build'

/** What the text behind the numbers of a version says, apart from its tags. */
export interface Suffix {
  readonly kind: SuffixKind
  /** Those of unfinished work or a variant, in lower case: `test jre` for `1.2-Test3-jre8`. */
  readonly words: string
  /** A key that is the same for `1.2-alpine3.18` and `1.3-Alpine3.19`. It is empty without a variant. */
  readonly variant: string
  /** A key that orders the numbers in the suffix and the metadata. It is empty without any. */
  readonly build: string
  /** Whether it is the `-0` with which npm starts a prerelease, and so the lowest with its numbers. */
  readonly isNpmZero: boolean
  /** For the output of `git describe`, the version of the git tag that it starts with. */
  readonly described: Version | undefined
}

const PLAIN: Suffix = {
  kind: 'none',
  words: '',
  variant: '',
  build: '',
  isNpmZero: false,
  described: undefined,
}

const DIGITS = /\d+/g

const UNFINISHED = new RegExp(
  String.raw`\b(?:${NOT_OUT_PHRASE}|${UNFINISHED_PHRASE}|${STAGE_WORD}|${DEVELOPMENT_WORD})\b`,
  'g',
)

const withoutUnfinished = (words: string): string => words.replace(UNFINISHED, '')

const wordsIn = (branch: string): string =>
  tokensIn(afterReleaseWords(branch))
    .join(' ')
    .replace(DIGITS, ' ')
    .replace(/ +/g, ' ')
    .trim()
    .toLowerCase()

/** `stable` is a tag, so the branch has only the `not` of this phrase. */
const NOT_STABLE = /\bnot[ _-](?:yet[ _-])?stable\b/i

const followsHyphen = (version: Version): boolean =>
  version.original[spansOf(version).rest.start] === '-'

const isMarkedUnfinished = ({ suffix }: Version): boolean =>
  PENDING.test(suffix) || NOT_STABLE.test(suffix)

/** The kinds that leave the stage of a version to its tags. Any other is an unknown suffix. */
const harmlessKindOf = (version: Version): SuffixKind | undefined => {
  // Punctuation alone, as in `1.2-.`, is no branch, and yet nothing that we know.
  const text = unwrap(version.branch) ?? (hasTag(version) ? '' : version.suffix)
  if (text === '') return 'none'
  if (hasOnlyReleaseWords(version)) return 'release word'
  return isStable(version) && isName(text, version) && !isMarkedUnfinished(version)
    ? 'name'
    : undefined
}

const meaningOf = (version: Version): Pick<Suffix, 'kind' | 'words'> => {
  const kind = harmlessKindOf(version)
  if (kind) return { kind, words: '' }
  const words = wordsIn(unwrap(version.branch) ?? '')
  if (withoutUnfinished(words) !== words || isMarkedUnfinished(version))
    return { kind: 'unfinished', words }
  if (words !== '') return { kind: 'variant', words }
  return { kind: isStable(version) && followsHyphen(version) ? 'bare number' : 'build', words }
}

const buildOf = ({ branch, metadata }: Version): string => {
  const tokens = [branch, metadata].flatMap((text) => tokensIn(unwrap(text) ?? ''))
  return naturalKey(tokens.flatMap((token) => token.match(DIGITS) ?? []).join('.'))
}

const COMMAS_AT_END = /(?<![\s,])\s*,[\s,]*$/

/** A line that is copied from a list, as `"2.0.0",` is, has a comma that is no part of its version. */
const withoutComma = (version: Version): Version => {
  const { original, tags } = version
  const end = original.includes(',') ? original.search(COMMAS_AT_END) : -1
  const again = end < 0 ? undefined : readVersion(original.slice(0, end), registryOf(tags))
  return again?._tag === 'Right' ? again.right : version
}

export const readSuffix = (given: Version): Suffix => {
  const version = withoutComma(given)
  const hasOnlyTags = version.branch._tag === 'None' && version.metadata._tag === 'None'
  if (hasOnlyTags && version.suffix === '') return PLAIN
  const { kind, words } = meaningOf(version)
  return {
    kind,
    words,
    variant: words && branchKey(withoutUnfinished(words)),
    build: hasOnlyTags ? '' : buildOf(version),
    isNpmZero: kind === 'bare number' && version.suffix === '0',
    described: describedTagOf(version),
  }
}

/** The first step of `readSuffix`, for a caller in a hurry that need not know what else it is. */
export const hasUnknownSuffix = (version: Version): boolean =>
  harmlessKindOf(withoutComma(version)) === undefined

/** The words of the variant, in lower case: only `jre` for `1.2-Test3-jre8`. */
export const variantWordsOf = ({ words }: Suffix): string[] =>
  withoutUnfinished(words).split(' ').filter(Boolean)
