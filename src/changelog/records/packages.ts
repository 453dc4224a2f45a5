// Works out which package a version belongs to, since one changelog may cover several packages.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { nameKey, type GitTag } from '../../parse/git-tag/git-tag.js'
import { freezeList } from '../../support/list.js'
import { left, none, optional, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Changelog, Release } from './changelog.js'
import { newestFirst } from './direction.js'
import { compareInHistory, RECENT } from './lineage.js'
import { keysOf, packageKey } from './names.js'

/**
 * This error says that the package is not in the changelog, or that several packages could be
 * meant.
 */
export interface PackageError {
  readonly _tag: 'UnknownPackage' | 'SeveralPackages'
  readonly message: string
}

const MAX_NAMES = 10

/** Lists the package names of the releases, for an error message. */
export const listPackages = (releases: ReadonlyArray<Release>): string => {
  const keys = keysOf(releases)
  const shown = keys.slice(0, MAX_NAMES).map((key) => (key ? quote(key) : 'no name'))
  return shown.join(', ') + (keys.length > MAX_NAMES ? ` and ${keys.length - MAX_NAMES} more` : '')
}

/**
 * Whether two adjacent releases must belong to different packages: their names differ, and the
 * version does not rise from the older to the newer. An equal version is allowed if one release has
 * no name, because two tools may each write a heading for the same release.
 */
const startsAnew = (newer: Release, older: Release): boolean => {
  const [ours, theirs] = [packageKey(newer), packageKey(older)]
  if (ours === theirs) return false
  const step = compareInHistory(newer.version, older.version)
  return step < 0 || (step === 0 && ours !== '' && theirs !== '')
}

/**
 * Whether the releases, given newest first, belong to several packages. A project that was renamed
 * long ago, or that began to put its name in its headings, is still one package if its versions
 * continued in order.
 */
export const areSeveralPackages = (releases: ReadonlyArray<Release>): boolean =>
  keysOf(releases.slice(0, RECENT)).filter(Boolean).length > 1 ||
  releases.some((release, index) => startsAnew(releases[index - 1] ?? release, release))

export const hasSeveralPackages = (changelog: Changelog): boolean =>
  areSeveralPackages(newestFirst(changelog))

/**
 * Gives a copy of the changelog that has only the releases of one package, or `None` if that
 * package has no releases. The name may be in any letter case, and an empty name selects the
 * releases that have no name.
 *
 * @example forPackage('pg-pool')(changelog) // Some: a changelog to pass to any other query
 */
export const forPackage =
  (name: string) =>
  (changelog: Changelog): Option<Changelog> => {
    const key = name.toLowerCase()
    const releases = freezeList(changelog.releases.filter((own) => packageKey(own) === key))
    return releases.length > 0 ? optional(Object.freeze({ ...changelog, releases })) : none
  }

/**
 * Finds the package that the name in a git tag refers to. Either name may have a folder or a scope
 * that the other lacks, so `packages/pool` matches `pool`, provided that only one package does.
 */
const packageOfTag = (name: string, { releases }: Changelog): string | undefined => {
  const keys = keysOf(releases)
  if (keys.includes(name)) return name
  const alike = keys.filter((key) => key.endsWith(`/${name}`) || name.endsWith(`/${key}`))
  return alike.length === 1 ? alike[0] : undefined
}

/**
 * Narrows the changelog to the package that `name` or the git tag refers to, or gives all of it if
 * neither names a package. The name in a git tag counts only if the changelog has several packages,
 * because a project with one package may use tags such as `release-1.2` too.
 */
export const choosePackage = (
  changelog: Changelog,
  name: string | undefined,
  tag?: GitTag,
): Either<PackageError, Changelog> => {
  const tagName = tag && nameKey(tag) && hasSeveralPackages(changelog) ? nameKey(tag) : undefined
  const ofTag = tagName && packageOfTag(tagName, changelog)
  if (name !== undefined && ofTag && ofTag !== name.toLowerCase())
    return left({
      _tag: 'SeveralPackages',
      message: `The tag belongs to ${quote(ofTag)}, and not to ${quote(name)}. Name only one package.`,
    })
  const chosen = name ?? ofTag ?? tagName
  if (chosen === undefined) return right(changelog)
  const own = forPackage(chosen)(changelog)
  return own._tag === 'Some'
    ? right(own.value)
    : left({
        _tag: 'UnknownPackage',
        message: `The changelog has no package ${quote(chosen)}. Its releases have: ${listPackages(changelog.releases) || 'no name'}.`,
      })
}
