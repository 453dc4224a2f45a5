import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import type { Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import type { Comparison } from './steps.js'

/** A new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  Object.freeze(versions.toSorted(compareBuild))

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
