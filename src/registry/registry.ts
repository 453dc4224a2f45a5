import type { Brand } from '../support/brand.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import type { Tag } from '../version/version.js'

/** A tag as a registry holds it. Its name and its aliases are in lower case. */
export interface RegisteredTag {
  readonly name: string
  /**
   * The tag's position in the order. A higher weight is earlier, 0 is the release itself, and a
   * negative weight comes after the release.
   */
  readonly weight: number
  readonly aliases: ReadonlyArray<string>
}

/**
 * A registry says which words of a version are tags (release stages such as `beta`), and how the
 * tags are ordered. It holds them in a list, because `Object.freeze` cannot protect a `Map`.
 */
export interface Registry extends Brand {
  readonly tags: ReadonlyArray<RegisteredTag>
}

type Lookalike = Registry & Record<'suffix' | 'extends', unknown>

export const makeTag = (name: string, weight: number, ...aliases: string[]): RegisteredTag =>
  Object.freeze({ name, weight, aliases: Object.freeze(aliases) })

export const makeRegistry = (tags: ReadonlyArray<RegisteredTag>): Registry =>
  Object.freeze({ tags: Object.freeze(tags) }) as Registry

/**
 * Throws for a value that is not a registry. A version and the JSON form of a registry also have
 * `tags`, so their fields `suffix` and `extends` are used to rule them out.
 */
export const checkRegistry = (registry: Registry): Registry => {
  const { tags, suffix, extends: base } = (registry as Unchecked<Lookalike>) ?? {}
  return tags && (suffix ?? base) === undefined && (tags.length === 0 || tags[0]?.aliases)
    ? registry
    : misuse('a registry like defaultRegistry', 'registerTag')
}

/** Finds a tag by its name or an alias, given in lower case. */
export const findTag = ({ tags }: Registry, spelling: string): RegisteredTag | undefined => {
  // These loops use an index, because `find` and `includes` are several times slower on a frozen
  // array.
  for (let i = 0, tag; (tag = tags[i]); i++) {
    if (tag.name === spelling) return tag
    for (let j = 0; j < tag.aliases.length; j++) if (tag.aliases[j] === spelling) return tag
  }
  return undefined
}

/**
 * Builds the `Tag` that parsing this name or alias and this number would give. The letter case is
 * ignored. Gives `undefined` if the registry does not know the word.
 */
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

/**
 * Builds a registry of only these parsed tags. With it, a version's text can be parsed again
 * without the registry that first parsed it.
 */
export const registryOf = (tags: ReadonlyArray<Pick<Tag, 'type' | 'name' | 'weight'>>): Registry =>
  makeRegistry(tags.map(({ type, name, weight }) => makeTag(type, weight, name)))
