// The two ways in which a range treats suffixes: as npm does, or leniently, in the order that
// `findUpdate` uses. Each way is a separate record, so that a bundle that needs only npm's way
// leaves out the code that guesses what a suffix means.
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
  /** Whether the version counts as a prerelease, which a range leaves out by default. */
  readonly isPrerelease: (version: Version) => boolean
}

/** To npm, any suffix makes a prerelease. */
export const NPM_MATCHING: Matching = {
  compareSuffixes: comparePrereleases,
  isPrerelease: ({ suffix }) => suffix !== '',
}

/**
 * Whether the suffix is empty or has only known tags such as `rc1`. Most versions are like that,
 * and can be tested without the slower work of classifying the suffix.
 */
const hasOnlyTags = ({ suffix, branch, tags }: Version): boolean =>
  suffix === '' || (branch._tag === 'None' && tags.length > 0)

const compareLeniently: Comparison = (version, bound) => {
  const hasMetadata = bound.metadata._tag === 'Some'
  if (!hasMetadata && hasOnlyTags(version) && hasOnlyTags(bound)) return compareTags(version, bound)
  const byBranch = compare(version, bound)
  // Metadata counts only if the bound has some too, so `=1.8.0_292` accepts `1.8.0_292+10`.
  if (!hasMetadata && byBranch === 0) return 0
  const limit = readingOf(bound)
  // `compareAsUpdates` does not order parallel releases such as `-alpine` and `-slim`, but
  // `=1.2.3-alpine` must refuse `1.2.3-slim`. So `compare` breaks the tie, unless the bound has no
  // unknown suffix: `=1.2.3` accepts `1.2.3-slim`.
  const isOnlyRelease = isHarmless(limit.suffix) && !limit.isDescribed
  return compareAsUpdates(readingOf(version), limit) || (isOnlyRelease ? 0 : byBranch)
}

/**
 * The matching of `parseRange`. Unfinished work such as `1.9.0-test1` counts as a prerelease. A
 * variant (`1.9-alpine`), a name (`1.9 "Owl"`) or a build (`1.9 (45)`) does not.
 */
export const LENIENT_MATCHING: Matching = {
  compareSuffixes: compareLeniently,
  isPrerelease: (version) =>
    !isStable(version) || (!hasOnlyTags(version) && !isRelease(readingOf(version))),
}
