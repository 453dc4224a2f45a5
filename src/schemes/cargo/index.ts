// Written by scripts/schemes.js. Change that file, and run `npm run generate`.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import type { ParseError } from '../../parse/errors.js'
import type { RangeParseError } from '../../range/range.js'
import * as ranges from '../core/range.js'
import * as versions from '../core/version.js'
import { rangeGrammar, type Range } from './range.js'
import { grammar, isStable, type Version } from './version.js'

export { isStable, type Range, type Version }

/** Reads a version as Cargo does, such as `0.9.0+wasi-snapshot`. */
export const parse: (text: unknown) => Either<ParseError, Version> =
  /* @__PURE__ */ versions.parserOf(grammar)

/**
 * Writes a version in the normal spelling of Cargo. It gives the text as it was typed if
 * there is no normal spelling, or if that would not parse back to an equal version. Unlike the
 * `format` of the main entry point, it takes no options.
 */
export const format: (version: Version) => string = /* @__PURE__ */ versions.formatOf(grammar)

/** Provides the fp-ts `Show` instance, which writes a version with `format`. */
export const Show: ShowOf<Version> = /* @__PURE__ */ versions.showOf(format)

/** Gives -1 if `a` is the earlier version, 1 if `b` is, and 0 if they are equal. */
export const compare: (a: Version, b: Version) => Ordering =
  /* @__PURE__ */ versions.compareOf(grammar)

/** Tells whether two versions are equal, however they were spelled. */
export const equals: (a: Version, b: Version) => boolean = (a, b) => compare(a, b) === 0

/** Tells whether `a` is later than `b`. */
export const gt: (a: Version, b: Version) => boolean = (a, b) => compare(a, b) > 0

/** Tells whether `a` is later than `b` or equal to it. */
export const gte: (a: Version, b: Version) => boolean = (a, b) => compare(a, b) >= 0

/** Tells whether `a` is earlier than `b`. */
export const lt: (a: Version, b: Version) => boolean = (a, b) => compare(a, b) < 0

/** Tells whether `a` is earlier than `b` or equal to it. */
export const lte: (a: Version, b: Version) => boolean = (a, b) => compare(a, b) <= 0

/** Provides the fp-ts `Eq` instance, in which versions are equal if `compare` gives 0. */
export const Eq: EqOf<Version> = /* @__PURE__ */ versions.eqOf(compare)

/** Provides the fp-ts `Ord` instance, which orders versions by `compare`. */
export const Ord: OrdOf<Version> = /* @__PURE__ */ versions.ordOf(compare)

/** Gives a new list, earliest first. */
export const sort: (list: ReadonlyArray<Version>) => ReadonlyArray<Version> =
  /* @__PURE__ */ versions.sortOf(grammar)

/** Gives the earliest version, or none for an empty list. */
export const min: (list: ReadonlyArray<Version>) => Option<Version> =
  /* @__PURE__ */ versions.minOf(grammar)

/** Gives the latest version, or none for an empty list. */
export const max: (list: ReadonlyArray<Version>) => Option<Version> =
  /* @__PURE__ */ versions.maxOf(grammar)

/** Gives a string of digits and lower-case letters that sorts as `compare` does, for a database. */
export const sortKey: (version: Version) => string = /* @__PURE__ */ versions.sortKeyOf(grammar)

/** Gives the latest version for which `isStable` holds, if there is one. */
export const latestStable: (list: ReadonlyArray<Version>) => Option<Version> =
  /* @__PURE__ */ versions.latestOf(grammar, isStable)

/** Reads a range in the syntax of Cargo, such as `>=1.0.0, <1.1.0`. */
export const parseRange: (text: unknown) => Either<RangeParseError, Range> =
  /* @__PURE__ */ ranges.parserOf(rangeGrammar)

/** Tells whether a version lies in the range. */
export const satisfies: (range: Range) => (version: Version) => boolean =
  /* @__PURE__ */ ranges.satisfiesOf(rangeGrammar)

/** Gives the earliest version in the range, if there is one. */
export const minSatisfying: (range: Range) => (list: ReadonlyArray<Version>) => Option<Version> =
  /* @__PURE__ */ ranges.minOf(rangeGrammar)

/** Gives the latest version in the range, if there is one. */
export const maxSatisfying: (range: Range) => (list: ReadonlyArray<Version>) => Option<Version> =
  /* @__PURE__ */ ranges.maxOf(rangeGrammar)
