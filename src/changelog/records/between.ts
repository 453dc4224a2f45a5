import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareAsUpdates, readingOf, type Reading } from '../../compare/reading.js'
import { emptyList, freezeList } from '../../support/list.js'
import { checkVersion, type Version } from '../../version/version.js'
import type { Changelog, Release } from './changelog.js'
import { compareInHistory } from './lineage.js'
import { versionFor } from './queries.js'

/**
 * Gives a function that compares a release's version with one end of an upgrade, in the order that
 * `findUpdate` uses. That order treats `1.1.5`, `1.1.5+1` and `1.1.5-ose` as equal. If the
 * changelog lists the end as a release, `compareInHistory` breaks such ties. An end that is
 * `git describe` output, such as `1.1.5-3-gabcdef0`, also counts as listed if `1.1.5` is.
 */
const comparisonWith = (
  end: Version,
  releases: ReadonlyArray<Release>,
): ((release: Reading) => Ordering) => {
  const reading = readingOf(end)
  const listed = (reading.isDescribed ? [end, reading.version] : [end]).find((one) =>
    releases.some(({ version }) => compareInHistory(version, one) === 0),
  )
  return (release) =>
    compareAsUpdates(release, reading) || (listed ? compareInHistory(release.given, listed) : 0)
}

/**
 * Gives the releases that an upgrade brings: those later than `after`, up to and including `upTo`.
 * The result includes pending (not yet published) and yanked releases. A string that is not a
 * version gives an empty list, which looks like "up to date", so parse a user's input first.
 *
 * @example releasesBetween('1.2', '2.0')(changelog) // 2.0, 2.0-rc1 and 1.3, in file order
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
    const isBetween = (release: Reading): boolean =>
      toStart(release) > 0 && (!toEnd || toEnd(release) <= 0)
    return freezeList(releases.filter(({ version }) => isBetween(readingOf(version))))
  }
}
