import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import { checkVersions, type Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import type { Comparison } from './steps.js'

/** Rises from 0 towards 1. */
const fraction = (number: number): number => 1 - 1 / (number + 1)

/** From 0 to 1, and it never falls as versions rise. Rounding may give two releases the same. */
const rankOf = ({ epoch, major, minor, patch }: Version): number =>
  epoch ? 1 : fraction(major + fraction(minor + fraction(patch)))

/**
 * Packs each version's rank and index into one safe integer. A typed array sorts those with no
 * comparator, which leaves `sortTies` only the runs of versions that share a rank.
 */
export const sortWith = <V extends Version>(
  versions: ReadonlyArray<V>,
  sortTies: (ties: V[]) => V[],
): ReadonlyArray<V> => {
  const { length } = checkVersions(versions)
  const keys = new Float64Array(
    versions.map(
      (version, index) => Math.floor((rankOf(version) * 2 ** 52) / length) * length + index,
    ),
  ).sort()

  const sorted: V[] = []
  for (let end = 0; end < length;) {
    const base = Math.floor((keys[end] as number) / length) * length
    const ties: V[] = []
    while ((keys[end] ?? Infinity) < base + length)
      ties.push(versions[(keys[end++] as number) - base] as V)
    for (const version of ties.length > 1 ? sortTies(ties) : ties) sorted.push(version)
  }
  return Object.freeze(sorted)
}

/** A new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  sortWith(versions, (ties) => ties.sort(compareBuild))

/** The first of the latest (1) or of the earliest (-1) versions. */
export const extreme = <V extends Version>(
  versions: ReadonlyArray<V>,
  comparison: Comparison,
  direction: 1 | -1,
): Option<V> => {
  let best: V | undefined
  for (const version of checkVersions(versions))
    if (!best || comparison(version, best) === direction) best = version
  return optional(best)
}

/** The latest version by `compareBuild`, or none for an empty list. */
export const max = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, 1)

/** The earliest version by `compareBuild`, or none for an empty list. */
export const min = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, -1)
