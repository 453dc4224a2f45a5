import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Version } from '../version/version.js'
import { naturalKey } from './keys.js'
import { compareNumbers, order, type Comparison } from './steps.js'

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
