// Finds the cases in which the answer of an update search depends on a guess about a suffix, so
// that the command can warn of them. The "start" is the version that the search began from.
import { patchLevelRegistry } from '../registry/presets.js'
import { hasDoubtfulLetter } from '../suffix/letters.js'
import { numberedVariantOf } from '../suffix/variant-digits.js'
import type { Version } from '../version/version.js'
import { compareAsUpdates, compareProgress, readingOf, type Reading } from '../compare/reading.js'
import { cannotBeat, earliestStage, type Search } from './rules.js'

/**
 * Gives a test for the versions that would beat the answer, and were left out only because their
 * unknown suffix, or their lack of one, does not suit the start. An example is `33.0` for a user of
 * `32.1-jre`. The output of `git describe` never counts, because it is not a release.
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

/**
 * Gives the variants (the suffixes that name parallel releases) of the start and of the answer, if
 * both have digits and they differ, as `jre8` and `jre11` do.
 */
export const changeOfDigits = (
  { own, channel }: Search,
  answer: Version,
): readonly [string, string] | undefined => {
  const from = numberedVariantOf(own.version)
  const to = numberedVariantOf(readingOf(answer, channel?.registry).version)
  return from !== '' && to !== '' && from !== to ? [from, to] : undefined
}

/**
 * Gives the start or the answer, if a single letter in its suffix decides the order of the two.
 * `1.8.6` is later than `1.8.6-m` if `m` means a milestone, but earlier if `m` marks a fix.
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
