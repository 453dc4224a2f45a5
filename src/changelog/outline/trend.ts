// Which way the versions of a changelog run.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compare } from '../../compare/compare.js'
import type { Version } from '../../version/version.js'

/** 1 for a file that starts with its oldest release, and -1 for the usual order. */
export type Trend = 1 | -1

/** The number of steps from one item to the next that go up, minus the number that go down. */
export const riseOf = <A>(items: ReadonlyArray<A>, step: (next: A, last: A) => Ordering): number =>
  items.reduce((sum, item, index) => sum + step(item, items[index - 1] ?? item), 0)

/**
 * The direction of most steps from one version to the next. It uses the versions alone, so it works
 * before the releases' dates have been read.
 */
export const trendOf = (versions: ReadonlyArray<Version>): Trend =>
  riseOf(versions, compare) > 0 ? 1 : -1
