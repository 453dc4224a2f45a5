import { spansOf, textAt } from '../parse/spans.js'
import { unwrap } from '../support/result.js'
import { hasTag, isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'

/** Words that only say "this is the release", at the start of a text: the `Final` of `4.1.Final`. */
export const RELEASE_WORDS = /^(?:(?:final|ga|release|rtm|lts)(?:[\s._-]+|$))+/i

const RELEASE_CANDIDATE = /release[\W_]*candidate/i

/** Whether white space stands between the numbers and the first unknown word: `1.2 "Cool Release"`. */
const isSetOff = (version: Version): boolean => {
  const { original } = version
  const { rest, suffix, words } = spansOf(version)
  const unknown = words.find((word) => !RELEASE_WORDS.test(textAt(original, word))) ?? words[0]
  return /\s/.test(original.slice(rest.start, (unknown ?? suffix).start))
}

/**
 * Tells whether a version is a finished release, which is stable and has no unknown suffix. Most
 * unknown suffixes mark a prerelease. A release word such as `Final` is allowed, and so is a name
 * after a space.
 *
 * @example isFinal(version) // true for 4.1.Final and 1.2 "Owl", false for 1.1.0-0 and 22-ea
 */
export const isFinal = (version: Version): boolean => {
  if (!isStable(version)) return false
  const words = unwrap(version.branch) ?? (hasTag(version) ? '' : version.suffix)
  if (words.replace(RELEASE_WORDS, '') === '') return true
  return /\s/.test(version.original) && !RELEASE_CANDIDATE.test(words) && isSetOff(version)
}
