import type { Tag } from '../version/version.js'
import { findTag, makeRegistry, makeTag, type Registry } from './registry.js'

/** A new spelling of a known tag becomes its alias, and so gets the registry's weight. */
const withSpelling = (registry: Registry, { type, name, weight }: Tag): Registry => {
  if (findTag(registry, name)) return registry
  const known = findTag(registry, type)
  const tag = known
    ? makeTag(known.name, known.weight, ...known.aliases, name)
    : makeTag(type, weight, ...(name === type ? [] : [name]))
  return makeRegistry([...registry.tags.filter((other) => other !== known), tag])
}

/** The registry, with those of the parsed tags that it lacks. It is the same value if it lacks none. */
export const withParsedTags = (registry: Registry, tags: ReadonlyArray<Tag>): Registry =>
  tags.reduce(withSpelling, registry)
