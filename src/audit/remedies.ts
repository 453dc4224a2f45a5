// Tries the usual remedies on a finding, so that only one that works is advised.
import { gt } from '../compare/compare.js'
import { readVersion } from '../parse/parse.js'
import { registerTag, type TagDefinition } from '../registry/edit.js'
import { patchLevelRegistry } from '../registry/presets.js'
import type { Registry } from '../registry/registry.js'
import { isFinal } from '../suffix/final.js'
import { readSuffix } from '../suffix/suffix.js'
import type { Version } from '../version/version.js'
import type { Finding } from './finding.js'

const readWith = (registry: Registry, { original }: Version): Version | undefined => {
  const version = readVersion(original, registry)
  return version._tag === 'Right' ? version.right : undefined
}

/** Whether `patchLevelRegistry` takes the suffix for a fix, and so mends the finding. */
export const isMendedByPatchLevels = ({ _tag, versions }: Finding): boolean => {
  const [first, second] = versions
    .slice(0, 2)
    .map((version) => readWith(patchLevelRegistry, version))
  if (!first) return false
  if (_tag === 'UnknownSuffix') return isFinal(first)
  return _tag === 'OutOfOrder' && second !== undefined && gt(second, first)
}

/** Where most tags for unfinished work belong: before `alpha`, and after `dev`. */
const PRERELEASE_WEIGHT = 7

/** The tag that would make the suffix of a finding known, if one tag would. */
export const tagToRegister = (
  { _tag, versions: [example] }: Finding,
  registry: Registry,
): TagDefinition | undefined => {
  if (_tag !== 'UnknownSuffix' || !example) return undefined
  const tag = { name: readSuffix(example).words, weight: PRERELEASE_WEIGHT }
  const extended = registerTag(tag)(registry)
  const again = extended._tag === 'Right' ? readWith(extended.right, example) : undefined
  return again && again.tags.length > example.tags.length ? tag : undefined
}
