import { freezeList } from '../../support/list.js'
import { spansOf } from '../spans.js'
import { nameKey, type GitTag } from './git-tag.js'

/** Whether its numbers are joined as in `7_1`. */
export const isUnderscored = ({ version }: GitTag): boolean => {
  if (!version.original.includes('_')) return false
  const { numbers } = spansOf(version)
  return numbers.length > 1 && version.original[numbers[0]?.end ?? 0] === '_'
}

/** The rule of `ownGitTags`, given the names of all tags that are not underscored. */
export const isOwnName = (name: string, dotted: ReadonlySet<string>): boolean =>
  dotted.size === 0 || name === '' || dotted.has(name)

/**
 * Leaves out the tags that a repository has inherited from other projects. One that was split from
 * a shared CVS tree has its neighbours' tags, such as `XORG-7_1` in libX11. So if any tag is dotted,
 * a name goes whose tags all have underscores.
 */
export const ownGitTags = (tags: ReadonlyArray<GitTag>): ReadonlyArray<GitTag> => {
  const dotted = new Set(tags.filter((tag) => !isUnderscored(tag)).map(nameKey))
  return freezeList(tags.filter((tag) => isOwnName(nameKey(tag), dotted)))
}
