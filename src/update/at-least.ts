import type { Version } from '../version/version.js'
import { compareAsUpdates, readingOf } from '../compare/reading.js'

/**
 * Tells whether a version is at least `minimum`, in the order that `findUpdate` uses. Unlike `gte`,
 * it does not put a version below its release just for having a build (`2.0 (45)`), a name
 * (`2.0 "Owl"`), a release word (`2.0.Final`) or a variant (`2.0-x64`).
 *
 * @example isAtLeast(minimum)(version) // for 2.0.0: true for 2.0.0 (4512), false for 2.0.0-rc1
 */
export const isAtLeast = (minimum: Version): ((version: Version) => boolean) => {
  const least = readingOf(minimum)
  return (version) => compareAsUpdates(least, readingOf(version)) <= 0
}
