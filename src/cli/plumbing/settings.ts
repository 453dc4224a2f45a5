// Loads the JSON files that `--registry`, `--layout` and `--formula` name. The decoders use io-ts,
// which slows the start of the program, so they are imported only when there is a file to read.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Formula } from '../../build-number/formula/formula.js'
import type { Layout } from '../../build-number/layout.js'
import type { FileError } from '../../node/errors.js'
import { defaultRegistry, patchLevelRegistry } from '../../registry/presets.js'
import type { Registry } from '../../registry/registry.js'
import { right } from '../../support/result.js'
import { PATCH_LEVEL } from './scheme.js'

const MAX_BYTES = 2 ** 20

export const loadRegistry = async (
  path: string | undefined,
  scheme: string | undefined,
): Promise<Either<FileError, Registry>> => {
  if (path === undefined)
    return right(scheme?.toLowerCase() === PATCH_LEVEL ? patchLevelRegistry : defaultRegistry)
  const { RegistryFromJson } = await import('../../codec/registry.js')
  const { readJson } = await import('../../node/json.js')
  return readJson(path, MAX_BYTES, RegistryFromJson)
}

export const loadLayout = async (
  path: string | undefined,
  base: Layout,
): Promise<Either<FileError, Layout>> => {
  if (path === undefined) return right(base)
  const { layoutOnTopOf } = await import('../../codec/layout.js')
  const { readJson } = await import('../../node/json.js')
  return readJson(path, MAX_BYTES, layoutOnTopOf(base))
}

export const loadFormula = async (
  path: string,
  registry: Registry,
): Promise<Either<FileError, Formula>> => {
  const { formulaWith } = await import('../../codec/formula.js')
  const { readJson } = await import('../../node/json.js')
  return readJson(path, MAX_BYTES, formulaWith(registry))
}
