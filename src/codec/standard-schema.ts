import type { Either } from 'fp-ts/lib/Either.js'
import { parse } from '../parse/index.js'
import type { Version } from '../version/index.js'

type Outcome<V> =
  | { readonly value: V; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string }> }

/** The type of `versionSchema` and of what `schemaFromScheme` gives, which follows Standard Schema 1. */
export interface VersionSchema<V = Version> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Outcome<V>
    readonly types?: { readonly input: string; readonly output: V }
  }
}

/**
 * Gives a Standard Schema that validates with the `parse` of a scheme or of any other object.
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
