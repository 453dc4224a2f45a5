import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareAsUpdates, readingOf } from '../../compare/reading.js'
import { emptyList, freezeList } from '../../support/list.js'
import { checkVersion, type Version } from '../../version/version.js'
import type { Changelog, Release } from './changelog.js'
import { compareInHistory } from './lineage.js'
import { versionFor } from './queries.js'

/**
 * Gives a function that compares a release with one end of an upgrade, by the order of the update
 * rules. That order ties `1.1.5` with `1.1.5+1` and `1.1.5-ose`. If the changelog lists the end, or
 * the git tag that the end describes, the order of the changelog's releases breaks such a tie.
 */
const comparisonWith = (
  end: Version,
  releases: ReadonlyArray<Release>,
): ((version: Version) => Ordering) => {
  const reading = readingOf(end)
  const listed = [end, reading.version].find((one) =>
    releases.some(({ version }) => compareInHistory(version, one) === 0),
  )
  return (version) =>
    compareAsUpdates(readingOf(version), reading) ||
    (listed ? compareInHistory(version, listed) : 0)
}

/**
 * Gives the releases that an upgrade brings: those later than `after`, up to and including `upTo`.
 * They include pending and yanked releases. A text that is not a version finds nothing, which looks
 * like "up to date", so parse a user's text first.
 *
 * @example releasesBetween('1.2', '2.0')(changelog) // 2.0, 2.0-rc1 and 1.3, in the order of the file
 */
export const releasesBetween = (
  after: Version | string,
  upTo?: Version | string,
): ((changelog: Changelog) => ReadonlyArray<Release>) => {
  for (const end of [after, upTo ?? after]) if (typeof end !== 'string') checkVersion(end)
  return (changelog) => {
    const { releases } = changelog
    const start = versionFor(after, changelog)
    const end = upTo === undefined ? undefined : versionFor(upTo, changelog)
    if (!start || (upTo !== undefined && !end)) return emptyList
    const toStart = comparisonWith(start, releases)
    const toEnd = end && comparisonWith(end, releases)
    return freezeList(
      releases.filter(({ version }) => toStart(version) > 0 && (!toEnd || toEnd(version) <= 0)),
    )
  }
}
