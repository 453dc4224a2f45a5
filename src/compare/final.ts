import { spansOf, textAt } from '../parse/spans.js'
import { none, unwrap } from '../support/result.js'
import { hasTag, isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'

/** Words that only say "this is the release", at the start of a text: the `Final` of `4.1.Final`. */
export const RELEASE_WORDS = /^(?:(?:final|ga|release|rtm|lts)(?:[\s._-]+|$))+/i

/** Phrases that say the work is unfinished, wherever in a name they stand. */
const UNFINISHED =
  /\b(?:release ?candidate|early ?(?:access|adopters?|preview)|(?:work )?in ?progress|(?:in|under) ?development|not ?(?:yet ?)?(?:released|final|stable)|(?:test|debug|daily|development|insiders?) ?(?:build|version|release)|wip|unreleased|unfinished|unstable|experimental|prototype|nightly)\b/

/** Words that say so only as the whole name: `Draft 2` is unfinished, and `Cold Draft` is a name. */
const STAGE_WORD =
  'ea|eap|draft|test|testing|canary|edge|next|insiders?|milestone|candidate|development|upcoming|pending|tb[ad]'

/** These are not the finished product either, but may be an edition with releases of its own. */
const EDITION_WORD = 'trial|demo'

const UNFINISHED_ALONE = new RegExp(`^(?:${STAGE_WORD}|${EDITION_WORD})(?: \\d+)*$`)

const BETWEEN_WORDS = /[^\p{L}\p{N}]+|(?<=\p{L})(?=\d)/gu

const saysUnfinished = (name: string): boolean => {
  const words = name.toLowerCase().replace(BETWEEN_WORDS, ' ').trim()
  return UNFINISHED.test(words) || UNFINISHED_ALONE.test(words)
}

const ANY_UNFINISHED = new RegExp(`${UNFINISHED.source}|\\b(?:${STAGE_WORD})\\b`, 'g')

/** Takes the words for unfinished work from the words of a suffix, which are in lower case. */
export const withoutUnfinished = (words: string): string => words.replace(ANY_UNFINISHED, '')

/** What sets a name or a build off from the numbers: `1.2 "Cool Release"` or `1.0.4(6)`. */
const SETS_OFF = /[\s([]/

const isSetOff = (version: Version): boolean => {
  const { original } = version
  const { rest, suffix, words } = spansOf(version)
  const unknown = words.find((word) => !RELEASE_WORDS.test(textAt(original, word))) ?? words[0]
  return SETS_OFF.test(original.slice(rest.start, (unknown ?? suffix).start))
}

/**
 * Tells whether a version is a finished release, which is stable and has no unknown suffix. Most
 * unknown suffixes mark a prerelease. A release word such as `Final` is allowed, and so is a name
 * after a space or in brackets, unless it says that the work is unfinished.
 *
 * @example isFinal(version) // true for 4.1.Final and 1.2 "Owl", false for 1.1.0-0 and 2.1 WIP
 */
export const isFinal = (version: Version): boolean => {
  if (!isStable(version)) return false
  const words = unwrap(version.branch) ?? (hasTag(version) ? '' : version.suffix)
  if (words.replace(RELEASE_WORDS, '') === '') return true
  return SETS_OFF.test(version.original) && !saysUnfinished(words) && isSetOff(version)
}

/** For comparisons alone, as the text stays. */
export const withoutBranch = (version: Version): Version =>
  Object.freeze({
    ...version,
    branch: none,
    suffix: hasTag(version) ? version.suffix : '',
  }) as Version

/** The version for comparisons in which `2.4.4-GA` is the release 2.4.4. */
export const withoutReleaseWords = (version: Version): Version =>
  unwrap(version.branch)?.replace(RELEASE_WORDS, '') === '' ? withoutBranch(version) : version
