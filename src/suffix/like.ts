import { branchKey } from '../normalize/keys.js'
import { countNumbers, isWrittenAsDate } from '../parse/form.js'
import { unwrap } from '../support/result.js'
import { checkVersion, type Version } from '../version/version.js'

/** These options change what `isLike` accepts. */
export interface LikeOptions {
  /**
   * If this is true, the numbers in the suffix may differ, so that `alpine3.11` is like
   * `alpine3.10`. The default is false.
   */
  readonly anyNumbers?: boolean | undefined
}

const DIGITS = /\d+/g

/**
 * Tells whether a version has the same form as `model`. Both must be written with the same count of
 * numbers, and have the same branch or no branch. The branch is the part of the suffix that is not
 * a known tag such as `rc1`. A date such as `2024-01-15` is never like a dotted version.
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
