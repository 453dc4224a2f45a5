// Classifies the suffix of a version, which is the text between its numbers and its build metadata.
// The parser splits a suffix into tags, which are words that the registry knows (`rc1`), and the
// branch, which is the rest. What a branch means can only be guessed.
//
// All guesses about suffixes live in this folder. `readSuffix` gives the overall classification.
// Other folders also import narrower helpers from the files beside this one, such as `isFinal`.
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
import { digitsIn, tokensIn } from './tokens.js'
import { DEVELOPMENT_WORD, NOT_OUT_PHRASE, STAGE_WORD, UNFINISHED_PHRASE } from './words.js'

export type SuffixKind =
  /** `1.2`, or `1.2-rc1`, where every word is a tag. */
  | 'none'
  /** `4.1.Final` */
  | 'release word'
  /** `1.2 "Owl"` or `1.2 (45)`, set off from a stable version by a space or a bracket. */
  | 'name'
  /** `1.2-test3`: a word marks a prerelease, but is no tag, so its stage is not known. */
  | 'unfinished'
  /** `1.2-jre`: any other words, which name one of several parallel releases. */
  | 'variant'
  /** `1.2-0`: no words, after a hyphen. On npm this is a prerelease, and elsewhere a build. */
  | 'bare number'
  /** `9.4.v20230217` or `1.2-rc1-0fe9876`: any other suffix without words. */
  | 'build'

/** What the text behind the numbers of a version says, apart from its tags. */
export interface Suffix {
  readonly kind: SuffixKind
  /**
   * The words of the branch, in lower case and without digits: `test jre` for `1.2-Test3-jre8`. The
   * text is empty unless the kind is `unfinished` or `variant`.
   */
  readonly words: string
  /**
   * The key that identifies the variant. It ignores digits and letter case, so `1.2-alpine3.18` and
   * `1.3-Alpine3.19` share it. It is empty if the version has no variant.
   */
  readonly variant: string
  /** A sort key for the numbers in the branch and the metadata. It is empty if there are none. */
  readonly build: string
  /** Whether the suffix is `-0`, which on npm is the lowest prerelease of a version. */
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

/**
 * The phrase "not stable". It needs a pattern for the whole suffix, because `stable` is a tag and
 * only the `not` is left in the branch.
 */
const NOT_STABLE = /\bnot[ _-](?:yet[ _-])?stable\b/i

const followsHyphen = (version: Version): boolean =>
  version.original[spansOf(version).rest.start] === '-'

const isMarkedUnfinished = ({ suffix }: Version): boolean =>
  PENDING.test(suffix) || NOT_STABLE.test(suffix)

/**
 * Gives the kind of a suffix that is `none`, a `release word` or a `name`. With these kinds, the
 * tags alone decide whether the version is finished. Any other suffix is unknown, and gives
 * `undefined`.
 */
const harmlessKindOf = (version: Version): SuffixKind | undefined => {
  // Punctuation alone, as in `1.2-.`, makes no branch, but still counts as an unknown suffix.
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
  return naturalKey(digitsIn(tokens).join('.'))
}

const COMMAS_AT_END = /(?<![\s,])\s*,[\s,]*$/

/** Drops a trailing comma, which a line such as `"2.0.0",` has when it is copied from a list. */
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

/**
 * Whether the suffix has anything but tags, release words or a name. It is quicker than
 * `readSuffix`, as it does not work out the kind of an unknown suffix.
 */
export const hasUnknownSuffix = (version: Version): boolean =>
  harmlessKindOf(withoutComma(version)) === undefined

/**
 * The words that name the variant, in lower case. Words for unfinished work are left out, so
 * `1.2-Test3-jre8` gives only `jre`.
 */
export const variantWordsOf = ({ words }: Suffix): string[] =>
  withoutUnfinished(words).split(' ').filter(Boolean)
