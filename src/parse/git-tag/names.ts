// Checks on the name of a git tag, which is the word before its version: `pkg` in `pkg-1.2.3`.
import { nameKey, type GitTag } from './git-tag.js'
import { findTag, type Registry } from '../../registry/registry.js'

/**
 * Whether the name of a git tag is a prerelease word, as in `rc-34.1.0`. The version of such a tag
 * is 34.1.0, which would be mistaken for a release. A name that is a single letter or is followed
 * by `@` does not count, because it is more likely a package.
 */
export const isNamedAsPrerelease = (tag: GitTag, registry: Registry): boolean => {
  const name = nameKey(tag)
  return name.length > 1 && !tag.prefix.endsWith('@') && (findTag(registry, name)?.weight ?? 0) > 0
}

/**
 * Whether a new git tag has a name that no other tag has, which suggests a typo such as
 * `relase-5.2.4`. A project's first tag may have any name. `otherNames` holds the `nameKey` of each
 * other tag.
 */
export const hasNewName = (tag: GitTag, otherNames: ReadonlySet<string>): boolean =>
  otherNames.size > 0 && !otherNames.has(nameKey(tag))
