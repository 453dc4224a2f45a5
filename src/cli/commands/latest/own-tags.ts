// With `--extract`, the lines are git tags, which may belong to several packages.
import { nameKey, splitGitTag, type GitTag } from '../../../parse/git-tag/git-tag.js'
import { isOwnName, isUnderscored } from '../../../parse/git-tag/own-tags.js'
import type { Version } from '../../../version/index.js'
import type { Call } from '../../plumbing/command.js'
import type { Item } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import { collectNames, type Names } from '../../plumbing/tag-names.js'

export interface TagNames {
  readonly add: (item: Item<Version>) => void
  /**
   * Warns if the tags have several names. If some of those are inherited, it gives the test for the
   * repository's own tags, which shows only once all tags are known.
   */
  readonly finish: () => ((item: Item<Version>) => boolean) | undefined
}

export const warnOfNames = (names: Names, remark = ''): void => {
  if (names.count() > 1)
    warn(`The tags have several names: ${names.list()}.${remark} Pick one with --package.`)
}

export const watchTagNames = ({ registry }: Call): TagNames => {
  const tagOf = ({ version, text }: Item<Version>): GitTag => splitGitTag(text, version, registry)
  const names = collectNames()
  const dotted = new Set<string>()
  const underscored = new Set<string>()
  return {
    add: (item) => {
      const tag = tagOf(item)
      const name = nameKey(tag)
      names.add(name)
      if (isUnderscored(tag)) underscored.add(name)
      else dotted.add(name)
    },
    finish: () => {
      if (names.count() === 1) return undefined
      const hasInherited = [...underscored].some((name) => !isOwnName(name, dotted))
      const skipped = hasInherited ? ' Names with only tags like 1_2 were passed over.' : ''
      warnOfNames(names, skipped)
      return hasInherited ? (item) => isOwnName(nameKey(tagOf(item)), dotted) : undefined
    },
  }
}
