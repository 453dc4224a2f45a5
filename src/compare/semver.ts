import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { codeAt, DOT, isDigit, skipDigits } from '../parse/characters.js'
import { checkVersion, type Version } from '../version/version.js'
import { compareNumbers, order, type Comparison } from './steps.js'

/** The end of the text is 0 and a dot is 1, so that what stops first comes first. */
const rankAt = (text: string, position: number): number => {
  const code = codeAt(text, position)
  return code === DOT ? 1 : code
}

/** Only what is no SemVer has these. */
const LEADING_ZEROS = /(?<![^.])0+(?=\d{1,256}(?![^.]))/g

/**
 * Weighs the identifier at `start`, which has only digits up to `at`: a longer number is higher, and
 * a word is higher than any. A number with a leading zero gives 0.
 */
const sizeOf = (text: string, start: number, at: number): number => {
  const length = skipDigits(text, at) - start
  if (length === 0 || rankAt(text, start + length) > 1) return Infinity
  return length > 1 && text[start] === '0' ? 0 : length
}

/** By the first identifier that differs: numbers by value and before words, and words by character. */
export const compareIdentifiers = (a: string, b: string): Ordering => {
  let start = 0
  let at = 0
  let onlyDigits = true
  for (let code; (code = codeAt(a, at)) === codeAt(b, at); at++) {
    if (code === 0) return 0
    if (code === DOT) start = at + 1
    onlyDigits = code === DOT || (onlyDigits && isDigit(code))
  }
  const ours = onlyDigits ? sizeOf(a, start, at) : Infinity
  const theirs = onlyDigits ? sizeOf(b, start, at) : Infinity
  return ours && theirs
    ? order(ours, theirs) || order(rankAt(a, at), rankAt(b, at))
    : compareIdentifiers(a.replace(LEADING_ZEROS, ''), b.replace(LEADING_ZEROS, ''))
}

/** Any prerelease comes before none. */
export const comparePrereleases: Comparison = ({ suffix: a }, { suffix: b }) =>
  a && b ? compareIdentifiers(a, b) : order(b.length, a.length)

/**
 * SemVer 2.0 precedence, as npm has it: `beta10` comes before `beta2`. For a version that is no
 * SemVer, all its numbers count and its `suffix` stands in for the prerelease.
 */
export const compareSemver = (a: Version, b: Version): Ordering =>
  compareNumbers(checkVersion(a), checkVersion(b)) || comparePrereleases(a, b)
