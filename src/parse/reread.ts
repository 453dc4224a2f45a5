import { withParsedTags } from '../registry/extend.js'
import type { Registry } from '../registry/registry.js'
import { checkVersion, type Version } from '../version/version.js'
import { readVersion } from './parse.js'

/**
 * Parses a version again with `registry`, which decides which words are tags (such as `rc`) and how
 * they are ordered. A tag that the version has and `registry` lacks stays a tag, because a
 * prerelease could otherwise be mistaken for its release.
 */
export const reread = (version: Version, registry: Registry): Version => {
  if (checkVersion(version).suffix === '') return version
  const again = readVersion(version.original, withParsedTags(registry, version.tags))
  return again._tag === 'Right' ? again.right : version
}
