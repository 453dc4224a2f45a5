import type { Either } from 'fp-ts/lib/Either.js'
import type { FileError } from '../node/errors.js'
import { defaultRegistry, type Registry } from '../registry/index.js'
import { right } from '../support/result.js'

const MAX_BYTES = 2 ** 20

/** Loads io-ts only when there is a file to check, as it slows the start of the command. */
export const loadRegistry = async (
  path: string | undefined,
): Promise<Either<FileError, Registry>> => {
  if (path === undefined) return right(defaultRegistry)
  const { RegistryFromJson } = await import('../codec/registry.js')
  const { readJson } = await import('../node/json.js')
  return readJson(path, MAX_BYTES, RegistryFromJson)
}
