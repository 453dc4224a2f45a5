import { withParsedTags } from '../registry/extend.js'
import type { Registry } from '../registry/registry.js'
import { checkVersion, type Version } from '../version/version.js'
import { readVersion } from './parse.js'

/**
 * The version as `registry` reads its words, whichever registry parsed it. A tag that the registry
 * lacks stays a tag, because a prerelease would otherwise pass for its release.
 */
export const reread = (version: Version, registry: Registry): Version => {
  if (checkVersion(version).suffix === '') return version
  const again = readVersion(version.original, withParsedTags(registry, version.tags))
  return again._tag === 'Right' ? again.right : version
}
