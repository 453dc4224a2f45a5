import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Show } from 'fp-ts/lib/Show.js'
import type { ParseError } from '../../parse/errors.js'
import type { RangeParseError } from '../../range/range.js'

/**
 * A `Scheme` holds the basic functions for one ecosystem's versions (`V`) and ranges (`R`). Use it
 * to write code that works with any scheme. The main entry point fits this type too.
 *
 * @example const latest = <V, R>(scheme: Scheme<V, R>, texts: string[]) => …
 */
export interface Scheme<V, R> {
  /** Parses a version. It accepts any value, and never throws. */
  readonly parse: (text: unknown) => Either<ParseError, V>
  /** Gives -1 if `a` is the earlier version, 1 if `b` is, and 0 if neither. The order is total. */
  readonly compare: (a: V, b: V) => Ordering
  readonly Ord: Ord<V>
  /** Gives a new list, earliest first. */
  readonly sort: (versions: ReadonlyArray<V>) => ReadonlyArray<V>
  readonly max: (versions: ReadonlyArray<V>) => Option<V>
  /** Gives a string of digits and lower-case letters, whose byte order is that of `compare`. */
  readonly sortKey: (version: V) => string
  readonly isStable: (version: V) => boolean
  readonly parseRange: (text: unknown) => Either<RangeParseError, R>
  readonly satisfies: (range: R) => (version: V) => boolean
}

/**
 * A `FullScheme` holds the functions that every built-in scheme exports. The main entry point fits
 * this type too.
 */
export interface FullScheme<V, R> extends Scheme<V, R> {
  /**
   * Writes a version as a text that parses back to an equal version. A scheme's `format` takes no
   * options, unlike the `format` of the main entry point.
   */
  readonly format: (version: V) => string
  readonly Show: Show<V>
  readonly Eq: Eq<V>
  readonly min: (versions: ReadonlyArray<V>) => Option<V>
  readonly latestStable: (versions: ReadonlyArray<V>) => Option<V>
  readonly minSatisfying: (range: R) => (versions: ReadonlyArray<V>) => Option<V>
  readonly maxSatisfying: (range: R) => (versions: ReadonlyArray<V>) => Option<V>
}
