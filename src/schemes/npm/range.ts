import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { parseNpmRange } from '../../range/parse-range.js'
import {
  checkRange,
  type RangeOptions,
  type RangeParseError,
  type Range as RootRange,
} from '../../range/range.js'
import * as anyRange from '../../range/satisfies.js'
import { misuse } from '../../support/misuse.js'
import { inScheme } from '../core/read.js'
import { NAME, type NpmBrand, type Version } from './version.js'

/** A range of the root that was read as npm reads it. */
export interface Range extends RootRange, NpmBrand {}

/** Reads a range such as `^1.2 || >=3.0.0-rc.1`. */
export const parseRange = (text: unknown, options?: RangeOptions): Either<RangeParseError, Range> =>
  inScheme(NAME, parseNpmRange(text, options)) as Either<RangeParseError, Range>

/** Throws for what is no range, and for a lenient one, which has another order. */
export const checkNpmRange = (range: Range): Range =>
  checkRange(range).npm ? range : misuse('an npm range', 'parseRange')

/** `semver.satisfies` */
export const satisfies = (range: Range): ((version: Version) => boolean) =>
  anyRange.satisfies(checkNpmRange(range))

/** The earliest version in the range, as `semver.minSatisfying` picks it. */
export const minSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) =>
  anyRange.extremeSatisfying(checkNpmRange(range), -1)

/** The latest version in the range, as `semver.maxSatisfying` picks it. */
export const maxSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) =>
  anyRange.extremeSatisfying(checkNpmRange(range), 1)
