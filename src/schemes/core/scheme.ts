import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Show } from 'fp-ts/lib/Show.js'
import type { ParseError } from '../../parse/errors.js'
import type { RangeParseError } from '../../range/range.js'

/**
 * The basic functions of a scheme, for code that takes any scheme or the main entry point.
 *
 * @example const latest = <V, R>(scheme: Scheme<V, R>, texts: string[]) => …
 */
export interface Scheme<V, R> {
  /** Takes any value, and never throws. */
  readonly parse: (text: unknown) => Either<ParseError, V>
  /** -1 if `a` is the earlier version, 1 if `b` is, or 0. A total order. */
  readonly compare: (a: V, b: V) => Ordering
  readonly Ord: Ord<V>
  /** A new list, earliest first. */
  readonly sort: (versions: ReadonlyArray<V>) => ReadonlyArray<V>
  readonly max: (versions: ReadonlyArray<V>) => Option<V>
  /** Digits and lower-case letters, whose byte order is the order of `compare`. */
  readonly sortKey: (version: V) => string
  readonly isStable: (version: V) => boolean
  readonly parseRange: (text: unknown) => Either<RangeParseError, R>
  readonly satisfies: (range: R) => (version: V) => boolean
}

/** The functions that every built-in scheme exports. The main entry point fits this type too. */
export interface FullScheme<V, R> extends Scheme<V, R> {
  /** A text that parses back to an equal version. */
  readonly format: (version: V) => string
  readonly Show: Show<V>
  readonly Eq: Eq<V>
  readonly min: (versions: ReadonlyArray<V>) => Option<V>
  readonly latestStable: (versions: ReadonlyArray<V>) => Option<V>
  readonly minSatisfying: (range: R) => (versions: ReadonlyArray<V>) => Option<V>
  readonly maxSatisfying: (range: R) => (versions: ReadonlyArray<V>) => Option<V>
}
