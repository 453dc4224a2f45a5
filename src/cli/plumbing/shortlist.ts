// Keeps only those versions of a long input that could turn out to be the latest.
import { nameKey, splitGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { isOwnName, isUnderscored } from '../../parse/git-tag/own-tags.js'
import type { Version } from '../../version/index.js'
import type { Call } from './command.js'
import type { Collector, Item } from './lists.js'
import { warn } from './output.js'
import { collectNames } from './tag-names.js'

/** Picks from some versions all that could still matter, whichever others follow. */
export type Contenders<V> = (versions: ReadonlyArray<V>) => ReadonlyArray<V | undefined>

export interface Shortlist<V> {
  readonly add: (item: Item<V>) => void
  /** The contenders and perhaps some others, in the order of the input. */
  readonly versions: () => V[]
  readonly textOf: (version: V) => string
}

/** Few enough for the records to be collected young, which costs the least. */
const MAX_LENGTH = 20

/** A list that drops all but the contenders whenever it grows long. */
export const shortlistOf = <V>(contenders: Contenders<V>): Shortlist<V> => {
  let items: Array<Item<V>> = []
  const versions = (): V[] => items.map(({ version }) => version)
  return {
    add: (item) => {
      if (items.push(item) < MAX_LENGTH) return
      const kept = contenders(versions())
      items = items.filter(({ version }) => kept.includes(version))
    },
    versions,
    textOf: (version) => items.find((item) => item.version === version)?.text ?? '',
  }
}

/** Narrows the input to a shortlist. */
export interface Narrower<V> {
  readonly add: Collector<V>['add']
  readonly finish: (again: Iterable<Item<V>>) => Shortlist<V>
}

export const narrowAll = <V>(contenders: Contenders<V>): Narrower<V> => {
  const list = shortlistOf(contenders)
  return { add: list.add, finish: () => list }
}

/** Keeps the repository's own tags, with a warning if the tags have several names. */
export const narrowOwn = (
  { registry }: Call,
  contenders: Contenders<Version>,
): Narrower<Version> => {
  const tagOf = ({ version, text }: Item<Version>): GitTag => splitGitTag(text, version, registry)
  const all = shortlistOf(contenders)
  const names = collectNames()
  const dotted = new Set<string>()
  let hasUnderscored = false
  return {
    add: (item) => {
      const tag = tagOf(item)
      all.add(item)
      names.add(nameKey(tag))
      if (isUnderscored(tag)) hasUnderscored = true
      else dotted.add(nameKey(tag))
    },
    finish: (again) => {
      if (names.count() === 1) return all
      const own = hasUnderscored ? shortlistOf(contenders) : all
      let skipped = ''
      // Whether a name is the repository's own shows only once all its tags are known.
      for (const item of hasUnderscored ? again : [])
        if (isOwnName(nameKey(tagOf(item)), dotted)) own.add(item)
        else skipped = ' Names with only tags like 1_2 were passed over.'
      warn(`The tags have several names: ${names.list()}.${skipped} Pick one with --package.`)
      return own
    },
  }
}
