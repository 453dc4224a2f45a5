// A registry as its difference from another.
import { registerTag, type TagDefinition } from './edit.js'
import { classicRegistry, defaultRegistry, emptyRegistry, patchLevelRegistry } from './presets.js'
import type { Registry } from './registry.js'

/** The registries that registry JSON can extend, by their names there. */
export const BASES = {
  default: defaultRegistry,
  classic: classicRegistry,
  empty: emptyRegistry,
  'patch-level': patchLevelRegistry,
}

/** The tags, weights and aliases that `registry` has and `base` lacks. */
export const additionsTo = (base: Registry, { tags }: Registry): TagDefinition[] =>
  tags.flatMap(({ name, weight, aliases: all }) => {
    const known = base.tags.find((tag) => tag.name === name)
    const aliases = all.filter((alias) => !known?.aliases.includes(alias))
    if (aliases.length > 0) return [{ name, weight, aliases }]
    return known?.weight === weight ? [] : [{ name, weight }]
  })

/** Gives nothing if `base` refuses one of the definitions. */
export const withDefinitions = (
  base: Registry,
  definitions: ReadonlyArray<TagDefinition>,
): Registry | undefined => {
  let registry = base
  for (const definition of definitions) {
    const next = registerTag(definition)(registry)
    if (next._tag === 'Left') return undefined
    registry = next.right
  }
  return registry
}

/** The shortest registry JSON that means this registry. */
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
