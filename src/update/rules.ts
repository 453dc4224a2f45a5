// The rules that decide which version is an update of another, or the release before it.
// docs/reference/updates.md has them as a table of examples. A stage is the weight of a tag such as
// `beta`: 0 is stable, and a higher number is earlier. `SuffixKind` explains the kinds of suffix.
import { compareBuild } from '../compare/compare.js'
import { compareNumbers, order } from '../compare/steps.js'
import type { Version } from '../version/version.js'
import { checkChannel, type Channel } from './channel.js'
import {
  compareAsUpdates,
  compareProgress,
  hasReached,
  readingOf,
  readsAsFinal,
  type Reading,
} from '../compare/reading.js'

/** One search for the update of a version, or for the release before it. */
export interface Search {
  /** The version that the search starts from, such as the installed version. */
  readonly own: Reading
  readonly channel: Channel | undefined
  /** 1 for a later version, and -1 for an earlier one. */
  readonly side: 1 | -1
}

export const searchFor = (version: Version, channel: Channel | undefined, side: 1 | -1): Search => {
  if (channel !== undefined) checkChannel(channel)
  return { own: readingOf(version, channel?.registry), channel, side }
}

/**
 * The earliest stage that may be offered, which is the channel's stage. Without a channel, a user
 * of a release gets only releases, and a user of a prerelease gets that stage and later ones.
 */
export const earliestStage = ({ own, channel }: Search): number => channel?.weight ?? own.stage

/**
 * Whether the user is offered stable versions whose suffix has no words, such as `1.2.0-0`. A user
 * of a stable version is offered them only if that version has such a suffix too. A user of a
 * prerelease is offered them only without a channel. Otherwise, the beta channel would lead a user
 * from a final release to `1.1.0-beta1`, and from there to `1.2.0-0`.
 */
const takesWordless = ({ own: { stage, suffix }, channel }: Search): boolean =>
  stage === 0 ? suffix.kind === 'bare number' || suffix.kind === 'build' : channel === undefined

export type Admission = 'offered' | 'held back' | 'offered if none is final'

/** Decides whether the stage and the suffix of `other` allow it to be offered. */
export const admission = (search: Search, other: Reading): Admission => {
  const { own, channel } = search
  if (!hasReached(earliestStage(search), other)) return 'held back'
  // A user of `32.1-jre` is offered only other `-jre` versions, and a user of `32.1` gets none.
  if (other.suffix.variant !== own.suffix.variant) return 'held back'
  // The output of `git describe` is offered only if the installed version is such output too.
  if (other.isDescribed && !own.isDescribed) return 'held back'

  switch (other.suffix.kind) {
    case 'none':
    case 'release word':
    case 'name':
    case 'variant':
      return 'offered'
    // Unfinished work such as `3.0-test3` is in no channel. Without a channel, it is offered to a
    // user whose version has the same words, such as `3.0-test2`.
    case 'unfinished':
      return !channel && other.suffix.words === own.suffix.words ? 'offered' : 'held back'
    case 'build':
      return other.stage > 0 || takesWordless(search) ? 'offered' : 'held back'
    // In a list that has final versions, `1.3-0` is probably a prerelease, which a channel holds
    // back. In a list without any, the number is probably a build.
    case 'bare number':
      if (!takesWordless(search)) return 'held back'
      return channel ? 'offered if none is final' : 'offered'
  }
}

export const isOnSide = ({ own, side }: Search, other: Reading): boolean =>
  compareAsUpdates(other, own) === side

/**
 * Whether the numbers alone show that a version cannot be the answer. This spares the work of
 * classifying the suffix for most versions of a list.
 */
export const cannotBeat = (
  { own, side }: Search,
  best: Reading | undefined,
  version: Version,
): boolean => {
  const toBeat = best ?? (side === 1 ? own : undefined)
  return toBeat !== undefined && compareNumbers(version, toBeat.version) < 0
}

/**
 * Whether `a` is a better answer than `b`. Two different texts never tie, so the answer does not
 * depend on the order of the list. A final version wins over other versions of the same release:
 * `1.2.0` beats `1.2.0-1`.
 */
export const isBetter = (a: Reading, b: Reading): boolean =>
  (compareProgress(a, b) ||
    Number(readsAsFinal(a)) - Number(readsAsFinal(b)) ||
    order(a.suffix.build, b.suffix.build) ||
    compareBuild(a.given, b.given) ||
    order(a.given.original, b.given.original)) > 0
