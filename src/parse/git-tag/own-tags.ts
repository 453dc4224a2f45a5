import { freezeList } from '../../support/list.js'
import { spansOf } from '../spans.js'
import { nameKey, type GitTag } from './git-tag.js'

/** Whether the numbers of a git tag are joined by underscores, as in `XORG-7_1`. */
export const isUnderscored = ({ version }: GitTag): boolean => {
  if (!version.original.includes('_')) return false
  const { numbers } = spansOf(version)
  return numbers.length > 1 && version.original[numbers[0]?.end ?? 0] === '_'
}

/**
 * Whether `ownGitTags` keeps the git tags with this name. `dotted` holds the names of all tags
 * whose numbers are not joined by underscores.
 */
export const isOwnName = (name: string, dotted: ReadonlySet<string>): boolean =>
  dotted.size === 0 || name === '' || dotted.has(name)

/**
 * Leaves out the git tags that a repository has inherited from other projects. A repository that
 * was split from a shared CVS tree still has the other projects' tags, such as `XORG-7_1` in
 * libX11. CVS tags join their numbers with underscores, so a package name is dropped if all its
 * tags do that while some other tag does not. Tags without a name are always kept.
 */
export const ownGitTags = (tags: ReadonlyArray<GitTag>): ReadonlyArray<GitTag> => {
  const dotted = new Set(tags.filter((tag) => !isUnderscored(tag)).map(nameKey))
  return freezeList(tags.filter((tag) => isOwnName(nameKey(tag), dotted)))
}
