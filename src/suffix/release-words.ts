import { none } from '../support/result.js'
import { hasTag } from '../version/accessors.js'
import type { Version } from '../version/version.js'
import { RELEASE_WORD } from './words.js'

/** The release words at the start of a text: `Final-` of `Final-redhat-1`. */
const LEADING = new RegExp(String.raw`^(?:(?:${RELEASE_WORD})(?:[\s._-]+|$))+`, 'i')

export const afterReleaseWords = (text: string): string => text.replace(LEADING, '')

/** Whether its branch is nothing but release words. */
export const hasOnlyReleaseWords = ({ branch }: Version): boolean =>
  branch._tag === 'Some' && afterReleaseWords(branch.value) === ''

/** For comparisons alone, as the text stays. */
export const withoutBranch = (version: Version): Version =>
  Object.freeze({
    ...version,
    branch: none,
    suffix: hasTag(version) ? version.suffix : '',
  }) as Version

/** The version for comparisons in which `2.4.4-GA` is the release 2.4.4. */
export const withoutReleaseWords = (version: Version): Version =>
  hasOnlyReleaseWords(version) ? withoutBranch(version) : version
