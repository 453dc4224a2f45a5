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
 * Gives the first release, or the last one in a file that starts with the oldest. It may be a
 * pending release, such as `2.0.0 - Unreleased`, which `latestReleased` passes over.
 */
export const latestRelease = (changelog: Changelog): Option<Release> =>
  optional(newestFirst(changelog)[0])

/** Gives the latest release that is out, and passes over pending ones. It may be a yanked release. */
export const latestReleased = (changelog: Changelog): Option<Release> =>
  optional(newestFirst(changelog).find(({ pending }) => !pending))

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

/** As the changelog's registry reads it. A text that is a release's own stands for that version. */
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

/** The reason why `pickRelease` found no one release. */
export type PickError = PackageError | { readonly _tag: 'NoSuchRelease'; readonly message: string }

/**
 * Gives the release that a git tag or a version stands for. Unlike `findRelease`, it heeds the name
 * of a tag, and refuses a version that several packages have.
 *
 * @example pickRelease(tag)(changelog) // for pkg-b@1.2.3: that release, though pkg-a has a 1.2.3 too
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
 * Gives the changes directly below a release's heading, followed by those of its sections. Only list
 * items are changes, so a release that is written in paragraphs has none, and has only its `notes`.
 */
export const allChanges = ({ changes, sections }: Entry): ReadonlyArray<Change> =>
  freezeList(changes.concat(sections.flatMap((section) => section.changes)))
