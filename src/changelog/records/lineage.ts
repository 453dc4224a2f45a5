// Which release comes before which. The place in the file says what is newest, and only the version
// says what a release follows, because a backport is newer than releases that are higher.
import { compare, compareBuild } from '../../compare/compare.js'
import { compareNumbers, type Comparison } from '../../compare/steps.js'
import { isFinal } from '../../suffix/final.js'
import { withoutReleaseWords } from '../../suffix/release-words.js'
import { freezeList } from '../../support/list.js'
import { weightedTags, type Version } from '../../version/version.js'
import type { Changelog, Release } from './changelog.js'
import { packageKey } from './names.js'
import { rereadFor } from './registry.js'

/** How far back a release still tells what a project does today. */
export const RECENT = 10

/** The order of releases: with their build metadata, and without words such as `GA`. */
export const compareInHistory: Comparison = (a, b) =>
  compareBuild(withoutReleaseWords(a), withoutReleaseWords(b))

/** The same, but builds of one version are equal. */
export const compareIgnoringBuild: Comparison = (a, b) =>
  compare(withoutReleaseWords(a), withoutReleaseWords(b))

/** The first of the releases with the highest version. */
export const highestOf = (releases: ReadonlyArray<Release>): Release | undefined =>
  releases.reduce(
    (best, release) =>
      best && compareInHistory(release.version, best.version) > 0 ? release : best,
    releases[0],
  )

/** The release that a version follows: the highest one below it, of those given. */
export const releaseBefore = (
  version: Version,
  released: ReadonlyArray<Release>,
): Release | undefined =>
  highestOf(released.filter((release) => compareInHistory(release.version, version) < 0))

/** Whether `version` is the release that `prerelease` leads to, as 1.1.0 is for 1.1.0-rc.2. */
export const finishes = (version: Version, prerelease: Version): boolean =>
  compareNumbers(version, prerelease) === 0 &&
  weightedTags(version).length === 0 &&
  isFinal(version) &&
  !isFinal(prerelease) &&
  compareIgnoringBuild(prerelease, version) < 0

/**
 * Gives the prereleases of the same package that led to a release, the highest first.
 *
 * @example prereleasesOf(release)(changelog) // for 1.1.0: 1.1.0-rc.2 and 1.1.0-rc.1
 */
export const prereleasesOf =
  (release: Release) =>
  (changelog: Changelog): ReadonlyArray<Release> => {
    const version = rereadFor(changelog, release.version)
    return freezeList(
      changelog.releases
        .filter(
          (other) =>
            finishes(version, other.version) &&
            !other.pending &&
            packageKey(other) === packageKey(release),
        )
        .sort((a, b) => compareInHistory(b.version, a.version)),
    )
  }

/** A `+1` beside the plain release marks a fix of it. Otherwise it counts builds, and goes on. */
export const isHotfix = ({ version }: Release, released: ReadonlyArray<Release>): boolean =>
  version.metadata._tag === 'Some' &&
  released.some(
    (other) => other.version.metadata._tag === 'None' && compare(other.version, version) === 0,
  )

/** The highest of the recent releases, newest first, if the version is below it and so a backport. */
export const laterThan = (
  version: Version,
  released: ReadonlyArray<Release>,
): Release | undefined => {
  const highest = highestOf(released.slice(0, RECENT))
  return highest && compareInHistory(highest.version, version) > 0 ? highest : undefined
}
