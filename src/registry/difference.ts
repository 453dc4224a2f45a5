// Describes a registry of tags by what it adds to another registry. That is how the JSON form of a
// registry works: `{ "extends": "classic", "tags": [...] }`.
import { registerAll, type TagDefinition } from './edit.js'
import { classicRegistry, defaultRegistry, emptyRegistry, patchLevelRegistry } from './presets.js'
import type { Registry } from './registry.js'

/** The built-in registries, by the names that the JSON field `extends` uses for them. */
export const BASES = {
  default: defaultRegistry,
  classic: classicRegistry,
  empty: emptyRegistry,
  'patch-level': patchLevelRegistry,
}

/** The tags, weights and aliases that `registry` has and `base` lacks. */
export const additionsTo = (base: Registry, { tags }: Registry): TagDefinition[] => {
  const byName = new Map(base.tags.map((tag) => [tag.name, tag]))
  return tags.flatMap(({ name, weight, aliases: all }) => {
    const known = byName.get(name)
    const aliases = all.filter((alias) => !known?.aliases.includes(alias))
    if (aliases.length > 0) return [{ name, weight, aliases }]
    return known?.weight === weight ? [] : [{ name, weight }]
  })
}

/** Registers the definitions on top of `base`. Gives `undefined` if any of them is refused. */
export const withDefinitions = (
  base: Registry,
  definitions: ReadonlyArray<TagDefinition>,
): Registry | undefined => {
  const result = registerAll(base, definitions)
  return result._tag === 'Right' ? result.right : undefined
}

/** The shortest JSON form of a registry, found by trying each built-in registry as the base. */
export const shortestJson = (registry: Registry): object => {
  const forms = Object.entries(BASES).flatMap(([name, base]) => {
    const tags = additionsTo(base, registry)
    const made = withDefinitions(base, tags)
    if (!made || additionsTo(registry, made).length > 0) return []
    return [{ ...(name !== 'default' && { extends: name }), ...(tags.length > 0 && { tags }) }]
  })
  const lengthOf = (form: object): number => JSON.stringify(form).length
  return forms.reduce((best, form) => (lengthOf(form) < lengthOf(best) ? form : best))
}
