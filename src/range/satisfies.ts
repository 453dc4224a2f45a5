import type { Option } from 'fp-ts/lib/Option.js'
import { compareBuild } from '../compare/compare.js'
import { comparePrereleases, compareSemver } from '../compare/semver.js'
import { extreme } from '../compare/sort.js'
import { compareNumbers, compareTags } from '../compare/steps.js'
import type { Version } from '../version/version.js'
import { isPrerelease, type Comparator, type Range } from './range.js'

const passes = (
  version: Version,
  { operator, bound, numbersOnly }: Comparator,
  npm: boolean,
): boolean => {
  let order = compareNumbers(version, bound)
  if (order === 0 && !numbersOnly)
    order = npm ? comparePrereleases(version, bound) : compareTags(version, bound)
  return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=')
}

/**
 * Whether a version lies in the range. Unless the range includes prereleases, an unstable version
 * needs a bound that is unstable too and has the same numbers.
 */
export const satisfies =
  ({ alternatives, npm, includePrerelease }: Range) =>
  (version: Version): boolean =>
    alternatives.some(
      (comparators) =>
        comparators.every((comparator) => passes(version, comparator, npm)) &&
        (includePrerelease ||
          !isPrerelease(version, npm) ||
          comparators.some(
            ({ bound, admitsPrereleases }) =>
              admitsPrereleases && compareNumbers(version, bound) === 0,
          )),
    )

const extremeSatisfying =
  (range: Range, direction: 1 | -1) =>
  (versions: ReadonlyArray<Version>): Option<Version> =>
    extreme(versions.filter(satisfies(range)), range.npm ? compareSemver : compareBuild, direction)

/** The latest version in the range. An npm range picks it by `compareSemver`. */
export const maxSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, 1)

/** The earliest version in the range. An npm range picks it by `compareSemver`. */
export const minSatisfying = (
  range: Range,
): ((versions: ReadonlyArray<Version>) => Option<Version>) => extremeSatisfying(range, -1)
