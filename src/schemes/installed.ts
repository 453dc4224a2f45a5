// An installed package may have more behind its version than an advisory names. Only a record tells
// its scheme, as the callers take any `Scheme`.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../parse/errors.js'
import { withoutGemPlatform } from '../parse/extract/gem-platform.js'
import { emptyList } from '../support/list.js'
import type { Unchecked } from '../support/misuse.js'
import { grammar as cargo, type Version as CargoVersion } from './cargo/version.js'
import type { Scheme } from './core/scheme.js'
import type { SchemeVersion } from './core/version.js'

const nameOf = (version: unknown): unknown => (version as Unchecked<SchemeVersion>)?.scheme

/** Parses with a scheme, and drops the platform of a gem: `1.19.3-arm64-darwin`. */
export const parseInstalled = <V>(
  scheme: Pick<Scheme<V, never>, 'parse'>,
  text: string,
): Either<ParseError, V> => {
  const bare = withoutGemPlatform(text)
  const asGem = bare === text ? undefined : scheme.parse(bare)
  return asGem?._tag === 'Right' && nameOf(asGem.right) === 'RubyGems' ? asGem : scheme.parse(text)
}

const isCargo = (version: unknown): version is CargoVersion => nameOf(version) === 'Cargo'

/** The sort key of a Cargo version without its build metadata, if it has any. Only Cargo's order counts that. */
export const keyWithoutBuild = (version: unknown): string | undefined =>
  isCargo(version) && version.build.length > 0
    ? cargo.keyOf({ ...version, build: emptyList })
    : undefined

/** Whether a Cargo version is the bound with build metadata, as `0.16.1+1.7.1` is for `0.16.1`. */
export const isBuildOf = (version: unknown, bound: unknown): boolean =>
  isCargo(bound) && bound.key === keyWithoutBuild(version)
