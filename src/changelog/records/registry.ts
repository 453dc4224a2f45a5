// Finds the registry that a changelog was parsed with. Queries parse their versions with that
// registry too, so that a tag such as `beta` means the same in a query and in the releases.
import { reread } from '../../parse/reread.js'
import { withParsedTags } from '../../registry/extend.js'
import { defaultRegistry, emptyRegistry } from '../../registry/presets.js'
import { findTag, listTags, makeRegistry, type Registry } from '../../registry/registry.js'
import { checkVersion, type Tag, type Version } from '../../version/version.js'
import type { Changelog } from './changelog.js'

const isDefault = (registry: Registry): boolean =>
  registry === defaultRegistry ||
  JSON.stringify(listTags(registry)) === JSON.stringify(listTags(defaultRegistry))

/** The `registry` field for a changelog, to spread into it. The default registry is left out. */
export const registryField = (registry: Registry): Pick<Changelog, 'registry'> =>
  isDefault(registry) ? {} : { registry }

const isDefaultTag = ({ type, name, weight }: Tag): boolean => {
  const known = findTag(defaultRegistry, name)
  return known?.name === type && known.weight === weight
}

/**
 * Gives the changelog's registry. JSON in formats 1 and 2 stores no registry, but the tags in its
 * releases may show that a custom registry was used. A registry is then rebuilt from the releases'
 * tags, the `parsed` tags of the caller's query and the default tags, in that order of priority.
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
