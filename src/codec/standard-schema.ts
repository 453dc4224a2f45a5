import type { Either } from 'fp-ts/lib/Either.js'
import { parse } from '../parse/index.js'
import type { Version } from '../version/index.js'

type Outcome<V> =
  | { readonly value: V; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string }> }

/**
 * A validator that follows version 1 of the Standard Schema interface. It is the type of
 * `versionSchema`, and of the result of `schemaFromScheme`.
 */
export interface VersionSchema<V = Version> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Outcome<V>
    readonly types?: { readonly input: string; readonly output: V }
  }
}

/**
 * Gives a Standard Schema that validates with an object's `parse` function. The object may be a
 * scheme (one ecosystem's version rules, such as Debian's) or any other object with a `parse`.
 *
 * @example schemaFromScheme({ parse: parseStrict })
 */
export const schemaFromScheme = <V>(scheme: {
  readonly parse: (text: unknown) => Either<{ readonly message: string }, V>
}): VersionSchema<V> => {
  const validate = (value: unknown): Outcome<V> => {
    const result = scheme.parse(value)
    return result._tag === 'Right'
      ? { value: result.right }
      : { issues: [{ message: result.left.message }] }
  }
  return Object.freeze({
    '~standard': Object.freeze({ version: 1, vendor: 'version-parser-ts', validate }),
  })
}

/** A Standard Schema that validates with `parse`, for tools such as Hono and tRPC. */
export const versionSchema: VersionSchema = /* @__PURE__ */ schemaFromScheme({ parse })
