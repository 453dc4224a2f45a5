import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import type { RangeOptions } from '../range/index.js'
import { fromString } from './from-string.js'
import { hasAllOf } from './same-record.js'

interface Parsed {
  readonly original: string
}

type Reader<A> = (text: unknown) => Either<{ readonly message: string }, A>

/** The guard knows no scheme's fields: a value passes if its own text reads as it. */
const fromReader = <A extends Parsed>(
  name: string,
  read: Reader<A>,
  readAgain: (value: Record<string, unknown>) => ReturnType<Reader<A>> = ({ original }) =>
    read(original),
): t.Type<A, string> =>
  fromString(
    name,
    (value): value is A => {
      const again = t.UnknownRecord.is(value) && readAgain(value)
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
}): t.Type<V, string> => fromReader('VersionFromScheme', (text) => scheme.parse(text))

/** Decodes the ranges of a scheme, and encodes each as its original text. */
export const rangeFromScheme = <R extends Parsed>(scheme: {
  readonly parseRange: Reader<R>
}): t.Type<R, string> => {
  // The option that a range was read with is in the range, and not in its text.
  const withOptions: {
    parseRange: (text: unknown, options: RangeOptions) => ReturnType<Reader<R>>
  } = scheme
  return fromReader(
    'RangeFromScheme',
    (text) => scheme.parseRange(text),
    ({ original, includePrerelease }) =>
      includePrerelease === true
        ? withOptions.parseRange(original, { includePrerelease })
        : scheme.parseRange(original),
  )
}
