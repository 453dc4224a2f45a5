// A release word, such as the `Final` of `4.1.Final`, only says that a version is finished. The
// parser puts it in the version's `branch`, which holds all words of the suffix that are not tags.
import { none } from '../support/result.js'
import { hasTag } from '../version/accessors.js'
import type { Version } from '../version/version.js'
import { RELEASE_WORD } from './words.js'

/** The release words at the start of a text: `Final-` of `Final-redhat-1`. */
const LEADING = new RegExp(String.raw`^(?:(?:${RELEASE_WORD})(?:[\s._-]+|$))+`, 'i')

export const afterReleaseWords = (text: string): string => text.replace(LEADING, '')

/** Whether the version has a branch that consists only of release words. */
export const hasOnlyReleaseWords = ({ branch }: Version): boolean =>
  branch._tag === 'Some' && afterReleaseWords(branch.value) === ''

/**
 * Gives a copy of the version without its branch. The copy's `original` text still has the branch,
 * so use the copy only to compare or compute, and never as a result.
 */
export const withoutBranch = (version: Version): Version =>
  Object.freeze({
    ...version,
    branch: none,
    suffix: hasTag(version) ? version.suffix : '',
  }) as Version

/** Drops a branch that consists only of release words, so that `2.4.4-GA` equals `2.4.4`. */
export const withoutReleaseWords = (version: Version): Version =>
  hasOnlyReleaseWords(version) ? withoutBranch(version) : version
