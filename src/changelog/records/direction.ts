// Which way a changelog runs. The queries and the cut all ask here.
import { compare } from '../../compare/compare.js'
import { order } from '../../compare/steps.js'
import { unwrap } from '../../support/result.js'
import { riseOf } from '../outline/trend.js'
import type { Changelog, Release } from './changelog.js'
import { byPackage } from './names.js'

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
