// Works out which release follows which. A release's position in the file shows how new it is, but
// only its version shows which release it builds on. For example, the backport 1.9.1 may be newer
// than 2.0.0, and still follows 1.9.0.
import { compare, compareBuild } from '../../compare/compare.js'
import { compareNumbers, type Comparison } from '../../compare/steps.js'
import { isFinal } from '../../suffix/final.js'
import { withoutReleaseWords } from '../../suffix/release-words.js'
import { freezeList } from '../../support/list.js'
import { weightedTags, type Version } from '../../version/version.js'
import type { Changelog, Release } from './changelog.js'
import { packageKey } from './names.js'
import { rereadFor } from './registry.js'

/** How many of the newest releases are taken to show a project's current practice. */
export const RECENT = 10

/** Compares two releases' versions. Build metadata counts, and words such as `GA` are ignored. */
export const compareInHistory: Comparison = (a, b) =>
  compareBuild(withoutReleaseWords(a), withoutReleaseWords(b))

/** Compares like `compareInHistory`, but ignores build metadata. */
export const compareIgnoringBuild: Comparison = (a, b) =>
  compare(withoutReleaseWords(a), withoutReleaseWords(b))

/** The release with the highest version. If several share that version, the first one wins. */
export const highestOf = (releases: ReadonlyArray<Release>): Release | undefined =>
  releases.reduce(
    (best, release) =>
      best && compareInHistory(release.version, best.version) > 0 ? release : best,
    releases[0],
  )

/** The release that `version` follows: the highest release in `released` that is below it. */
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
 * Gives the prereleases of the same package that led to a release, with the highest first.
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

/**
 * Whether a release's build metadata marks a hotfix, as in `1.2.0+1` if `1.2.0` was released too.
 * Without that plain release, the metadata is a build counter that continues across versions.
 */
export const isHotfix = ({ version }: Release, released: ReadonlyArray<Release>): boolean =>
  version.metadata._tag === 'Some' &&
  released.some(
    (other) => other.version.metadata._tag === 'None' && compare(other.version, version) === 0,
  )

/**
 * The highest recent release, if it is higher than `version`, which is then a backport. `released`
 * must start with the newest release.
 */
export const laterThan = (
  version: Version,
  released: ReadonlyArray<Release>,
): Release | undefined => {
  const highest = highestOf(released.slice(0, RECENT))
  return highest && compareInHistory(highest.version, version) > 0 ? highest : undefined
}
