import type { Option } from 'fp-ts/lib/Option.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { emptyList } from '../support/list.js'
import { none, optional } from '../support/result.js'
import { checkVersions, type Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import type { Comparison } from './steps.js'

const LEVEL = 2 ** 16

const BARE = { extra: emptyList, tags: emptyList, branch: none, metadata: none }

/** How a version lies to the bare release that has its three numbers. */
const sideOf = (version: Version): Ordering =>
  version.suffix === '' && version.extra.length === 0 && version.metadata._tag === 'None'
    ? 0
    : compareBuild(version, Object.assign({}, version, BARE))

/**
 * A number that never falls as versions rise. It is whole for the versions that equal a bare
 * release, and a fraction for all that lie between two of those.
 */
const rankOf = (version: Version): number => {
  const { epoch, major, minor, patch } = version
  if (epoch > 0 || major >= LEVEL) return LEVEL ** 3 - 0.5
  if (minor >= LEVEL) return (major + 1) * LEVEL ** 2 - 0.5
  const series = (major * LEVEL + minor) * LEVEL
  return patch >= LEVEL ? series + LEVEL - 0.5 : series + patch + sideOf(version) / 4
}

/** A new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> => {
  const groups = new Map<number, Version[]>()
  for (const version of checkVersions(versions)) {
    const rank = rankOf(version)
    const group = groups.get(rank)
    if (group) group.push(version)
    else groups.set(rank, [version])
  }
  const sorted = new Array<Version>(versions.length)
  let count = 0
  // A typed array sorts with no comparator, which leaves `compareBuild` only the fractions.
  for (const rank of Float64Array.from(groups.keys()).sort()) {
    const group = groups.get(rank) ?? []
    if (!Number.isInteger(rank)) group.sort(compareBuild)
    for (const version of group) sorted[count++] = version
  }
  return Object.freeze(sorted)
}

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
