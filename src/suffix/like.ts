import { branchKey } from '../normalize/keys.js'
import { countNumbers, isWrittenAsDate } from '../parse/form.js'
import { unwrap } from '../support/result.js'
import { checkVersion, type Version } from '../version/version.js'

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
