// The rules by which one version is an update of another, or the release before it. The docs have
// them as a table of examples.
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

/** One search for a neighbour. */
export interface Search {
  readonly own: Reading
  readonly channel: Channel | undefined
  /** 1 for a later version, and -1 for an earlier one. */
  readonly side: 1 | -1
}

export const searchFor = (version: Version, channel: Channel | undefined, side: 1 | -1): Search => {
  if (channel !== undefined) checkChannel(channel)
  return { own: readingOf(version, channel?.registry), channel, side }
}

/** A release gets releases, and a prerelease its own stage and later ones. A channel names that stage. */
export const earliestStage = ({ own, channel }: Search): number => channel?.weight ?? own.stage

/**
 * Whether a stable version with a suffix without words is offered. A final version gets none, and
 * neither does a prerelease in a channel, or a release would reach `1.2.0-0` by way of `1.1.0-beta1`.
 */
const takesWordless = ({ own: { stage, suffix }, channel }: Search): boolean =>
  stage === 0 ? suffix.kind === 'bare number' || suffix.kind === 'build' : channel === undefined

export type Admission = 'offered' | 'held back' | 'offered if none is final'

export const admission = (search: Search, other: Reading): Admission => {
  const { own, channel } = search
  if (!hasReached(earliestStage(search), other)) return 'held back'
  // A variant gets only itself.
  if (other.suffix.variant !== own.suffix.variant) return 'held back'
  // The output of `git describe` is offered only to other such output.
  if (other.isDescribed && !own.isDescribed) return 'held back'

  switch (other.suffix.kind) {
    case 'none':
    case 'release word':
    case 'name':
    case 'variant':
      return 'offered'
    // It is in no channel. Without a channel, it is offered to more of its kind.
    case 'unfinished':
      return !channel && other.suffix.words === own.suffix.words ? 'offered' : 'held back'
    case 'build':
      return other.stage > 0 || takesWordless(search) ? 'offered' : 'held back'
    // Beside final versions, it is a prerelease, which a channel holds back.
    case 'bare number':
      if (!takesWordless(search)) return 'held back'
      return channel ? 'offered if none is final' : 'offered'
  }
}

export const isOnSide = ({ own, side }: Search, other: Reading): boolean =>
  compareAsUpdates(other, own) === side

/** Whether the numbers alone rule a version out, which spares most of a list the reading of a suffix. */
export const cannotBeat = (
  { own, side }: Search,
  best: Reading | undefined,
  version: Version,
): boolean => {
  const toBeat = best ?? (side === 1 ? own : undefined)
  return toBeat !== undefined && compareNumbers(version, toBeat.version) < 0
}

/** No two texts tie here, so the order of a list does not matter. `1.2.0` wins over `1.2.0-1`. */
export const isBetter = (a: Reading, b: Reading): boolean =>
  (compareProgress(a, b) ||
    Number(readsAsFinal(a)) - Number(readsAsFinal(b)) ||
    order(a.suffix.build, b.suffix.build) ||
    compareBuild(a.given, b.given) ||
    order(a.given.original, b.given.original)) > 0
