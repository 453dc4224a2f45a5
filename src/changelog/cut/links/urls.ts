// Works out the links of a new release from those that the changelog has. No host is known here:
// the old links show where the older and the newer version stand. Where they do not, there is no link.
import { lt } from '../../../compare/index.js'
import type { Version } from '../../../version/index.js'
import {
  bareText,
  joinWith,
  mentionsIn,
  names,
  splitAtVersions,
  tagLike,
  versionOf,
  withoutV,
} from './mentions.js'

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
}

/** The work on a link grows with the square of the versions in it. No real link comes near this. */
const MAX_URL_LENGTH = 4096

/** The functions here are for the links that this lets through. */
export const unlessTooLong = (url: string | undefined): string | undefined =>
  url !== undefined && url.length <= MAX_URL_LENGTH ? url : undefined

/** A host may have numbers too, so the first piece of a split URL keeps all of it. */
const HOST = /^(?:\w+:)?\/\/[^/]*/

/** So may the name of a repository, which ends where its tags begin: `/oauth-2.0/compare/`. */
const REPOSITORY = /^[^?#]{0,999}?\/(?:compare|tags?|tree|commits)\//

const splitUrl = (url: string, known: ReadonlyArray<Version>): string[] => {
  const host = (REPOSITORY.exec(url) ?? HOST.exec(url))?.[0] ?? ''
  const [first = '', ...rest] = splitAtVersions(url.slice(host.length), known)
  return [host + first, ...rest]
}

const split = (url: string, { earlier, previous, version }: History): string[] =>
  splitUrl(url, [version, ...earlier.concat(previous ?? []).map((release) => release.version)])

const releaseNamed = (mention: string, { earlier }: History): Version | undefined =>
  earlier.find(({ version }) => names(mention, version))?.version

/** The tag of a release, as its own link writes it. */
const ownTag = (release: Linked | undefined, history: History): string | undefined =>
  release &&
  mentionsIn(split(release.url ?? '', history)).find((mention) => names(mention, release.version))

/** `…/compare/…`, `…/branchCompare?…`, `…/diff/…` or `1.0..1.1` */
const COMPARES = /(?:compare|diff)[/?]|\w\.{2,3}[\w@]/i

export const isComparison = (url: string): boolean => COMPARES.test(url)

/** Whole numbers, dates and hashes, which may belong to one release alone: `/milestone/7`. */
const IDENTIFIER =
  /(?<=[/=#])(?:\d[\d.]*(?=[/?&#]|$)|\d{4}-\d\d-\d\d|(?=[a-f]{0,39}\d)[\da-f]{7,40}\b)/g

/** Whether all else in a link is the same for every release, as another link of the file shows. */
const hasOnlyConstants = (
  url: string,
  pieces: string[],
  own: string[],
  history: History,
): boolean => {
  const others = [history.unreleasedUrl, ...history.earlier.map((release) => release.url)]
  const isShared = (fact: string): boolean =>
    others.some((other) => other !== url && other?.includes(fact))
  // The folder `1.1` of the release 1.1.2 is shared with 1.1.1, and is still wrong for 1.2.0.
  const isOldSeries = (mention: string): boolean => {
    const series = `${withoutV(mention)}.`
    return own.some((tag) => tag.includes(series)) && !bareText(history.version).startsWith(series)
  }
  const rest = mentionsIn(pieces).filter((mention) => !own.includes(mention))
  const identifiers =
    joinWith(pieces, () => 'TAG')
      .replace(HOST, '')
      .match(IDENTIFIER) ?? []
  return [...rest, ...identifiers].every(isShared) && !rest.some(isOldSeries)
}

/** The form of most hosts, in which the two ends are told apart whatever they hold. */
const TWO_ENDS = /^(.{0,999}?\/compare\/)([^?#]{1,200}?)(\.{2,3}|%0D)([^?#]{1,200})((?:[?#].*)?)$/i

const COMMIT = /^[\da-f]{7,40}$/

/** Stands for the commit at which a first release starts. */
const LOWEST_VERSION = '0.0.0-0'

/** Gives the older end the name of the newer, as tags get renamed: `old@1.0...new@1.1`. */
const withSameNames = (url: string, newest: Version, history: History): string => {
  const [, start = '', left = '', sign = '', right = '', end = ''] = TWO_ENDS.exec(url) ?? []
  const isNewer = (side: string): boolean => names(split(side, history)[1] ?? '', newest)
  if (isNewer(left) === isNewer(right)) return url
  const [name = ''] = split(isNewer(left) ? left : right, history)
  const renamed = (side: string): string => {
    if (COMMIT.test(side)) return name + LOWEST_VERSION
    const [, ...rest] = split(side, history)
    return rest.length > 0 ? name + rest.join('') : side
  }
  return start + renamed(left) + sign + renamed(right) + end
}

/** Whether the newest link has its ends the other way round than the next two on its host: a slip. */
const isReversed = (history: History): boolean => {
  const [own, ...others] = history.earlier.slice(0, 3).map(({ url = '', version }) => {
    const mentions = mentionsIn(split(url, history))
    const place = mentions.length === 2 ? mentions.findIndex((text) => names(text, version)) : -1
    return { host: HOST.exec(url)?.[0], place }
  })
  const differs = ({ host, place }: (typeof others)[number]): boolean =>
    host === own?.host && place + (own?.place ?? -1) === 1
  return others.length === 2 && others.every(differs)
}

/** From `v1.0...v1.1`, or any other link that names the newest release and an older one. */
const nextComparison = (model: string, newest: Version, history: History): string | undefined => {
  const url = withSameNames(model, newest, history)
  const pieces = split(url, history)
  const newer = mentionsIn(pieces).find((mention) => names(mention, newest))
  const others = mentionsIn(pieces).filter((mention) => !names(mention, newest))
  const isOlder = (mention: string): boolean => {
    const version = versionOf(mention)
    return COMPARES.test(url) && others.length === 1 && !!version && lt(version, newest)
  }
  const older = others.find((mention) => releaseNamed(mention, history)) ?? others.find(isOlder)
  const { previous } = history
  if (!newer || !older || !previous) return undefined
  if (!COMPARES.test(url) && !hasOnlyConstants(model, pieces, [newer, older], history))
    return undefined
  const next = tagLike(newer, newest, history.version)
  const from = names(newer, previous.version)
    ? newer
    : (ownTag(previous, history) ?? tagLike(newer, newest, previous.version))
  const [atOlder, atNewer] = isReversed(history) ? [next, from] : [from, next]
  return joinWith(pieces, (mention) => {
    if (names(mention, newest)) return atNewer
    return mention === older ? atOlder : mention
  })
}

/** From `…/tag/v1.1`, or any other link that names the newest release alone. */
const nextPage = (url: string, newest: Version, history: History): string | undefined => {
  const pieces = split(url, history)
  const own = mentionsIn(pieces).filter((mention) => names(mention, newest))
  if (own.length === 0 || COMPARES.test(url) || !hasOnlyConstants(url, pieces, own, history))
    return undefined
  return joinWith(pieces, (mention) =>
    own.includes(mention) ? tagLike(mention, newest, history.version) : mention,
  )
}

/** The end of a comparison that moves with each commit. Azure writes `GB` before a branch. */
const BRANCH =
  /(?<=[/=]|\.\.|%0D)(?:GB)?(?:HEAD|main|master|trunk|dev|develop|development)(?=[&#?]|\.\.|%0D|\/?$)/i

/** The one version at which a link like `v1.1...HEAD` starts, as the link writes it. */
export const startOf = (
  url: string,
  releases: ReadonlyArray<Pick<Linked, 'version'>>,
): string | undefined => {
  if (!COMPARES.test(url) && !BRANCH.test(url)) return undefined
  const known = releases.map(({ version }) => version)
  const mentions = mentionsIn(splitUrl(url, known))
  const released = mentions.filter((mention) => known.some((version) => names(mention, version)))
  const candidates = released.length > 0 ? released : mentions
  return new Set(candidates).size === 1 ? candidates[0] : undefined
}

/**
 * The newest release's own link knows best how tags are written today. A page may be on a site that
 * has no tags, though, so it yields to a comparison that starts at that same release.
 */
const tagOf = (version: Version, base: string, history: History): string => {
  const [newest] = history.earlier
  const yields = newest && names(base, newest.version) && !COMPARES.test(newest.url ?? '')
  const model = (yields ? undefined : ownTag(newest, history)) ?? base
  return tagLike(model, releaseNamed(model, history), version)
}

/** What a tag has before its version within a URL: `GT`, `pkg@` or `pkg-`. */
const TAG_NAME = /(?<=[/=]|\.\.|%0D)(?:(?!\.\.|%0D)[^/=]){0,200}$/i

/** In a query, the whole value is the tag or the branch, folders and all: `=refs/tags/v1.1`. */
const IN_VALUE = String.raw`(?<==|=[^=&]{0,200}(?:\.\.|%0D))(?:(?!\.\.|%0D)[^=&]){0,200}?`
const NAME_IN_VALUE = new RegExp(`${IN_VALUE}$`, 'i')
const BRANCH_VALUE = new RegExp(IN_VALUE + BRANCH.source, 'i')

/** From `v1.1...HEAD`: the comparison of the previous release with the new one. */
export const closedUrl = (url: string, history: History): string | undefined => {
  const { previous, earlier } = history
  const base = startOf(url, earlier)
  // Before a first release, the link may start at one that the changelog does not list.
  const start = previous?.version ?? (earlier.length === 0 && base ? versionOf(base) : undefined)
  if (!base || !start) return undefined
  const own = COMPARES.test(previous?.url ?? '') ? ownTag(previous, history) : undefined
  const from = own ?? tagOf(start, base, history)
  const moved = (text: string, tag: string): string =>
    joinWith(split(text, history), (mention) => (mention === base ? tag : mention))
  const to = tagOf(history.version, base, history)

  const [, head, left = '', sign = '', right = '', end = ''] = TWO_ENDS.exec(url) ?? []
  if (head !== undefined)
    return left.includes(base)
      ? head + moved(left, from) + sign + moved(left, to) + end
      : head + moved(right, to) + sign + moved(right, from) + end
  const pieces = split(url, history)
  const before = pieces.slice(0, pieces.indexOf(base)).join('')
  const ofValue = NAME_IN_VALUE.exec(before)?.[0]
  const name = ofValue ?? TAG_NAME.exec(before)?.[0] ?? ''
  const branch = ofValue === undefined ? BRANCH : BRANCH_VALUE
  return branch.test(url) ? moved(url, from).replace(branch, () => name + to) : undefined
}

/** Whether a link names the new release already, as that of a pending release may. */
export const isFinished = (url: string, history: History): boolean =>
  mentionsIn(split(url, history)).some((mention) => names(mention, history.version))

/**
 * The link of the fresh Unreleased: `v1.1...HEAD` becomes `v1.2...HEAD`. A link with no version, such
 * as `main...develop`, stays right as it is, and so does one that starts above a backport. Gives
 * nothing where the start cannot be told.
 */
export const reopenedUrl = (url: string, history: History): string | undefined => {
  const pieces = split(url, history)
  const base = startOf(url, history.earlier)
  if (!base) return COMPARES.test(url) && pieces.length > 1 ? undefined : url
  const start = releaseNamed(base, history) ?? versionOf(base)
  if (start && lt(history.version, start)) return url
  const tag = tagOf(history.version, base, history)
  return joinWith(pieces, (mention) => (mention === base ? tag : mention))
}

/** The link of the new release, in the form of `model`, which is a link of the newest release. */
export const nextUrl = (model: string | undefined, history: History): string | undefined => {
  const [newest, older] = history.earlier
  const fromUnreleased = closedUrl(history.unreleasedUrl ?? '', history)
  if (!newest || model === undefined) return fromUnreleased
  const page = nextPage(model, newest.version, history)
  // A first release has nothing to compare with, so its link says little about the file's style.
  return (
    nextComparison(model, newest.version, history) ??
    (older ? (page ?? fromUnreleased) : (fromUnreleased ?? page))
  )
}
