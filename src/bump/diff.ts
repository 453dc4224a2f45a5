import type { Option } from 'fp-ts/lib/Option.js'
import { compareBranches, compareLists, compareTags, compareTagTypes } from '../compare/steps.js'
import { none, optional } from '../support/result.js'
import { checkVersion, type Version } from '../version/version.js'

/**
 * A part in which two versions can differ. `extra` is any number after the third, `tag` is a known
 * word of the suffix such as `rc1`, and `branch` is the other words of the suffix.
 */
export type Difference = 'epoch' | 'major' | 'minor' | 'patch' | 'extra' | 'tag' | 'branch'

/**
 * Gives the most significant part in which two versions differ, or `None` if they are equal. Build
 * metadata is ignored.
 */
export const diff = (a: Version, b: Version): Option<Difference> => {
  checkVersion(a)
  checkVersion(b)
  const level = (['epoch', 'major', 'minor', 'patch'] as const).find((part) => a[part] !== b[part])
  if (level) return optional(level)
  if (compareLists(a.extra, b.extra)) return optional('extra')
  if (compareTags(a, b) || compareTagTypes(a, b)) return optional('tag')
  return compareBranches(a, b) ? optional('branch') : none
}
