import type { Option } from 'fp-ts/lib/Option.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { optional } from '../support/result.js'
import { checkVersion, checkVersions, type Version } from '../version/version.js'
import type { Channel } from './channel.js'
import { readingOf, readsAsFinal, type Reading } from '../compare/reading.js'
import { admission, cannotBeat, isBetter, isOnSide, searchFor, type Search } from './rules.js'

interface Found<A> {
  readonly item: A
  readonly reading: Reading
}

const better = <A>(best: Found<A> | undefined, other: Found<A>): Found<A> =>
  best && !isBetter(other.reading, best.reading) ? best : other

/**
 * Gives the item with the best version that the search admits, and the first such item in a tie.
 * The items are read in one pass. Some versions are admitted only if the list has no final release,
 * which is not known before the end, so the best item is kept for both cases.
 */
export const findAmong = <A>(
  search: Search,
  items: Iterable<A>,
  versionOf: (item: A) => Version,
): Option<A> => {
  let hasFinal = false
  let best: Found<A> | undefined
  let bestIfNoneFinal: Found<A> | undefined
  for (const item of items) {
    const version = checkVersion(versionOf(item))
    if (hasFinal && cannotBeat(search, best?.reading, version)) continue
    const reading = readingOf(version, search.channel?.registry)
    hasFinal ||= readsAsFinal(reading) && !reading.isDescribed
    const verdict = isOnSide(search, reading) ? admission(search, reading) : 'held back'
    if (verdict === 'offered') best = better(best, { item, reading })
    if (verdict !== 'held back' && !hasFinal)
      bestIfNoneFinal = better(bestIfNoneFinal, { item, reading })
  }
  return optional((hasFinal ? best : bestIfNoneFinal)?.item)
}

const finder =
  (search: Search) =>
  <V extends Version>(versions: ReadonlyArray<V>): Option<V> =>
    findAmong(search, checkVersions(versions), (version) => version)

/**
 * Whether a value is a `Version` and not a caller's record. It checks three fields, because a
 * record may happen to share one or two field names with `Version`.
 */
const isParsed = (value: unknown): value is Version => {
  const { suffix, original, tags } = (value as Unchecked<Version>) ?? {}
  return typeof suffix === 'string' && typeof original === 'string' && Array.isArray(tags)
}

const finderBy = <A>(
  versionOf: (item: A) => Version,
  side: Search['side'],
): ((start: Version | A, channel?: Channel) => (items: ReadonlyArray<A>) => Option<A>) => {
  if (typeof versionOf !== 'function')
    throw new TypeError('Expected a function that gives the version of a record.')
  return (start, channel) => {
    const search = searchFor(isParsed(start) ? start : versionOf(start), channel, side)
    return (items) => {
      const given: unknown = items
      if (!Array.isArray(given)) misuse('a list of records with versions', 'parse')
      return findAmong(search, items, versionOf)
    }
  }
}

/**
 * Gives the latest of the offered versions that is an update of the installed version. An update is
 * later, has the same variant (a suffix such as `-jre`), and has reached the stage that the channel
 * names. Without a channel, it must have reached the stage of the installed version, so a user of a
 * stable version gets no prereleases.
 *
 * @example findUpdate(installed)(offered) // for 32.1.2-jre: 32.1.3-jre, but not 33.0.0-android
 */
export const findUpdate = (
  installed: Version,
  channel?: Channel,
): (<V extends Version>(offered: ReadonlyArray<V>) => Option<V>) =>
  finder(searchFor(installed, channel, 1))

/**
 * Gives the latest of the versions that is earlier than `version`, with the rules of `findUpdate`
 * for variants and channels. Use it to find the release from which release notes should start.
 *
 * @example findPrevious(version)(versions) // for 1.2.0: 1.1.3, and not 1.2.0-rc2
 */
export const findPrevious = (
  version: Version,
  channel?: Channel,
): (<V extends Version>(versions: ReadonlyArray<V>) => Option<V>) =>
  finder(searchFor(version, channel, -1))

/**
 * Gives a `findUpdate` that searches your own records and returns the chosen record. `versionOf`
 * gives the version of a record. The `installed` argument may be a version or a record.
 *
 * @example findUpdateBy((build: Build) => build.version)(installed)(builds) // Some: { version, url }
 */
export const findUpdateBy = <A>(
  versionOf: (item: A) => Version,
): ((installed: Version | A, channel?: Channel) => (offered: ReadonlyArray<A>) => Option<A>) =>
  finderBy(versionOf, 1)

/** Gives a `findPrevious` for your own records, as `findUpdateBy` does for `findUpdate`. */
export const findPreviousBy = <A>(
  versionOf: (item: A) => Version,
): ((start: Version | A, channel?: Channel) => (items: ReadonlyArray<A>) => Option<A>) =>
  finderBy(versionOf, -1)
