import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { compareSemver } from '../../compare/semver.js'
import { parseNpmRange } from '../../range/parse-range.js'
import {
  checkRange,
  type Range as LenientRange,
  type RangeOptions,
  type RangeParseError,
} from '../../range/range.js'
import { extremePassing, satisfiesAsNpm } from '../../range/satisfies.js'
import type { NpmBrand } from '../../support/brand.js'
import { misuse } from '../../support/misuse.js'
import { inScheme } from '../core/read.js'
import { strictRange } from './loose.js'
import { NAME, type Version } from './version.js'

/** A `Range` is a range that was parsed by npm's rules, with this scheme's `parseRange`. */
export interface Range extends LenientRange, NpmBrand {}

/**
 * Reads a range such as `^1.2 || >=3.0.0-rc.1`. The option `loose`, which is off by default, also
 * accepts what npm accepts in a package.json. If only loose mode accepts the text, the range's
 * `original` holds the strict spelling, and not your input.
 */
export const parseRange = (
  text: unknown,
  options?: RangeOptions & { readonly loose?: boolean | undefined },
): Either<RangeParseError, Range> => {
  const strict = parseNpmRange(text, options)
  const isLoose =
    options?.loose === true && strict._tag === 'Left' && strict.left._tag === 'InvalidRange'
  const respelled = isLoose ? strictRange(strict.left.input) : undefined
  const range = respelled === undefined ? strict : parseNpmRange(respelled, options)
  return inScheme(NAME, range) as Either<RangeParseError, Range>
}

/**
 * Throws unless the value is an npm range. A range from the main entry point's lenient `parseRange`
 * is refused too, because it orders versions by other rules.
 */
export const checkNpmRange = (range: Range): Range =>
  checkRange(range).npm ? range : misuse('an npm range', 'parseRange')

/** Tells whether a version lies in the range, as `semver.satisfies` does. */
export const satisfies = (range: Range): ((version: Version) => boolean) =>
  satisfiesAsNpm(checkNpmRange(range))

/** Gives the earliest version in the range, as `semver.minSatisfying` does. */
export const minSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) =>
  extremePassing(satisfiesAsNpm(checkNpmRange(range)), compareSemver, -1)

/** Gives the latest version in the range, as `semver.maxSatisfying` does. */
export const maxSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) =>
  extremePassing(satisfiesAsNpm(checkNpmRange(range)), compareSemver, 1)
