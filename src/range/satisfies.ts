import type { Option } from 'fp-ts/lib/Option.js'
import { compare, compareBuild } from '../compare/compare.js'
import { comparePrereleases, compareSemver } from '../compare/semver.js'
import { extreme } from '../compare/sort.js'
import { compareNumbers, compareTags, type Comparison } from '../compare/steps.js'
import { checkVersion, checkVersions, type Version } from '../version/version.js'
import { allows, checkRange, isPrerelease, type Comparator, type Range } from './range.js'

/** A branch counts only against a bound that has one: `>=1.9.0` takes `1.9.0-topic`. */
const compareSuffixes: Comparison = (version, bound) =>
  (bound.branch._tag === 'Some' ? compare : compareTags)(version, bound)

// Loops with an index, as `every`, `some` and `for…of` are several times slower on a frozen list.
const matches = (
  version: Version,
  comparators: ReadonlyArray<Comparator>,
  { npm, includePrerelease }: Range,
): boolean => {
  let admitted = includePrerelease
  for (let i = 0; i < comparators.length; i++) {
    const { operator, bound, numbersOnly, admitsPrereleases } = comparators[i] as Comparator
    let order = compareNumbers(version, bound)
    if (order === 0) {
      admitted ||= admitsPrereleases
      if (!numbersOnly) order = (npm ? comparePrereleases : compareSuffixes)(version, bound)
    }
    if (!allows(operator, order)) return false
  }
  return admitted || !isPrerelease(version, npm)
}

/**
 * Tells whether a version lies in the range. A prerelease matches only if a bound is a prerelease
 * with the same numbers, unless the range was read with `includePrerelease`.
 */
export const satisfies = (range: Range): ((version: Version) => boolean) => {
  const { alternatives } = checkRange(range)
  return (version) => {
    checkVersion(version)
    for (let i = 0; i < alternatives.length; i++)
      if (matches(version, alternatives[i] ?? [], range)) return true
    return false
  }
}

export const extremeSatisfying = (
  range: Range,
  direction: 1 | -1,
): (<V extends Version>(versions: ReadonlyArray<V>) => Option<V>) => {
  const inRange = satisfies(range)
  const comparison = range.npm ? compareSemver : compareBuild
  return (versions) => extreme(checkVersions(versions).filter(inRange), comparison, direction)
}

/**
 * Gives the latest version in the range, if there is one. An npm range picks it by `compareSemver`.
 */
export const maxSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, 1)

/**
 * Gives the earliest version in the range, if there is one. An npm range picks it by
 * `compareSemver`.
 */
export const minSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, -1)
