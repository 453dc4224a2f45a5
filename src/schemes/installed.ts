// The version of an installed package may end in something that security advisories leave out: a
// Ruby gem's platform, or a Rust crate's build metadata. The callers accept any `Scheme`, which has
// no name, so these functions recognize RubyGems and Cargo by a parsed version's `scheme` field.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../parse/errors.js'
import { withoutGemPlatform } from '../parse/extract/gem-platform.js'
import { emptyList } from '../support/list.js'
import type { Unchecked } from '../support/misuse.js'
import { grammar as cargo, type Version as CargoVersion } from './cargo/version.js'
import type { Scheme } from './core/scheme.js'
import type { SchemeVersion } from './core/version.js'

const nameOf = (version: unknown): unknown => (version as Unchecked<SchemeVersion>)?.scheme

/** Parses with a scheme. For RubyGems, it drops a platform as in `1.19.3-arm64-darwin`. */
export const parseInstalled = <V>(
  scheme: Pick<Scheme<V, never>, 'parse'>,
  text: string,
): Either<ParseError, V> => {
  const bare = withoutGemPlatform(text)
  const asGem = bare === text ? undefined : scheme.parse(bare)
  return asGem?._tag === 'Right' && nameOf(asGem.right) === 'RubyGems' ? asGem : scheme.parse(text)
}

const isCargo = (version: unknown): version is CargoVersion => nameOf(version) === 'Cargo'

/**
 * The sort key that a Cargo version would have without its build metadata. It is `undefined` for a
 * version with no metadata, and for other schemes, as only Cargo orders by build metadata.
 */
export const keyWithoutBuild = (version: unknown): string | undefined =>
  isCargo(version) && version.build.length > 0
    ? cargo.keyOf({ ...version, build: emptyList })
    : undefined

/**
 * Whether `version` is the Cargo version `bound` plus metadata, as `0.16.1+1.7.1` is for `0.16.1`.
 */
export const isBuildOf = (version: unknown, bound: unknown): boolean =>
  isCargo(bound) && bound.key === keyWithoutBuild(version)
