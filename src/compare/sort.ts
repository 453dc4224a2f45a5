import type { Option } from 'fp-ts/lib/Option.js'
import { emptyList } from '../support/list.js'
import { optional } from '../support/result.js'
import { checkVersions, makeRelease, type Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import { compareBranches, compareLists, compareTags, type Comparison } from './steps.js'

/** Whether a version is before (-1) or after (1) the bare release with its numbers, or equals it (0). */
type Side = (version: Version) => number

/** Low enough to keep most ranks small integers, which are the quickest keys of a map. */
const LEVEL = 1024

/** All that is too large for its place shares one last fraction. */
const cap = (rank: number, limit: number): number => Math.min(rank, limit - 0.5)

/**
 * A number that never falls as versions rise. It is whole for the versions that equal a bare
 * release, and a fraction for all that lie between two of those.
 */
const rankOf = ({ epoch, major, minor, patch }: Version, side: number): number =>
  cap(
    epoch
      ? Infinity
      : major * LEVEL * LEVEL + cap(minor * LEVEL + cap(patch + side / 2, LEVEL), LEVEL * LEVEL),
    LEVEL ** 5,
  )

/** A typed array sorts the ranks with no comparator, which leaves `sortTies` only the fractions. */
export const sortWith = <V extends Version>(
  versions: ReadonlyArray<V>,
  sideOf: Side,
  sortTies: (ties: V[]) => V[],
): ReadonlyArray<V> => {
  // Not `groupBy`, which would take the root past its size limit.
  const groups = new Map<number, V[]>()
  for (const version of checkVersions(versions)) {
    const rank = rankOf(version, sideOf(version))
    if (!groups.get(rank)?.push(version)) groups.set(rank, [version])
  }
  const sorted: V[] = []
  for (const rank of new Float64Array(groups.keys()).sort()) {
    const group = groups.get(rank) as V[]
    for (const version of rank % 1 ? sortTies(group) : group) sorted.push(version)
  }
  return Object.freeze(sorted)
}

const BARE = /* @__PURE__ */ makeRelease(0, 0, 0, 0)

const sideOf: Side = (version) =>
  compareLists(version.extra, emptyList) ||
  compareTags(version, BARE) ||
  compareBranches(version, BARE) ||
  (version.metadata._tag === 'None' ? 0 : 1)

/** A new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  sortWith(versions, sideOf, (ties) => ties.sort(compareBuild))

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
