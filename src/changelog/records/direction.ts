// Decides whether a changelog starts with its newest or its oldest release. The queries and
// `cutRelease` all use this file, so that they agree.
import { compare } from '../../compare/compare.js'
import { order } from '../../compare/steps.js'
import { unwrap } from '../../support/result.js'
import { riseOf } from '../outline/trend.js'
import type { Changelog, Release } from './changelog.js'
import { byPackage } from './names.js'

/**
 * Whether the file starts with its oldest release. Going down the file, each step to a later date
 * or to a higher version of the same package is a vote for yes, and each opposite step is a vote
 * for no. In a tie, the answer is yes only if the Unreleased section is below the last release.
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
