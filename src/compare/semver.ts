import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Version } from '../version/version.js'
import { naturalKey } from './keys.js'
import { compareNumbers, order, type Comparison } from './steps.js'

const SHAPE = /^\d+\.\d+\.\d+(?:-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i

/** A number with a leading zero, among the first three or as an identifier of the prerelease. */
const LEADING_ZERO = /^(?:[\d.]*-|[^+]*\.)?0\d+(?:[.+]|$)|^(?:\d+\.){2}0\d/

export const isSemverText = (text: string): boolean => SHAPE.test(text) && !LEADING_ZERO.test(text)

/** Whether the original text was strict SemVer 2.0, which has no `v` and no spaces. */
export const isSemver = (version: Version): boolean => isSemverText(version.original)

/** Puts numbers before words, and orders them by value. */
const identifierKey = (identifier: string): string =>
  /^\d+$/.test(identifier) ? naturalKey(identifier) : `1${identifier}`

export const comparePrereleases: Comparison = ({ suffix: a }, { suffix: b }) => {
  if (a === b) return 0
  if (a === '' || b === '') return a === '' ? 1 : -1
  const key = (suffix: string): string => suffix.split('.').map(identifierKey).join('\0')
  return order(key(a), key(b))
}

/**
 * SemVer 2.0 precedence, as npm has it: `beta10` comes before `beta2`. For a version that is no
 * SemVer, all its numbers count and its `suffix` stands in for the prerelease.
 */
export const compareSemver = (a: Version, b: Version): Ordering =>
  compareNumbers(a, b) || comparePrereleases(a, b)
