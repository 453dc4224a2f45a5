import type { Option } from 'fp-ts/lib/Option.js'
import { compareBuild, equals, gt, lte } from '../../compare/index.js'
import { parse } from '../../parse/index.js'
import { satisfies, type Range } from '../../range/index.js'
import { trendOf } from '../outline/order.js'
import { freezeList, groupBy } from '../../support/list.js'
import { optional, unwrap } from '../../support/result.js'
import { checkVersion, type Version } from '../../version/version.js'
import type { Change, Changelog, Entry, Release } from './changelog.js'

type Selection = (changelog: Changelog) => ReadonlyArray<Release>

/** The first release, or the last in a file where most steps lead to a later version. */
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

const lookUp = (
  wanted: Version | string,
  releases: ReadonlyArray<Release>,
): Release | undefined => {
  if (typeof wanted === 'string') {
    const parsed = parse(wanted)
    return (
      releases.find(({ version }) => version.original === wanted) ??
      (parsed._tag === 'Right' ? lookUp(parsed.right, releases) : undefined)
    )
  }
  checkVersion(wanted)
  return (
    releases.find(({ version }) => compareBuild(version, wanted) === 0) ??
    releases.find(({ version }) => equals(version, wanted))
  )
}

/** The first release that equals the version: `0.2` finds `v0.2.0`, but never `0.2.0-rc.1`. */
export const findRelease =
  (version: Version | string) =>
  ({ releases }: Changelog): Option<Release> => {
    const release = lookUp(version, releases)
    return optional(release && withItsNotes(release, releases))
  }

/** Whether `findRelease` finds one. */
export const hasRelease =
  (version: Version | string) =>
  ({ releases }: Changelog): boolean =>
    lookUp(version, releases) !== undefined

/** The releases in the range, in document order. */
export const releasesSatisfying = (range: Range): Selection => {
  const inRange = satisfies(range)
  return ({ releases }) => freezeList(releases.filter(({ version }) => inRange(version)))
}

/** What an upgrade brings: the releases later than `after`, up to and including `upTo`. */
export const releasesBetween = (after: Version, upTo?: Version): Selection => {
  checkVersion(after)
  if (upTo !== undefined) checkVersion(upTo)
  return ({ releases }) =>
    freezeList(
      releases.filter(({ version }) => gt(version, after) && (!upTo || lte(version, upTo))),
    )
}

/** The direct changes of a release, followed by those of its sections. */
export const allChanges = ({ changes, sections }: Entry): ReadonlyArray<Change> =>
  freezeList(changes.concat(sections.flatMap((section) => section.changes)))
