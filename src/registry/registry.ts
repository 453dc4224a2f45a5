import type { Brand } from '../support/brand.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import type { Tag } from '../version/version.js'

/** A tag as a registry holds it, in lower case. */
export interface RegisteredTag {
  readonly name: string
  /** Higher is earlier. 0 is the release itself, and a negative weight comes after it. */
  readonly weight: number
  readonly aliases: ReadonlyArray<string>
}

/**
 * The words that count as tags, with their weights. It holds a list, because `Object.freeze` cannot
 * protect a `Map`.
 */
export interface Registry extends Brand {
  readonly tags: ReadonlyArray<RegisteredTag>
}

type Lookalike = Registry & Record<'suffix' | 'extends', unknown>

export const makeTag = (name: string, weight: number, ...aliases: string[]): RegisteredTag =>
  Object.freeze({ name, weight, aliases: Object.freeze(aliases) })

export const makeRegistry = (tags: ReadonlyArray<RegisteredTag>): Registry =>
  Object.freeze({ tags: Object.freeze(tags) }) as Registry

/** Throws for a value that is not a registry. A version and registry JSON have `tags` too, among other keys. */
export const checkRegistry = (registry: Registry): Registry => {
  const { tags, suffix, extends: base } = (registry as Unchecked<Lookalike>) ?? {}
  return tags && (suffix ?? base) === undefined && (tags.length === 0 || tags[0]?.aliases)
    ? registry
    : misuse('a registry like defaultRegistry', 'registerTag')
}

/** Finds a tag by its name or an alias, given in lower case. */
export const findTag = ({ tags }: Registry, spelling: string): RegisteredTag | undefined => {
  // Loops with an index, as `find` and `includes` are several times slower on a frozen list.
  for (let i = 0, tag; (tag = tags[i]); i++) {
    if (tag.name === spelling) return tag
    for (let j = 0; j < tag.aliases.length; j++) if (tag.aliases[j] === spelling) return tag
  }
  return undefined
}

/** The tag that the registry would parse from this name or alias, in any letter case, and a number. */
export const tagFrom = (registry: Registry, spelling: string, number: number): Tag | undefined => {
  const name = spelling.toLowerCase()
  const known = findTag(registry, name)
  return known && { type: known.name, name, number, extra: [], weight: known.weight }
}

/** Gives the tags of a registry, earliest first. Tags of equal weight are ordered by name. */
export const listTags = (registry: Registry): ReadonlyArray<RegisteredTag> =>
  Object.freeze(
    [...checkRegistry(registry).tags].sort(
      (a, b) => b.weight - a.weight || (a.name < b.name ? -1 : 1),
    ),
  )

/** The smallest registry that reads these parsed tags again as they are. */
export const registryOf = (tags: ReadonlyArray<Pick<Tag, 'type' | 'name' | 'weight'>>): Registry =>
  makeRegistry(tags.map(({ type, name, weight }) => makeTag(type, weight, name)))
