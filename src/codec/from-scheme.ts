// io-ts codecs for the versions and ranges of a "scheme", which is one ecosystem's version rules,
// such as Debian's.
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import type { RangeOptions } from '../range/index.js'
import { fromString } from './from-string.js'
import { hasAllOf } from './same-record.js'

interface Parsed {
  readonly original: string
}

type Reader<A> = (text: unknown) => Either<{ readonly message: string }, A>

/**
 * Builds a codec from a scheme's parser. The type guard does not know the scheme's fields, so it
 * parses the value's `original` text again and checks that the value matches the result.
 */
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
 * Gives a codec that decodes a version with a scheme's `parse`, and encodes it as its original
 * text.
 *
 * @example t.type({ installed: versionFromScheme(Debian) })
 */
export const versionFromScheme = <V extends Parsed>(scheme: {
  readonly parse: Reader<V>
}): t.Type<V, string> => fromReader('VersionFromScheme', (text) => scheme.parse(text))

/**
 * Gives a codec that decodes a range with a scheme's `parseRange`, and encodes it as its original
 * text.
 */
export const rangeFromScheme = <R extends Parsed>(scheme: {
  readonly parseRange: Reader<R>
}): t.Type<R, string> => {
  // `includePrerelease` is stored in the range and not in its text, so the type guard has to pass
  // that option when it parses the text again.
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
