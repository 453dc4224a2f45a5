// The links that a changelog has, and the versions in them. No host is known here: the old links show
// where the older and the newer version stand. Where they do not, there is no link.
import type { Registry } from '../../../registry/registry.js'
import type { Version } from '../../../version/version.js'
import { mentionsIn, names, splitAtVersions } from './mentions.js'

/** A release that is out, with its link. */
export interface Linked {
  readonly version: Version
  readonly url: string | undefined
}

export interface History {
  /** The new release. */
  readonly version: Version
  /** The release that it follows, at which its comparison starts. */
  readonly previous: Linked | undefined
  /** From the newest on. That one's link is the model, as it shows how links are written today. */
  readonly earlier: ReadonlyArray<Linked>
  readonly unreleasedUrl: string | undefined
  readonly registry: Registry
}

/** The work on a link grows with the square of the versions in it. No real link comes near this. */
const MAX_URL_LENGTH = 4096

/** The functions here are for the links that this lets through. */
export const unlessTooLong = (url: string | undefined): string | undefined =>
  url !== undefined && url.length <= MAX_URL_LENGTH ? url : undefined

/** A host may have numbers too, so the first piece of a split URL keeps all of it. */
export const HOST = /^(?:\w+:)?\/\/[^/]*/

/** So may the name of a repository, which ends where its tags begin: `/oauth-2.0/compare/`. */
const REPOSITORY = /^[^?#]{0,999}?\/(?:compare|tags?|tree|commits)\//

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

/** The tag of a release, as its own link writes it. */
export const ownTag = (release: Linked | undefined, history: History): string | undefined =>
  release &&
  mentionsIn(split(release.url ?? '', history)).find((mention) => names(mention, release.version))

/** `…/compare/…`, `…/branchCompare?…`, `…/diff/…` or `1.0..1.1` */
const COMPARES = /(?:compare|diff)[/?]|\w\.{2,3}[\w@]/i

export const isComparison = (url: string): boolean => COMPARES.test(url)

/** The form of most hosts, in which the two ends are told apart whatever they hold. */
export const TWO_ENDS =
  /^(.{0,999}?\/compare\/)([^?#]{1,200}?)(\.{2,3}|%0D)([^?#]{1,200})((?:[?#].*)?)$/i
