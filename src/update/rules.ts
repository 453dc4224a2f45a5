// The rules by which one version is an update of another, or the release before it.
import { describedTag } from '../bump/describe.js'
import { compareBuild } from '../compare/compare.js'
import { isFinal } from '../compare/final.js'
import { compareNumbers, compareTags, order, type Comparison } from '../compare/steps.js'
import { reread } from '../parse/reread.js'
import { isStable } from '../version/accessors.js'
import { checkVersion, type Version } from '../version/version.js'
import { checkChannel, hasReached, stageOf, type Channel } from './channel.js'
import { buildOf, hasBareNumber, isUnfinished, suffixWordsOf, variantOf } from './suffix.js'

/** A version as the rules see it. */
export interface Reading {
  /** As the caller gave it. */
  readonly given: Version
  /** With the channel's tags, and without what `git describe` has added. */
  readonly version: Version
  /** Whether it is the output of `git describe`, and so no release of its own. */
  readonly isDescribed: boolean
}

export const readingOf = (given: Version, channel: Channel | undefined): Reading => {
  const read = channel ? reread(given, channel.registry) : checkVersion(given)
  const version = describedTag(read)
  return { given, version, isDescribed: version !== read }
}

/** One search for a neighbour. */
export interface Search {
  readonly own: Reading
  readonly channel: Channel | undefined
  /** 1 for a later version, and -1 for an earlier one. */
  readonly side: 1 | -1
}

export const searchFor = (version: Version, channel: Channel | undefined, side: 1 | -1): Search => {
  if (channel !== undefined) checkChannel(channel)
  return { own: readingOf(version, channel), channel, side }
}

export const earliestStage = ({ own, channel }: Search): number =>
  channel?.weight ?? stageOf(own.version)

/**
 * Whether stable versions that are not final are offered too. A channel without a variant brings
 * none to a prerelease, or a release would reach `1.2.0-0` by way of an update to `1.1.0-beta1`.
 */
const takesUnknownSuffixes = ({ own: { version }, channel }: Search): boolean => {
  if (variantOf(version) !== '') return true
  return isStable(version) ? !isFinal(version) && !isUnfinished(version) : channel === undefined
}

/** Whether it shows that a project has plain releases, beside which a bare number is a prerelease. */
export const isFinalRelease = ({ version, isDescribed }: Reading): boolean =>
  !isDescribed && isFinal(version)

/** The rules for the channel and the variant. `hasFinal` says whether the list has a final release. */
export const admission = (search: Search, hasFinal: boolean): ((other: Reading) => boolean) => {
  const { own, channel } = search
  const stage = earliestStage(search)
  const [variant, words] = [variantOf(own.version), suffixWordsOf(own.version)]
  const takesAnyStable = takesUnknownSuffixes(search)
  const isOfStage = (version: Version): boolean => {
    // Its stage is not known, so it is only for those who have the same kind of build.
    if (isUnfinished(version))
      return !channel && stageOf(version) <= stage && suffixWordsOf(version) === words
    if (channel && hasFinal && hasBareNumber(version)) return false
    return hasReached(stage, version) || (takesAnyStable && isStable(version))
  }
  return ({ version, isDescribed }) =>
    isOfStage(version) && (own.isDescribed || !isDescribed) && variantOf(version) === variant
}

/** Unfinished work comes before the release with the same numbers. */
export const compareReleases: Comparison = (a, b) =>
  compareNumbers(a, b) ||
  compareTags(a, b) ||
  order(Number(isUnfinished(b)), Number(isUnfinished(a)))

/** Gives 0 where neither is known to be later, as for `4.2.7` and `4.2.7 (10512)`. */
const compareAsUpdates: Comparison = (a, b) => {
  const step = compareReleases(a, b)
  if (step !== 0) return step
  const [ours, theirs] = [buildOf(a), buildOf(b)]
  return ours && theirs ? order(ours, theirs) : 0
}

export const isOnSide = ({ own, side }: Search, other: Reading): boolean =>
  compareAsUpdates(other.version, own.version) === side

/** No two texts tie here, so the order of a list does not matter. `1.2.0` wins over `1.2.0-1`. */
export const isBetter = (a: Reading, b: Reading): boolean =>
  (compareReleases(a.version, b.version) ||
    Number(isFinal(a.version)) - Number(isFinal(b.version)) ||
    order(buildOf(a.version), buildOf(b.version)) ||
    compareBuild(a.given, b.given) ||
    order(a.given.original, b.given.original)) > 0
