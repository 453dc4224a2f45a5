import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compare } from '../../compare/index.js'
import type { Version } from '../../version/index.js'

/** 1 where most steps through a file lead to a later version, and else -1, as is usual. */
export const trendOf = (versions: ReadonlyArray<Version>): 1 | -1 =>
  versions.reduce(
    (sum, version, index) => sum + compare(version, versions[index - 1] ?? version),
    0,
  ) > 0
    ? 1
    : -1

/** Whether `next` may follow `previous` in a file with this trend. */
export const follows = (previous: Version, next: Version, trend: Ordering): boolean =>
  compare(next, previous) === trend
