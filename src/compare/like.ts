import { spansOf, textAt } from '../parse/spans.js'
import { unwrap } from '../support/result.js'
import { checkVersion, type Version } from '../version/version.js'
import { branchKey } from './keys.js'

/** How many numbers were written: 2 for `1.2`, though its patch is 0. */
export const countNumbers = (version: Version): number => spansOf(version).numbers.length

const YEAR_AND_MONTH = /^(?:19|20)\d\d-\d/

/** Whether its numbers are written as in `2024-01-05`. Versions, calendar ones too, have dots. */
export const isWrittenAsDate = (version: Version): boolean =>
  version.original.includes('-') &&
  YEAR_AND_MONTH.test(textAt(version.original, spansOf(version).core))

/** The options of `isLike`. */
export interface LikeOptions {
  /** Lets the digits of the suffix differ, so that `alpine3.11` is like `alpine3.10`. */
  readonly anyNumbers?: boolean | undefined
}

const DIGITS = /\d+/g

/**
 * Tells whether a version is written with as many numbers as `model`, and has the same unknown
 * suffix or none. Known tags such as `rc1` do not count, and a date is like no dotted version.
 *
 * @example tags.filter(isLike(current)) // for 1.25.3-alpine: 1.26.1-alpine, but not 1.28-alpine or 1.27.0
 */
export const isLike = (model: Version, options?: LikeOptions): ((version: Version) => boolean) => {
  const suffixOf = (version: Version): string | undefined => {
    const branch = unwrap(checkVersion(version).branch)
    return branch && branchKey(options?.anyNumbers ? branch.replace(DIGITS, '0') : branch)
  }
  const suffix = suffixOf(model)
  const count = countNumbers(model)
  const isDate = isWrittenAsDate(model)
  return (version) =>
    suffixOf(version) === suffix &&
    countNumbers(version) === count &&
    isWrittenAsDate(version) === isDate
}
