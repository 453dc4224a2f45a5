import type { Option } from 'fp-ts/lib/Option.js'
import { compareBuild } from '../compare/compare.js'
import { compareSemver } from '../compare/semver.js'
import { extreme } from '../compare/sort.js'
import { compareNumbers, type Comparison } from '../compare/steps.js'
import { describedTagOf } from '../suffix/describe.js'
import { checkVersion, checkVersions, type Version } from '../version/version.js'
import { LENIENT_MATCHING, NPM_MATCHING, type Matching } from './matching.js'
import { allows, checkRange, type Comparator, type Range } from './range.js'

type Test = (version: Version) => boolean

/**
 * Whether a version passes every comparator of one alternative. The numbers are taken from
 * `numbered`, which is `version` itself, or the version of its git tag for the output of
 * `git describe`.
 */
const passesAll = (
  version: Version,
  numbered: Version,
  comparators: ReadonlyArray<Comparator>,
  includePrerelease: boolean,
  matching: Matching,
): boolean => {
  let admitted = includePrerelease
  // Loops with an index, as `every`, `some` and `for…of` are several times slower on a frozen list.
  for (let i = 0; i < comparators.length; i++) {
    const { operator, bound, numbersOnly, admitsPrereleases } = comparators[i] as Comparator
    let order = compareNumbers(numbered, bound)
    if (order === 0) {
      admitted ||= admitsPrereleases
      if (!numbersOnly) order = matching.compareSuffixes(version, bound)
    }
    if (!allows(operator, order)) return false
  }
  return admitted || version.suffix === '' || !matching.isPrerelease(version)
}

const passesAny = (
  version: Version,
  numbered: Version,
  { alternatives, includePrerelease }: Range,
  matching: Matching,
): boolean => {
  for (let i = 0; i < alternatives.length; i++)
    if (passesAll(version, numbered, alternatives[i] ?? [], includePrerelease, matching))
      return true
  return false
}

export const satisfiesAsNpm =
  (range: Range): Test =>
  (version) =>
    passesAny(checkVersion(version), version, range, NPM_MATCHING)

/**
 * The test for a range from `parseRange`. The output of `git describe` is judged by the numbers of
 * its git tag: the 4 of `v2-4-gabc1234` counts commits, and is not a minor number.
 */
const satisfiesLeniently =
  (range: Range): Test =>
  (version) => {
    const tag = checkVersion(version).suffix === '' ? undefined : describedTagOf(version)
    return passesAny(version, tag ?? version, range, LENIENT_MATCHING)
  }

/**
 * Tells whether a version lies in the range. A prerelease matches only if a bound is a prerelease
 * with the same numbers, unless the range was read with `includePrerelease`.
 */
export const satisfies = (range: Range): ((version: Version) => boolean) =>
  checkRange(range).npm ? satisfiesAsNpm(range) : satisfiesLeniently(range)

/** Picks the latest (1) or the earliest (-1) of the versions that pass the test. */
export const extremePassing =
  (test: Test, comparison: Comparison, direction: 1 | -1) =>
  <V extends Version>(versions: ReadonlyArray<V>): Option<V> =>
    extreme(checkVersions(versions).filter(test), comparison, direction)

const extremeSatisfying = (
  range: Range,
  direction: 1 | -1,
): ((versions: ReadonlyArray<Version>) => Option<Version>) =>
  extremePassing(satisfies(range), range.npm ? compareSemver : compareBuild, direction)

/**
 * Gives the latest version in the range, if there is one. The order is `compareSemver` for a range
 * from `parseNpmRange`, and `compareBuild` for any other range.
 */
export const maxSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, 1)

/**
 * Gives the earliest version in the range, if there is one. The order is `compareSemver` for a
 * range from `parseNpmRange`, and `compareBuild` for any other range.
 */
export const minSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, -1)
