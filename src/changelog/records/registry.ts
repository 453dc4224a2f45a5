// The registry of a changelog reads the words of every version that a query is given.
import { reread } from '../../parse/reread.js'
import { withParsedTags } from '../../registry/extend.js'
import { defaultRegistry, emptyRegistry } from '../../registry/presets.js'
import { findTag, listTags, makeRegistry, type Registry } from '../../registry/registry.js'
import { checkVersion, type Tag, type Version } from '../../version/version.js'
import type { Changelog } from './changelog.js'

const isDefault = (registry: Registry): boolean =>
  registry === defaultRegistry ||
  JSON.stringify(listTags(registry)) === JSON.stringify(listTags(defaultRegistry))

/** The field `registry` of a changelog that this registry has read. The default one is left out. */
export const registryField = (registry: Registry): Pick<Changelog, 'registry'> =>
  isDefault(registry) ? {} : { registry }

const isDefaultTag = ({ type, name, weight }: Tag): boolean => {
  const known = findTag(defaultRegistry, name)
  return known?.name === type && known.weight === weight
}

/**
 * JSON of formats 1 and 2 names no registry, but the tags of its releases may show that it was not
 * the default one. Then those tags come first, and next those that the caller has `parsed`.
 */
export const registryFor = (
  { registry, releases }: Changelog,
  parsed: ReadonlyArray<Tag> = [],
): Registry => {
  if (registry) return registry
  if (releases.every(({ version }) => version.tags.every(isDefaultTag))) return defaultRegistry
  const shown = releases.flatMap(({ version }) => version.tags).concat(parsed)
  return makeRegistry([...withParsedTags(emptyRegistry, shown).tags, ...defaultRegistry.tags])
}

export const rereadFor = (changelog: Changelog, version: Version): Version =>
  reread(version, registryFor(changelog, checkVersion(version).tags))
