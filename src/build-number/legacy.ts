import type { Either } from 'fp-ts/lib/Either.js'
import type { Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, FIXED_LIMITS, type BuildNumberError } from './errors.js'
import { tagsUnder } from './parts.js'

/** The two build numbers that the PHP library gives a version. */
export interface LegacyBuildNumber {
  readonly float: number
  readonly int: number
}

const threeDigits = (number: number): string => `${number}`.padStart(3, '0')

const tagFraction = (weight: number, number: number): number => {
  // Zeros past the sixth change nothing, and a weight may be far too large to pad to.
  const digits = `${number || 1}`.padStart(Math.min(weight, 6), '0').padEnd(6, '0')
  return Number(`0.${Math.max(999_999 - Number(digits), 0)}`)
}

/**
 * Gives the build numbers of the PHP library, to match numbers that it has stored. They keep its
 * faults: dev ties with alpha, rc90 falls below beta, and 1.0.1000 outranks 2.0.0.
 */
export const legacyBuildNumber = (
  version: Version,
  registry: Registry,
): Either<BuildNumberError, LegacyBuildNumber> => {
  const tags = tagsUnder(version, registry)
  if (tags._tag === 'Left') return tags
  let float = Number(`${version.major}${threeDigits(version.minor)}${threeDigits(version.patch)}`)
  const [tag] = tags.right
  if (tag && tag.weight !== 0) float -= tagFraction(tag.weight, tag.number)
  const int = Math.trunc(float * 1e6)
  return Number.isSafeInteger(int)
    ? right(Object.freeze({ float, int }))
    : doesNotFit(version, 'result', int, Number.MAX_SAFE_INTEGER, FIXED_LIMITS)
}
