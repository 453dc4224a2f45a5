import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import type { Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import type { Comparison } from './steps.js'

const LEVEL = 2 ** 16

/**
 * A number that never falls as versions rise, and that few versions share. A part too large for
 * its place takes the top value there, and the parts after it no longer count.
 */
const rankOf = ({ epoch, major, minor, patch }: Version): number => {
  if (epoch > 0 || major >= LEVEL) return LEVEL ** 3
  return (
    major * LEVEL ** 2 +
    (minor >= LEVEL ? LEVEL ** 2 - 1 : minor * LEVEL + Math.min(patch, LEVEL - 1))
  )
}

/** A new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> => {
  const groups = new Map<number, Version[]>()
  for (const version of versions) {
    const rank = rankOf(version)
    const group = groups.get(rank)
    if (group) group.push(version)
    else groups.set(rank, [version])
  }
  const sorted: Version[] = []
  // A typed array sorts with no comparator, which leaves `compareBuild` only the ties.
  for (const rank of Float64Array.from(groups.keys()).sort())
    for (const version of groups.get(rank)?.sort(compareBuild) ?? []) sorted.push(version)
  return Object.freeze(sorted)
}

/** The first of the latest (1) or of the earliest (-1) versions. */
export const extreme = (
  versions: ReadonlyArray<Version>,
  comparison: Comparison,
  direction: 1 | -1,
): Option<Version> => {
  let best: Version | undefined
  for (const version of versions)
    if (!best || comparison(version, best) === direction) best = version
  return optional(best)
}

/** The latest version by `compareBuild`, or none for an empty list. */
export const max = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, 1)

/** The earliest version by `compareBuild`, or none for an empty list. */
export const min = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, -1)
