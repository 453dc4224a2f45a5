// How a range judges a version: as npm does, or by the order of the update rules. Each way is a
// record of its own, so that a bundle of the npm scheme leaves out the guesses about suffixes.
import { compare } from '../compare/compare.js'
import { compareAsUpdates, isRelease, readingOf } from '../compare/reading.js'
import { comparePrereleases } from '../compare/semver.js'
import { compareTags, type Comparison } from '../compare/steps.js'
import { isHarmless } from '../suffix/final.js'
import { isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'

export interface Matching {
  /** Orders a version and a bound that have the same numbers. */
  readonly compareSuffixes: Comparison
  /** Whether a range leaves the version out, unless one of its bounds admits prereleases. */
  readonly isPrerelease: (version: Version) => boolean
}

/** To npm, any suffix makes a prerelease. */
export const NPM_MATCHING: Matching = {
  compareSuffixes: comparePrereleases,
  isPrerelease: ({ suffix }) => suffix !== '',
}

/** Most versions have a suffix that needs no guess, and are tested without the work of reading it. */
const hasOnlyTags = ({ suffix, branch, tags }: Version): boolean =>
  suffix === '' || (branch._tag === 'None' && tags.length > 0)

const compareLeniently: Comparison = (version, bound) => {
  const hasMetadata = bound.metadata._tag === 'Some'
  if (!hasMetadata && hasOnlyTags(version) && hasOnlyTags(bound)) return compareTags(version, bound)
  const byBranch = compare(version, bound)
  // Metadata counts only if the bound has some too, so `=1.8.0_292` accepts `1.8.0_292+10`.
  if (!hasMetadata && byBranch === 0) return 0
  const limit = readingOf(bound)
  // The update rules put variants side by side, but `=1.2.3-alpine` must refuse `1.2.3-slim`.
  const isOnlyRelease = isHarmless(limit.suffix) && !limit.isDescribed
  return compareAsUpdates(readingOf(version), limit) || (isOnlyRelease ? 0 : byBranch)
}

/** Unfinished work such as `1.9.0-test1` is a prerelease. A variant, a name or a build is not. */
export const LENIENT_MATCHING: Matching = {
  compareSuffixes: compareLeniently,
  isPrerelease: (version) =>
    !isStable(version) || (!hasOnlyTags(version) && !isRelease(readingOf(version))),
}
