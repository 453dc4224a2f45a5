// Finds the releases and the Unreleased link of the package that is cut. One changelog may list
// several packages.
import type { Either } from 'fp-ts/lib/Either.js'
import { isGitTag, nameKey, type GitTag } from '../../../parse/git-tag/git-tag.js'
import type { Registry } from '../../../registry/registry.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { VERSION_WORDS, wordsOf } from '../../heading/vocabulary.js'
import type { Changelog, Release } from '../../records/changelog.js'
import { newestFirst } from '../../records/direction.js'
import { RECENT } from '../../records/lineage.js'
import { keysOf, packageKey } from '../../records/names.js'
import { areSeveralPackages, choosePackage, listPackages } from '../../records/packages.js'
import { refuse, type Refusal } from '../errors.js'
import { unreleasedLink, type LinkedDocument } from '../links/definitions.js'
import { names } from '../links/mentions.js'
import { startOf } from '../links/open-url.js'
import type { Request } from '../request.js'

/**
 * Reduces a package name for a loose comparison. It drops the scope or folder, the punctuation and
 * a final word such as `release`, so `@acme/my-tool-release` becomes `mytool`.
 */
const coreOf = (name: string): string =>
  wordsOf(name.slice(name.lastIndexOf('/') + 1))
    .replace(/\breleases$/, '')
    .replace(VERSION_WORDS, '')
    .replaceAll(' ', '')

/**
 * Whether a git tag may belong to the package `name`. `my-tool-1.1` and `release-1.1` may be tags
 * of `My Tool`, but `pkg-b@1.1` is not a tag of `pkg-a`.
 */
const mayBeTagOf = (tag: GitTag, name: string): boolean =>
  ['', coreOf(name)].includes(coreOf(nameKey(tag)))

/** The releases of the package that is cut, newest first, including pending ones. */
export const ownReleases = (
  changelog: Changelog,
  { package: name, target }: Request,
): Either<Refusal, ReadonlyArray<Release>> => {
  const tag = isGitTag(target) ? target : undefined
  const all = newestFirst(changelog)
  // Before the first release, no heading names a package, so any name is accepted.
  if (all.length === 0) return right(all)
  const chosen = choosePackage(changelog, name, tag)
  if (chosen._tag === 'Left') {
    const { _tag, message } = chosen.left
    return _tag === 'SeveralPackages'
      ? refuse(_tag, message, 'package')
      : refuse('CannotWrite', `${message} Add the first release of a new package by hand.`)
  }
  if (chosen.right !== changelog) {
    const own = new Set(chosen.right.releases)
    return right(all.filter((release) => own.has(release)))
  }

  const recent = all.filter(({ pending }) => !pending).slice(0, RECENT)
  if (areSeveralPackages(recent))
    return refuse(
      'SeveralPackages',
      `The changelog has several packages: ${listPackages(recent)}. Name one.`,
      'package',
    )
  const current = recent.map(packageKey).find(Boolean)
  if (current && tag && name === undefined && !mayBeTagOf(tag, current))
    return refuse(
      'CannotWrite',
      `The tag names ${quote(nameKey(tag))}, but the releases are those of ${quote(current)}. If these are the same, name that package. Otherwise add the release by hand.`,
      'package',
    )
  // The recent releases are all of one package, but older ones may belong to other packages.
  const isOwn = (release: Release): boolean => [current, ''].includes(packageKey(release))
  return right(current && areSeveralPackages(all) ? all.filter(isOwn) : all)
}

const BEFORE_VERSION = /(?:[-_@/]|%40|%2f)$/i

/**
 * Whether the Unreleased link `url` compares from a release of another package. The package name in
 * the link's git tag decides, or the tag's version if the link names no known package.
 */
const belongsToOther = (
  url: string,
  own: ReadonlyArray<Release>,
  all: ReadonlyArray<Release>,
  registry: Registry,
): boolean => {
  const start = own.length < all.length ? startOf(url, all, registry) : undefined
  if (!start) return false
  const before = url
    .slice(0, url.lastIndexOf(start))
    .replace(BEFORE_VERSION, '')
    .toLowerCase()
    .replaceAll('%40', '@')
    .replaceAll('%2f', '/')
  const [name] = keysOf(all)
    .filter((key) => key !== '' && before.endsWith(key))
    .sort((a, b) => b.length - a.length)
  const isStart = (release: Release): boolean =>
    name === undefined ? names(start, release.version) : packageKey(release) === name
  return all.some(isStart) && !own.some(isStart)
}

/** The URL that Unreleased links to, unless it compares from a release of another package. */
export const ownUnreleasedUrl = (
  document: LinkedDocument,
  own: ReadonlyArray<Release>,
  registry: Registry,
): string | undefined => {
  const { url } = unreleasedLink(document)
  return url && belongsToOther(url, own, document.changelog.releases, registry) ? undefined : url
}
