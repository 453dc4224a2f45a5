import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { parseStrictWith, parseWith } from '../parse/index.js'
import { parseRangeWith, type Range, type RangeOptions } from '../range/index.js'
import { defaultRegistry, type Registry } from '../registry/index.js'
import type { Version } from '../version/index.js'
import { validated } from './failure.js'
import { isRange, isVersion } from './guards.js'

export const fromString = <A extends { readonly original: string }>(
  name: string,
  is: t.Is<A>,
  read: (input: unknown) => Either<{ readonly message: string }, A>,
): t.Type<A, string> =>
  new t.Type(
    name,
    is,
    (input, context) => validated(read(input), input, context),
    ({ original }) => original,
  )

/** Gives a codec like `VersionFromString` for another registry. */
export const versionFromString = (registry: Registry): t.Type<Version, string> =>
  fromString('VersionFromString', isVersion, parseWith(registry))

/** Decodes a version with `parse`, and encodes it as the original text. */
export const VersionFromString: t.Type<Version, string> =
  /* @__PURE__ */ versionFromString(defaultRegistry)

/** Gives a codec like `StrictVersionFromString` for another registry. */
export const strictVersionFromString = (registry: Registry): t.Type<Version, string> => {
  const read = parseStrictWith(registry)
  // The guard must refuse a version that only `parse` accepts, because this codec could not decode
  // its text again.
  const isStrict = (value: unknown): value is Version =>
    isVersion(value) && read(value.original)._tag === 'Right'
  return fromString('StrictVersionFromString', isStrict, read)
}

/** Decodes a version with `parseStrict`, and encodes it as the original text. */
export const StrictVersionFromString: t.Type<Version, string> =
  /* @__PURE__ */ strictVersionFromString(defaultRegistry)

/**
 * Gives a codec like `RangeFromString` for another registry, or with the options
 * `includePrerelease` and `strict`.
 */
export const rangeFromString = (
  registry: Registry,
  options?: RangeOptions,
): t.Type<Range, string> => {
  const read = parseRangeWith(registry)
  // With `strict`, the guard must refuse a range that only parses without that option, because this
  // codec could not decode its text again.
  const is = (value: unknown): value is Range =>
    isRange(value) && (options?.strict !== true || read(value.original, options)._tag === 'Right')
  return fromString('RangeFromString', is, (input) => read(input, options))
}

/** Decodes a range with `parseRange`, and encodes it as the original text. */
export const RangeFromString: t.Type<Range, string> =
  /* @__PURE__ */ rangeFromString(defaultRegistry)
