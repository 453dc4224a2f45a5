import type { Either } from 'fp-ts/lib/Either.js'
import type { FileError } from '../../node/errors.js'
import { defaultRegistry, patchLevelRegistry, type Registry } from '../../registry/index.js'
import { right } from '../../support/result.js'
import { PATCH_LEVEL } from './scheme.js'

const MAX_BYTES = 2 ** 20

/** Loads io-ts only when there is a file to check, as it slows the start of the command. */
export const loadRegistry = async (
  path: string | undefined,
  scheme: string | undefined,
): Promise<Either<FileError, Registry>> => {
  if (path === undefined)
    return right(scheme === PATCH_LEVEL ? patchLevelRegistry : defaultRegistry)
  const { RegistryFromJson } = await import('../../codec/registry.js')
  const { readJson } = await import('../../node/json.js')
  return readJson(path, MAX_BYTES, RegistryFromJson)
}
