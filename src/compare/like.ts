import { spansOf } from '../parse/spans.js'
import { checkVersion, type Version } from '../version/version.js'
import { compareBranches } from './steps.js'

/** How many numbers were written: 2 for `1.2`, though its patch is 0. */
export const countNumbers = (version: Version): number => spansOf(version).numbers.length

/**
 * Tells whether a version is written with as many numbers as `model`, and has the same unknown
 * suffix or none. Known tags such as `rc1` do not count.
 *
 * @example tags.filter(isLike(current)) // for 1.25.3-alpine: 1.26.1-alpine, but not 1.28-alpine or 1.27.0
 */
export const isLike = (model: Version): ((version: Version) => boolean) => {
  const count = countNumbers(checkVersion(model))
  return (version) =>
    compareBranches(model, checkVersion(version)) === 0 && countNumbers(version) === count
}
