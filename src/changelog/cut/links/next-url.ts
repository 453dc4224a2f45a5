// Works out the link of a new release from that of the newest one.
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

/** Whether the newest link has its ends the other way round than the next two on its host: a typo. */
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

/** From `…/tag/v1.1`, or any other link that names the newest release alone. */
const nextPage = (url: string, newest: Version, history: History): string | undefined => {
  const pieces = split(url, history)
  const own = mentionsIn(pieces).filter((mention) => names(mention, newest))
  if (own.length === 0 || isComparison(url) || !hasOnlyConstants(url, pieces, own, history))
    return undefined
  return joinWith(pieces, (mention) =>
    own.includes(mention) ? tagLike(mention, newest, history.version) : mention,
  )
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
