import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { fromString } from './from-string.js'

interface Parsed {
  readonly original: string
}

type Reader<A> = (text: unknown) => Either<{ readonly message: string }, A>

const hasAllOf = (expected: unknown, value: unknown): boolean =>
  typeof expected === 'object' && expected !== null
    ? typeof value === 'object' &&
      value !== null &&
      Object.entries(expected).every(([key, item]) => hasAllOf(item, Reflect.get(value, key)))
    : expected === value

/** The guard knows no scheme's fields: a value passes if its own text reads as it. */
const fromReader = <A extends Parsed>(name: string, read: Reader<A>): t.Type<A, string> =>
  fromString(
    name,
    (value): value is A => {
      const again = t.UnknownRecord.is(value) && read(value.original)
      return again && again._tag === 'Right' && hasAllOf(again.right, value)
    },
    read,
  )

/**
 * Decodes the versions of a scheme, and encodes each as its original text.
 *
 * @example t.type({ installed: versionFromScheme(Debian) })
 */
export const versionFromScheme = <V extends Parsed>(scheme: {
  readonly parse: Reader<V>
}): t.Type<V, string> => fromReader('VersionFromScheme', scheme.parse)

/** Decodes the ranges of a scheme, and encodes each as its original text. */
export const rangeFromScheme = <R extends Parsed>(scheme: {
  readonly parseRange: Reader<R>
}): t.Type<R, string> => fromReader('RangeFromScheme', scheme.parseRange)
