import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { ParseError } from '../../parse/errors.js'
import type { RangeParseError } from '../../range/range.js'

/**
 * What the root and the module of every scheme have in common, so that code can take any of them.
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
