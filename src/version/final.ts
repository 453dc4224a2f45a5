import { unwrap } from '../support/result.js'
import { hasTag, isStable } from './accessors.js'
import type { Version } from './version.js'

/** Words that only say "this is the release", at the start of a text: the `Final` of `4.1.Final`. */
export const RELEASE_WORDS = /^(?:(?:final|ga|release|rtm|lts)(?:[\s._-]+|$))+/i

const RELEASE_CANDIDATE = /release[\W_]*candidate/i

const FIRST_WORD = /^[\p{L}\p{N}]*/u

/** Whether white space stands between the numbers and these words: `1.2 "Cool Release"`. */
const isSetOff = (words: string, { original, suffix }: Version): boolean => {
  const suffixStart = original.lastIndexOf(suffix)
  const wordsStart = original.indexOf(FIRST_WORD.exec(words)?.[0] ?? '', suffixStart)
  return /\s/.test(original.slice(suffixStart - 1, wordsStart))
}

/**
 * Whether a version is a finished release: stable, and with no unknown suffix, since most of those
 * mark a prerelease. A release word such as `Final` is fine, and so is a name after a space.
 *
 * @example isFinal(version) // true for 4.1.Final and 1.2 "Owl", false for 1.1.0-0 and 22-ea
 */
export const isFinal = (version: Version): boolean => {
  if (!isStable(version)) return false
  const words = unwrap(version.branch) ?? (hasTag(version) ? '' : version.suffix)
  const unknown = words && words.replace(RELEASE_WORDS, '')
  return unknown === '' || (!RELEASE_CANDIDATE.test(words) && isSetOff(unknown, version))
}
