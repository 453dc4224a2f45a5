import { nameKey, type GitTag } from './git-tag.js'
import { findTag, type Registry } from '../../registry/registry.js'

/**
 * Whether the name of a git tag is a prerelease tag, as in `rc-34.1.0`, whose version then passes for
 * a release. A single letter is more likely a package, and so is any name before an `@`.
 */
export const isNamedAsPrerelease = (tag: GitTag, registry: Registry): boolean => {
  const name = nameKey(tag)
  return name.length > 1 && !tag.prefix.endsWith('@') && (findTag(registry, name)?.weight ?? 0) > 0
}

/**
 * Whether a new git tag has a name that none of the others has, as the typo `relase-5.2.4` does. A
 * project's first tag may have any name. `otherNames` are keys from `nameKey`.
 */
export const hasNewName = (tag: GitTag, otherNames: ReadonlySet<string>): boolean =>
  otherNames.size > 0 && !otherNames.has(nameKey(tag))
