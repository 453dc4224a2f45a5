import type { Version } from '../version/version.js'
import { compareAsUpdates, readingOf } from '../compare/reading.js'

/**
 * Tells whether a version is new enough, by the order of the update rules. Unlike for `gte`, a build,
 * a name, a release word or a variant does not put it below the release with its numbers.
 *
 * @example isAtLeast(minimum)(version) // for 2.0.0: true for 2.0.0 (4512), false for 2.0.0-rc1
 */
export const isAtLeast = (minimum: Version): ((version: Version) => boolean) => {
  const least = readingOf(minimum)
  return (version) => compareAsUpdates(least, readingOf(version)) <= 0
}
