// Derives the URL of a new release from the URL of the newest one. That URL is either a comparison,
// such as `…/compare/v1.0...v1.1`, or a page about one release, such as `…/tag/v1.1`.
import { lt } from '../../../compare/compare.js'
import type { Version } from '../../../version/version.js'
import {
  HOST,
  isComparison,
  ownTag,
  releaseNamed,
  split,
  TWO_ENDS,
  type History,
} from './history.js'
import { bareText, joinWith, mentionsIn, names, tagLike, versionOf, withoutV } from './mentions.js'
import { closedUrl } from './open-url.js'

/** Whole numbers, dates and hashes, which may belong to one release alone: `/milestone/7`. */
const IDENTIFIER =
  /(?<=[/=#])(?:\d[\d.]*(?=[/?&#]|$)|\d{4}-\d\d-\d\d|(?=[a-f]{0,39}\d)[\da-f]{7,40}\b)/g

/**
 * Whether `url` is safe to copy once the versions in `own` are replaced. Every other version,
 * number, date or hash in it must also occur in another link of the file, which shows that it does
 * not belong to one release. `pieces` is the URL, split at its versions.
 */
const hasOnlyConstants = (
  url: string,
  pieces: string[],
  own: string[],
  history: History,
): boolean => {
  const others = [history.unreleasedUrl, ...history.earlier.map((release) => release.url)]
  const isShared = (fact: string): boolean =>
    others.some((other) => other !== url && other?.includes(fact))
  // A folder such as `/1.1/` is shared by the links of 1.1.1 and 1.1.2, but is wrong for 1.2.0.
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

const COMMIT = /^[\da-f]{7,40}$/

/** A placeholder version for the commit hash at which a first release's comparison starts. */
const LOWEST_VERSION = '0.0.0-0'

/**
 * Gives the older end of a comparison the tag name of the newer end, because git tags get renamed.
 * `old@1.0...new@1.1` becomes `new@1.0...new@1.1`.
 */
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

/**
 * Whether the newest comparison has its two versions in the opposite order from the two links
 * before it, on the same host. That is taken for a typo.
 */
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

/**
 * Derives the new URL from a link that names the newest release and an older one. For 1.2,
 * `v1.0...v1.1` becomes `v1.1...v1.2`.
 */
const nextComparison = (model: string, newest: Version, history: History): string | undefined => {
  const url = withSameNames(model, newest, history)
  const pieces = split(url, history)
  const newer = mentionsIn(pieces).find((mention) => names(mention, newest))
  const others = mentionsIn(pieces).filter((mention) => !names(mention, newest))
  const isOlder = (mention: string): boolean => {
    const version = versionOf(mention, history.registry)
    return isComparison(url) && others.length === 1 && !!version && lt(version, newest)
  }
  const older = others.find((mention) => releaseNamed(mention, history)) ?? others.find(isOlder)
  const { previous } = history
  if (!newer || !older || !previous) return undefined
  if (!isComparison(url) && !hasOnlyConstants(model, pieces, [newer, older], history))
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

/**
 * Derives the new URL from a link that names only the newest release. For 1.2, `…/tag/v1.1` becomes
 * `…/tag/v1.2`.
 */
const nextPage = (url: string, newest: Version, history: History): string | undefined => {
  const pieces = split(url, history)
  const own = mentionsIn(pieces).filter((mention) => names(mention, newest))
  if (own.length === 0 || isComparison(url) || !hasOnlyConstants(url, pieces, own, history))
    return undefined
  return joinWith(pieces, (mention) =>
    own.includes(mention) ? tagLike(mention, newest, history.version) : mention,
  )
}

/**
 * The URL of the new release, in the form of `model`, which is a URL of the newest release. If
 * `model` is missing or cannot be copied, the URL is derived from the Unreleased link.
 */
export const nextUrl = (model: string | undefined, history: History): string | undefined => {
  const [newest, older] = history.earlier
  const fromUnreleased = closedUrl(history.unreleasedUrl ?? '', history)
  if (!newest || model === undefined) return fromUnreleased
  const page = nextPage(model, newest.version, history)
  // A first release has nothing to compare with, so its link to a page says little about the file's
  // style. If it is the only release, the Unreleased link is preferred.
  return (
    nextComparison(model, newest.version, history) ??
    (older ? (page ?? fromUnreleased) : (fromUnreleased ?? page))
  )
}
