// Extends a registry with the tags (such as `rc`) of a version that another registry has parsed.
import type { Tag } from '../version/version.js'
import { findTag, makeRegistry, makeTag, type Registry } from './registry.js'

/**
 * Adds one parsed tag, unless the registry knows the word that was written. If the registry knows
 * the tag's `type`, the word becomes an alias of that tag, and is ordered by the registry's weight.
 */
const withSpelling = (registry: Registry, { type, name, weight }: Tag): Registry => {
  if (findTag(registry, name)) return registry
  const known = findTag(registry, type)
  const tag = known
    ? makeTag(known.name, known.weight, ...known.aliases, name)
    : makeTag(type, weight, ...(name === type ? [] : [name]))
  return makeRegistry([...registry.tags.filter((other) => other !== known), tag])
}

/**
 * Adds each parsed tag that the registry lacks. If it lacks none, the same registry object is
 * returned.
 */
export const withParsedTags = (registry: Registry, tags: ReadonlyArray<Tag>): Registry =>
  tags.reduce(withSpelling, registry)
