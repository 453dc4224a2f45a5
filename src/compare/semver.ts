import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { skipDigits } from '../parse/characters.js'
import { checkVersion, type Version } from '../version/version.js'
import { compareNumbers, order, type Comparison } from './steps.js'

export const isNumber = (identifier: string): boolean =>
  identifier !== '' && skipDigits(identifier, 0) === identifier.length

/** SemVer forbids leading zeros in a number, but versions from the lenient parser may have them. */
const withoutLeadingZeros = (digits: string): string =>
  digits.startsWith('0') ? digits.replace(/^0+/, '') : digits

/**
 * Numeric identifiers compare by value, however long they are, and sort before all others. Other
 * identifiers compare by their character codes.
 */
const compareIdentifier = (a: string, b: string): Ordering => {
  if (!isNumber(a)) return isNumber(b) ? 1 : order(a, b)
  if (!isNumber(b)) return -1
  const ours = withoutLeadingZeros(a)
  const theirs = withoutLeadingZeros(b)
  return order(ours.length, theirs.length) || order(ours, theirs)
}

const identifierEnd = (text: string, start: number): number => {
  const dot = text.indexOf('.', start)
  return dot < 0 ? text.length : dot
}

/**
 * Compares two dotted lists by the first identifier that differs. If there is none, the shorter
 * list is lower.
 */
export const compareIdentifiers = (a: string, b: string): Ordering => {
  let ours = 0
  let theirs = 0
  while (ours <= a.length && theirs <= b.length) {
    const ourEnd = identifierEnd(a, ours)
    const theirEnd = identifierEnd(b, theirs)
    const result = compareIdentifier(a.slice(ours, ourEnd), b.slice(theirs, theirEnd))
    if (result !== 0) return result
    ours = ourEnd + 1
    theirs = theirEnd + 1
  }
  return order(a.length - ours, b.length - theirs)
}

/**
 * Compares the suffixes as SemVer prereleases. A version with a suffix comes before one without.
 */
export const comparePrereleases: Comparison = ({ suffix: a }, { suffix: b }) =>
  a && b ? compareIdentifiers(a, b) : order(b.length, a.length)

/**
 * Compares by the rules of SemVer 2.0, as npm does, so `beta10` comes before `beta2`. If a version
 * is not SemVer, all its numbers count, and its `suffix` is taken for the prerelease.
 */
export const compareSemver = (a: Version, b: Version): Ordering =>
  compareNumbers(checkVersion(a), checkVersion(b)) || comparePrereleases(a, b)
