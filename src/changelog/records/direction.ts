// Which way a changelog runs. The reader, the queries and the cut all ask here.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compare } from '../../compare/compare.js'
import { order } from '../../compare/steps.js'
import { unwrap } from '../../support/result.js'
import type { Version } from '../../version/version.js'
import type { Changelog, Release } from './changelog.js'
import { byPackage } from './names.js'

/** 1 for a file that starts with its oldest release, and -1 for the usual order. */
export type Trend = 1 | -1

/** The steps that go up, less those that go down. */
const riseOf = <A>(items: ReadonlyArray<A>, step: (next: A, last: A) => Ordering): number =>
  items.reduce((sum, item, index) => sum + step(item, items[index - 1] ?? item), 0)

/** The way that most steps between versions go. It is all that is known before there are records. */
export const trendOf = (versions: ReadonlyArray<Version>): Trend =>
  riseOf(versions, compare) > 0 ? 1 : -1

/**
 * Each step to a higher version of the same package speaks for it, and so does each step to a later
 * date. Where the steps leave it open, an Unreleased section at the end decides.
 */
export const isOldestFirst = ({
  releases,
  unreleased,
}: Pick<Changelog, 'releases' | 'unreleased'>): boolean => {
  const dates = releases.flatMap(({ date }) => unwrap(date) ?? [])
  const rise = byPackage(releases)
    .map((own) => own.map(({ version }) => version))
    .reduce((sum, versions) => sum + riseOf(versions, compare), riseOf(dates, order))
  return rise === 0
    ? (unwrap(unreleased)?.line ?? 0) > (releases.at(-1)?.line ?? Infinity)
    : rise > 0
}

export const newestFirst = (changelog: Changelog): ReadonlyArray<Release> =>
  isOldestFirst(changelog) ? [...changelog.releases].reverse() : changelog.releases
