import { parse } from '../parse/index.js'
import type { Version } from '../version/index.js'

type Outcome =
  | { readonly value: Version; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string }> }

/** The type of `versionSchema`, which follows Standard Schema 1. */
export interface VersionSchema {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Outcome
    readonly types?: { readonly input: string; readonly output: Version }
  }
}

const validate = (value: unknown): Outcome => {
  const result = parse(value)
  return result._tag === 'Right'
    ? { value: result.right }
    : { issues: [{ message: result.left.message }] }
}

/** A Standard Schema that validates with `parse`, for tools such as Hono and tRPC. */
export const versionSchema: VersionSchema = /* @__PURE__ */ Object.freeze({
  '~standard': /* @__PURE__ */ Object.freeze({ version: 1, vendor: 'version-parser-ts', validate }),
})
