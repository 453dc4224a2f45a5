// Which package a version belongs to, in a changelog that may have several.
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

/** The reason why it is not clear which package is meant. */
export interface PackageError {
  readonly _tag: 'UnknownPackage' | 'SeveralPackages'
  readonly message: string
}

const MAX_NAMES = 10

/** For a message. */
export const listPackages = (releases: ReadonlyArray<Release>): string => {
  const keys = keysOf(releases)
  const shown = keys.slice(0, MAX_NAMES).map((key) => (key ? quote(key) : 'no name'))
  return shown.join(', ') + (keys.length > MAX_NAMES ? ` and ${keys.length - MAX_NAMES} more` : '')
}

/** Two tools may each write a heading for one release, and only one of them with its name. */
const startsAnew = (newer: Release, older: Release): boolean => {
  const [ours, theirs] = [packageKey(newer), packageKey(older)]
  if (ours === theirs) return false
  const step = compareInHistory(newer.version, older.version)
  return step < 0 || (step === 0 && ours !== '' && theirs !== '')
}

/**
 * Whether releases, newest first, belong to several packages. A project that was renamed long ago,
 * or began to write its name, is still one package, provided that its versions went on in order.
 */
export const areSeveralPackages = (releases: ReadonlyArray<Release>): boolean =>
  keysOf(releases.slice(0, RECENT)).filter(Boolean).length > 1 ||
  releases.some((release, index) => startsAnew(releases[index - 1] ?? release, release))

export const hasSeveralPackages = (changelog: Changelog): boolean =>
  areSeveralPackages(newestFirst(changelog))

/**
 * Gives the changelog with the releases of one package alone, if it has any. The name may be in any
 * letter case, and an empty one stands for the releases that have none.
 *
 * @example forPackage('pg-pool')(changelog) // Some: a changelog for every other query
 */
export const forPackage =
  (name: string) =>
  (changelog: Changelog): Option<Changelog> => {
    const key = name.toLowerCase()
    const releases = freezeList(changelog.releases.filter((own) => packageKey(own) === key))
    return releases.length > 0 ? optional(Object.freeze({ ...changelog, releases })) : none
  }

/** A tag may have a folder or a scope that the heading leaves out, or the other way round. */
const packageOfTag = (name: string, { releases }: Changelog): string | undefined => {
  const keys = keysOf(releases)
  if (keys.includes(name)) return name
  const alike = keys.filter((key) => key.endsWith(`/${name}`) || name.endsWith(`/${key}`))
  return alike.length === 1 ? alike[0] : undefined
}

/**
 * The part of the changelog that a name or a git tag stands for, or all of it if there is neither.
 * A tag's name counts only among several packages: `release-1.2` is the tag of a lone one too.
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
