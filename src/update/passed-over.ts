// Where the answer of a search rests on a guess about a suffix.
import { patchLevelRegistry } from '../registry/presets.js'
import { hasDoubtfulLetter } from '../suffix/letters.js'
import { numberedVariantOf } from '../suffix/variant-digits.js'
import type { Version } from '../version/version.js'
import { compareAsUpdates, compareProgress, readingOf, type Reading } from '../compare/reading.js'
import { cannotBeat, earliestStage, type Search } from './rules.js'

/**
 * Tests for a version that would beat the answer, and is left out only for its unknown suffix or for
 * the lack of one. The output of `git describe` is no release, and so no loss.
 */
export const isPassedOver = (
  search: Search,
  answer: Version | undefined,
): ((version: Version) => boolean) => {
  const { own, channel, side } = search
  const best = answer && readingOf(answer, channel?.registry)
  return (given) => {
    if (cannotBeat(search, best, given)) return false
    const other = readingOf(given, channel?.registry)
    return (
      !other.isDescribed &&
      other.stage <= earliestStage(search) &&
      compareProgress(other, own) === side &&
      (!best || compareProgress(other, best) > 0)
    )
  }
}

/** The variants of the start and of the answer, if their digits differ, as in `jre8` and `jre11`. */
export const changeOfDigits = (
  { own, channel }: Search,
  answer: Version,
): readonly [string, string] | undefined => {
  const from = numberedVariantOf(own.version)
  const to = numberedVariantOf(readingOf(answer, channel?.registry).version)
  return from !== '' && to !== '' && from !== to ? [from, to] : undefined
}

/**
 * The one of the start and the answer whose letter alone decides their order. `1.8.6` is later than
 * `1.8.6-m` if that is a milestone, and not if it is a fix.
 */
export const decidingLetter = (
  { own, channel, side }: Search,
  answer: Version,
): Version | undefined => {
  const doubtful = [own, readingOf(answer, channel?.registry)].find(({ version }) =>
    hasDoubtfulLetter(version),
  )
  const asFix = (version: Version): Reading => readingOf(version, patchLevelRegistry)
  return compareAsUpdates(asFix(answer), asFix(own.given)) === side ? undefined : doubtful?.given
}
