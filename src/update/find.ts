import type { Option } from 'fp-ts/lib/Option.js'
import { describedTag } from '../bump/describe.js'
import { compareBuild } from '../compare/compare.js'
import { isFinal } from '../compare/final.js'
import { compareNumbers, compareTags, order, type Comparison } from '../compare/steps.js'
import { reread } from '../parse/reread.js'
import { optional } from '../support/result.js'
import { isStable } from '../version/accessors.js'
import { checkVersion, checkVersions, type Version } from '../version/version.js'
import { checkChannel, hasReached, stageOf, type Channel } from './channel.js'
import { buildOf, variantOf } from './suffix.js'

/** A version as the rules see it. */
interface Reading {
  /** As the caller gave it. */
  readonly given: Version
  /** With the channel's tags, and without what `git describe` has added. */
  readonly version: Version
  /** Whether it is the output of `git describe`, and so no release of its own. */
  readonly isDescribed: boolean
}

const readingOf = (given: Version, channel: Channel | undefined): Reading => {
  const read = channel ? reread(given, channel.registry) : checkVersion(given)
  const version = describedTag(read)
  return { given, version, isDescribed: version !== read }
}

/**
 * Whether stable versions that are not final are offered too. A channel without a variant brings
 * none to a prerelease, or a release would reach `1.2.0-0` by way of an update to `1.1.0-beta1`.
 */
const takesUnknownSuffixes = (own: Version, channel: Channel | undefined): boolean =>
  !isFinal(own) && (channel === undefined || isStable(own) || variantOf(own) !== '')

/** The rules for the channel and the variant. */
const admission = (own: Reading, channel: Channel | undefined): ((other: Reading) => boolean) => {
  const stage = channel?.weight ?? stageOf(own.version)
  const variant = variantOf(own.version)
  const takesAnyStable = takesUnknownSuffixes(own.version, channel)
  return ({ version, isDescribed }) =>
    (hasReached(stage, version) || (takesAnyStable && isStable(version))) &&
    (own.isDescribed || !isDescribed) &&
    variantOf(version) === variant
}

const compareNumbersAndTags: Comparison = (a, b) => compareNumbers(a, b) || compareTags(a, b)

/** Gives 0 where neither is known to be later, as for `4.2.7` and `4.2.7 (10512)`. */
const compareAsUpdates: Comparison = (a, b) => {
  const step = compareNumbersAndTags(a, b)
  if (step !== 0) return step
  const [ours, theirs] = [buildOf(a), buildOf(b)]
  return ours && theirs ? order(ours, theirs) : 0
}

/** No two texts tie here, so the order of a list does not matter. `1.2.0` wins over `1.2.0-1`. */
const isBetter = (a: Reading, b: Reading): boolean =>
  (compareNumbersAndTags(a.version, b.version) ||
    Number(isFinal(a.version)) - Number(isFinal(b.version)) ||
    order(buildOf(a.version), buildOf(b.version)) ||
    compareBuild(a.given, b.given) ||
    order(a.given.original, b.given.original)) > 0

type Finder = (versions: ReadonlyArray<Version>) => Option<Version>

/** Finds the latest of the versions that are later (1) or earlier (-1) than `version`. */
const finder = (version: Version, channel: Channel | undefined, side: 1 | -1): Finder => {
  if (channel !== undefined) checkChannel(channel)
  const own = readingOf(version, channel)
  const admits = admission(own, channel)
  return (versions) => {
    let best: Reading | undefined
    for (const given of checkVersions(versions)) {
      const other = readingOf(given, channel)
      if (compareAsUpdates(other.version, own.version) !== side || !admits(other)) continue
      if (!best || isBetter(other, best)) best = other
    }
    return optional(best?.given)
  }
}

/**
 * Gives the latest of the offered versions that is an update: one that is later, of the same variant,
 * and in the channel. Without a channel, the stage of the installed version counts.
 *
 * @example findUpdate(installed)(offered) // for 32.1.2-jre: 32.1.3-jre, but not 33.0.0-android
 */
export const findUpdate = (
  installed: Version,
  channel?: Channel,
): ((offered: ReadonlyArray<Version>) => Option<Version>) => finder(installed, channel, 1)

/**
 * Gives the latest of the versions that is earlier by the rules of `findUpdate`, which is the base
 * for release notes.
 *
 * @example findPrevious(version)(versions) // for 1.2.0: 1.1.3, and not 1.2.0-rc2
 */
export const findPrevious = (
  version: Version,
  channel?: Channel,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => finder(version, channel, -1)
