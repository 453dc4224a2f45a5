// With `--extract`, the lines are git tags, which may belong to several packages. This file decides
// which git tags `latest` considers, and warns if they have several names. A git tag's name is the
// text before its version, such as `pkg` in `pkg@1.2.3`.
import { nameKey, parseGitTag, splitGitTag, type GitTag } from '../../../parse/git-tag/git-tag.js'
import { isOwnName, isUnderscored } from '../../../parse/git-tag/own-tags.js'
import type { Version } from '../../../version/index.js'
import type { Call } from '../../plumbing/command.js'
import { filtered, type Item, type List } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import { collectNames, type Names } from '../../plumbing/tag-names.js'

const warnOfNames = (names: Names, remark = ''): void => {
  if (names.count() > 1)
    warn(`The tags have several names: ${names.list()}.${remark} Pick one with --package.`)
}

/**
 * Leaves out the git tags that the repository seems to have inherited from another project, such as
 * `XORG-7_1` beside `libX11-1.8`. A name counts as inherited if all its versions are written with
 * underscores, while some other git tag's version is not.
 */
export const ownTagsIn = (list: List<Version>, { isSet, registry }: Call): List<Version> => {
  if (!isSet('extract')) return list
  const tagOf = ({ version, text }: Item<Version>): GitTag => splitGitTag(text, version, registry)
  const names = collectNames()
  const dotted = new Set<string>()
  const underscored = new Set<string>()
  for (const item of list) {
    const tag = tagOf(item)
    const name = nameKey(tag)
    names.add(name)
    if (isUnderscored(tag)) underscored.add(name)
    else dotted.add(name)
  }
  const hasInherited =
    names.count() > 1 && [...underscored].some((name) => !isOwnName(name, dotted))
  warnOfNames(names, hasInherited ? ' Names with only tags like 1_2 were passed over.' : '')
  return hasInherited ? filtered(list, (item) => isOwnName(nameKey(tagOf(item)), dotted)) : list
}

/** The counterpart of `ownTagsIn` for `--scheme`. It keeps every git tag, and only warns. */
export const allTagsIn = <V>(list: List<V>, { isSet }: Call): List<V> => {
  if (!isSet('extract')) return list
  const names = collectNames()
  for (const { text } of list) {
    const tag = parseGitTag(text)
    if (tag._tag === 'Right') names.add(nameKey(tag.right))
  }
  warnOfNames(names)
  return list
}
