import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { compareBuild, equals } from '../../compare/index.js'
import { isGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { readVersion } from '../../parse/parse.js'
import { checkRange, type Range } from '../../range/range.js'
import { rereadRange, tagsOfBounds } from '../../range/reread.js'
import { satisfies } from '../../range/satisfies.js'
import { freezeList } from '../../support/list.js'
import { left, optional, right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { checkVersion, type Version } from '../../version/version.js'
import type { Change, Changelog, Entry, Release } from './changelog.js'
import { newestFirst } from './direction.js'
import { compareIgnoringBuild } from './lineage.js'
import { byPackage, packageKey } from './names.js'
import { choosePackage, hasSeveralPackages, listPackages, type PackageError } from './packages.js'
import { registryFor, rereadFor } from './registry.js'

/**
 * Gives the newest release, which is the first in the file, or the last in a file that starts with
 * the oldest. The result may be a pending release, such as `2.0.0 - Unreleased`. Use
 * `latestReleased` to skip pending releases.
 */
export const latestRelease = (changelog: Changelog): Option<Release> =>
  optional(newestFirst(changelog)[0])

/**
 * Gives the newest release that has been published, and skips pending releases such as
 * `2.0.0 - Unreleased`. The result may be a yanked release.
 */
export const latestReleased = (changelog: Changelog): Option<Release> =>
  optional(newestFirst(changelog).find(({ pending }) => !pending))

/**
 * Replaces a release that has no notes with a duplicate that has them, if there is one. Two tools
 * may each write a heading for the same release, and then only one heading has the notes.
 */
export const withItsNotes = (release: Release, releases: ReadonlyArray<Release>): Release =>
  (release.notes === '' &&
    releases.find(
      (other) =>
        other.notes !== '' &&
        packageKey(other) === packageKey(release) &&
        compareBuild(other.version, release.version) === 0,
    )) ||
  release

/**
 * Parses the version that a query asks for, with the changelog's registry. A string that is exactly
 * the text of a release's version gives that version without being parsed again.
 */
export const versionFor = (wanted: Version | string, changelog: Changelog): Version | undefined => {
  if (typeof wanted !== 'string') return rereadFor(changelog, wanted)
  const own = changelog.releases.find(({ version }) => version.original === wanted)
  if (own) return own.version
  const parsed = readVersion(wanted, registryFor(changelog))
  return parsed._tag === 'Right' ? parsed.right : undefined
}

const lookUp = (wanted: Version | string, changelog: Changelog): Release | undefined => {
  const { releases } = changelog
  const target = versionFor(wanted, changelog)
  return (
    target &&
    (releases.find(({ version }) => version.original === wanted) ??
      releases.find(({ version }) => compareBuild(version, target) === 0) ??
      releases.find(({ version }) => equals(version, target)) ??
      releases.find(({ version }) => compareIgnoringBuild(version, target) === 0))
  )
}

/**
 * Gives the first release that equals the version: `0.2` finds `v0.2.0`, but never `0.2.0-rc.1`.
 */
export const findRelease =
  (version: Version | string) =>
  (changelog: Changelog): Option<Release> => {
    const release = lookUp(version, changelog)
    return optional(release && withItsNotes(release, changelog.releases))
  }

/** This error says why `pickRelease` did not find exactly one release. */
export type PickError = PackageError | { readonly _tag: 'NoSuchRelease'; readonly message: string }

/**
 * Gives the release that a git tag or a version stands for. Unlike `findRelease`, it uses the
 * package name in a git tag, and it gives an error if several packages have the version and no name
 * decides between them.
 *
 * @example pickRelease(tag)(changelog) // for pkg-b@1.2.3: pkg-b's release, even if pkg-a has 1.2.3
 */
export const pickRelease =
  (wanted: GitTag | Version | string) =>
  (changelog: Changelog): Either<PickError, Release> => {
    const [tag, version] = isGitTag(wanted) ? [wanted, wanted.version] : [undefined, wanted]
    const own = choosePackage(changelog, undefined, tag)
    if (own._tag === 'Left') return own
    const text = quote(typeof version === 'string' ? version : checkVersion(version).original)
    const release = unwrap(findRelease(version)(own.right))
    if (!release)
      return left({ _tag: 'NoSuchRelease', message: `The changelog has no release ${text}.` })
    const same = own.right.releases.filter(
      (other) => compareIgnoringBuild(other.version, release.version) === 0,
    )
    return byPackage(same).length > 1 && hasSeveralPackages(own.right)
      ? left({
          _tag: 'SeveralPackages',
          message: `Several packages have a release ${text}: ${listPackages(same)}. Name one.`,
        })
      : right(release)
  }

/** Tells whether `findRelease` would find a release. */
export const hasRelease =
  (version: Version | string) =>
  (changelog: Changelog): boolean =>
    lookUp(version, changelog) !== undefined

/** Gives the releases in the range, in document order. */
export const releasesSatisfying = (
  range: Range,
): ((changelog: Changelog) => ReadonlyArray<Release>) => {
  checkRange(range)
  return (changelog) => {
    const inRange = satisfies(
      rereadRange(range, registryFor(changelog, tagsOfBounds(range))) ?? range,
    )
    return freezeList(changelog.releases.filter(({ version }) => inRange(version)))
  }
}

/**
 * Gives the changes directly below a release's heading, followed by the changes in its sections.
 * Only list items count as changes, so a release that is written in paragraphs has none. Its text
 * is in `notes`.
 */
export const allChanges = ({ changes, sections }: Entry): ReadonlyArray<Change> =>
  freezeList(changes.concat(sections.flatMap((section) => section.changes)))
