// Where the answer of a search rests on a guess about a suffix.
import type { Version } from '../version/version.js'
import { stageOf } from './channel.js'
import { compareReleases, earliestStage, readingOf, type Search } from './rules.js'
import { numberedVariantOf } from './suffix.js'

/**
 * Tests for a version that would beat the answer, and is left out only for its unknown suffix or for
 * the lack of one. The output of `git describe` is no release, and so no loss.
 */
export const isPassedOver = (
  search: Search,
  answer: Version | undefined,
): ((version: Version) => boolean) => {
  const { own, channel, side } = search
  const best = answer && readingOf(answer, channel).version
  return (given) => {
    const { version, isDescribed } = readingOf(given, channel)
    return (
      !isDescribed &&
      stageOf(version) <= earliestStage(search) &&
      compareReleases(version, own.version) === side &&
      (!best || compareReleases(version, best) > 0)
    )
  }
}

/** The variants of the start and of the answer, if their digits differ, as in `jre8` and `jre11`. */
export const changeOfDigits = (
  { own, channel }: Search,
  answer: Version,
): readonly [string, string] | undefined => {
  const from = numberedVariantOf(own.version)
  const to = numberedVariantOf(readingOf(answer, channel).version)
  return from !== '' && to !== '' && from !== to ? [from, to] : undefined
}
