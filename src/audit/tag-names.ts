import { nameKey, type GitTag } from '../parse/git-tag/git-tag.js'
import { findTag, type Registry } from '../registry/registry.js'

/**
 * Whether the name of a git tag is a prerelease tag, as in `rc-34.1.0`, whose version then passes for
 * a release. A single letter is more likely a package, and so is any name before an `@`.
 */
export const isNamedAsPrerelease = (tag: GitTag, registry: Registry): boolean => {
  const name = nameKey(tag)
  return name.length > 1 && !tag.prefix.endsWith('@') && (findTag(registry, name)?.weight ?? 0) > 0
}
