// The existing links of a changelog's releases, and helpers that find the versions in them. New
// URLs are not built from a list of known hosts: the old links show where the older and the newer
// version go. If they do not show that, no link is written.
import type { Registry } from '../../../registry/registry.js'
import type { Version } from '../../../version/version.js'
import { mentionsIn, names, splitAtVersions } from './mentions.js'

/** A published release, with the URL of its link. */
export interface Linked {
  readonly version: Version
  readonly url: string | undefined
}

export interface History {
  /** The new release. */
  readonly version: Version
  /** The release that the new one follows, and at which its comparison link starts. */
  readonly previous: Linked | undefined
  /**
   * The published releases, newest first. The newest release's link is the one to copy, because it
   * shows how links are written today.
   */
  readonly earlier: ReadonlyArray<Linked>
  readonly unreleasedUrl: string | undefined
  readonly registry: Registry
}

/**
 * The time spent on a URL grows with the square of the number of versions in it, so its length is
 * limited. No real link comes near the limit.
 */
const MAX_URL_LENGTH = 4096

/** Drops a URL that is too long. Pass a URL through this before deriving another from it. */
export const unlessTooLong = (url: string | undefined): string | undefined =>
  url !== undefined && url.length <= MAX_URL_LENGTH ? url : undefined

/** The scheme and host of a URL. A host may contain numbers, which are not versions. */
export const HOST = /^(?:\w+:)?\/\/[^/]*/

/**
 * The start of a URL, up to where its git tags begin. The name of a repository may contain numbers
 * that are not a release's version, as in `/oauth-2.0/compare/`.
 */
const REPOSITORY = /^[^?#]{0,999}?\/(?:compare|tags?|tree|commits)\//

/**
 * Splits a URL so that its versions are at the odd indexes. The host and the repository stay in the
 * first piece.
 */
export const splitUrl = (
  url: string,
  known: ReadonlyArray<Version>,
  registry: Registry,
): string[] => {
  const host = (REPOSITORY.exec(url) ?? HOST.exec(url))?.[0] ?? ''
  const [first = '', ...rest] = splitAtVersions(url.slice(host.length), known, registry)
  return [host + first, ...rest]
}

export const split = (url: string, { earlier, previous, version, registry }: History): string[] =>
  splitUrl(
    url,
    [version, ...earlier.concat(previous ?? []).map((release) => release.version)],
    registry,
  )

export const releaseNamed = (mention: string, { earlier }: History): Version | undefined =>
  earlier.find(({ version }) => names(mention, version))?.version

/** The version of a release as the release's own link spells it, such as `v1.1`. */
export const ownTag = (release: Linked | undefined, history: History): string | undefined =>
  release &&
  mentionsIn(split(release.url ?? '', history)).find((mention) => names(mention, release.version))

/**
 * The signs of a link that compares two revisions: `…/compare/…`, `…/branchCompare?…`, `…/diff/…`
 * or `1.0..1.1`.
 */
const COMPARES = /(?:compare|diff)[/?]|\w\.{2,3}[\w@]/i

export const isComparison = (url: string): boolean => COMPARES.test(url)

/**
 * The comparison URL of most hosts, `…/compare/LEFT...RIGHT`, whose two ends can be told apart
 * whatever they contain. The groups are the start, the left end, the separator, the right end, and
 * any query or fragment.
 */
export const TWO_ENDS =
  /^(.{0,999}?\/compare\/)([^?#]{1,200}?)(\.{2,3}|%0D)([^?#]{1,200})((?:[?#].*)?)$/i
