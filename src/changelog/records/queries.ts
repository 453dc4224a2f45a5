import type { Option } from 'fp-ts/lib/Option.js'
import { compareBuild, equals, gt, lte } from '../../compare/index.js'
import { parse } from '../../parse/index.js'
import { satisfies, type Range } from '../../range/index.js'
import { trendOf } from '../outline/order.js'
import { emptyList, freezeList, groupBy } from '../../support/list.js'
import { optional, unwrap } from '../../support/result.js'
import { checkVersion, type Version } from '../../version/version.js'
import type { Change, Changelog, Entry, Release } from './changelog.js'

/**
 * Gives the first release, or the last one in a file that starts with the oldest. It may be a
 * pending release, such as `2.0.0 - Unreleased`, which `latestReleased` passes over.
 */
export const latestRelease = ({ releases }: Changelog): Option<Release> =>
  optional(releases.at(trendOf(releases.map(({ version }) => version)) > 0 ? -1 : 0))

/** In lower case, and empty where a release names no package. */
export const packageKey = ({ name }: Release): string => (name && unwrap(name)?.toLowerCase()) ?? ''

/** The changelog with the releases of one package alone, named in any letter case. */
export const onlyPackage = (changelog: Changelog, name: string | undefined): Changelog =>
  name === undefined
    ? changelog
    : {
        ...changelog,
        releases: changelog.releases.filter(
          (release) => packageKey(release) === name.toLowerCase(),
        ),
      }

export const onlyReleased = (changelog: Changelog): Changelog => ({
  ...changelog,
  releases: changelog.releases.filter(({ pending }) => !pending),
})

/** Gives the latest release that is out, and passes over pending ones. */
export const latestReleased = (changelog: Changelog): Option<Release> =>
  latestRelease(onlyReleased(changelog))

/** The releases of each package. */
export const byPackage = (releases: ReadonlyArray<Release>): Release[][] => [
  ...groupBy(releases, packageKey).values(),
]

/** Releases with no name do not count, as many a file has begun to name its package halfway. */
export const hasSeveralPackages = (releases: ReadonlyArray<Release>): boolean =>
  new Set(releases.map(packageKey).filter(Boolean)).size > 1

/** Two tools may each write a heading for one release, and then only one has the notes. */
export const withItsNotes = (release: Release, releases: ReadonlyArray<Release>): Release =>
  (release.notes === '' &&
    releases.find(
      (other) =>
        other.notes !== '' &&
        packageKey(other) === packageKey(release) &&
        compareBuild(other.version, release.version) === 0,
    )) ||
  release

/** A text that is a release's own stands for that version, whichever registry has read it. */
const versionFor = (
  wanted: Version | string,
  releases: ReadonlyArray<Release>,
): Version | undefined => {
  if (typeof wanted !== 'string') return checkVersion(wanted)
  const own = releases.find(({ version }) => version.original === wanted)
  if (own) return own.version
  const parsed = parse(wanted)
  return parsed._tag === 'Right' ? parsed.right : undefined
}

const lookUp = (
  wanted: Version | string,
  releases: ReadonlyArray<Release>,
): Release | undefined => {
  const target = versionFor(wanted, releases)
  return (
    target &&
    (releases.find(({ version }) => version.original === wanted) ??
      releases.find(({ version }) => compareBuild(version, target) === 0) ??
      releases.find(({ version }) => equals(version, target)))
  )
}

/**
 * Gives the first release that equals the version: `0.2` finds `v0.2.0`, but never `0.2.0-rc.1`.
 */
export const findRelease =
  (version: Version | string) =>
  ({ releases }: Changelog): Option<Release> => {
    const release = lookUp(version, releases)
    return optional(release && withItsNotes(release, releases))
  }

/** Tells whether `findRelease` would find a release. */
export const hasRelease =
  (version: Version | string) =>
  ({ releases }: Changelog): boolean =>
    lookUp(version, releases) !== undefined

/** Gives the releases in the range, in document order. */
export const releasesSatisfying = (
  range: Range,
): ((changelog: Changelog) => ReadonlyArray<Release>) => {
  const inRange = satisfies(range)
  return ({ releases }) => freezeList(releases.filter(({ version }) => inRange(version)))
}

/**
 * Gives the releases that an upgrade brings: those later than `after`, up to and including `upTo`.
 * As with `findRelease`, a text that is not a version finds nothing.
 */
export const releasesBetween = (
  after: Version | string,
  upTo?: Version | string,
): ((changelog: Changelog) => ReadonlyArray<Release>) => {
  for (const end of [after, upTo ?? after]) if (typeof end !== 'string') checkVersion(end)
  return ({ releases }) => {
    const start = versionFor(after, releases)
    const end = upTo === undefined ? undefined : versionFor(upTo, releases)
    if (!start || (upTo !== undefined && !end)) return emptyList
    return freezeList(
      releases.filter(({ version }) => gt(version, start) && (!end || lte(version, end))),
    )
  }
}

/** Gives the changes directly below a release's heading, followed by those of its sections. */
export const allChanges = ({ changes, sections }: Entry): ReadonlyArray<Change> =>
  freezeList(changes.concat(sections.flatMap((section) => section.changes)))
