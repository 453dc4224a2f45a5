// Reproduces the build numbers of Mistralys' version-parser, a PHP library.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, FIXED_LIMITS, type BuildNumberError } from './errors.js'
import { tagsUnder } from './parts.js'

/** The two build numbers that Mistralys' PHP version-parser gives a version. */
export interface LegacyBuildNumber {
  readonly float: number
  readonly int: number
}

const threeDigits = (number: number): string => `${number}`.padStart(3, '0')

/**
 * The fraction that the PHP library subtracts from a release's number for a tag such as `rc2`.
 * `weight` is the tag's rank in the registry, and `number` is the 2.
 */
const tagFraction = (weight: number, number: number): number => {
  // The padding stops at six digits. More zeros would change nothing, and a weight may be far too
  // large to use as a string length.
  const digits = `${number || 1}`.padStart(Math.min(weight, 6), '0').padEnd(6, '0')
  return Number(`0.${Math.max(999_999 - Number(digits), 0)}`)
}

/**
 * Gives the build numbers of Mistralys' PHP version-parser, to match numbers that were stored with
 * that library. They keep its faults: `dev` ties with `alpha`, `rc90` falls below `beta`, and
 * `1.0.1000` outranks `2.0.0`.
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
