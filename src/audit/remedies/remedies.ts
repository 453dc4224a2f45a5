// Finds the remedies for the faults of an audit. A remedy is a registry that gives an unknown
// suffix a meaning, and so may resolve a fault.
import { withDefinitions } from '../../registry/difference.js'
import { MAX_SPELLINGS } from '../../registry/edit.js'
import { defaultRegistry } from '../../registry/presets.js'
import { findTag, type Registry } from '../../registry/registry.js'
import type { AuditEntry } from '../entry.js'
import { hasPlain } from '../evidence.js'
import { isPresent, type Fault, type Remedy } from '../finding.js'
import type { SuffixFault } from '../suffixes.js'
import { effectsOn, type FindFaults } from './effects.js'
import { patchLevelRemedy } from './patch-levels.js'
import { openMeanings, settingFor, wordRemedies } from './words.js'

/**
 * The registry that remedies build on: the given registry, plus every tag that the versions carry.
 * They may have been parsed with another registry, and a remedy must not lose its tags.
 */
const registryBehind = (all: ReadonlyArray<AuditEntry>, given = defaultRegistry): Registry => {
  const tags = new Map(all.flatMap(({ version }) => version.tags.map((tag) => [tag.name, tag])))
  let registry = given
  for (const { type, name, weight } of tags.values()) {
    const known = findTag(registry, name)
    if (known?.name !== type || known.weight !== weight)
      registry = withDefinitions(registry, [{ name: type, weight, aliases: [name] }]) ?? registry
  }
  return registry
}

/** Gives a function that returns the remedies for one of `faults`, the best supported first. */
export const remediesFor = (
  all: ReadonlyArray<AuditEntry>,
  faults: ReadonlyArray<Fault | SuffixFault>,
  given: Registry | undefined,
  inOrder: boolean,
  findFaults: FindFaults,
): ((fault: Fault | SuffixFault) => Remedy[]) => {
  const registry = registryBehind(all, given)
  const patchLevels = patchLevelRemedy(all, faults, registry, findFaults)
  const effectOf = effectsOn(all, faults, findFaults)
  const setting = settingFor(all, registry, inOrder)
  // Each remedy holds a whole registry, so words are tried only for the first `MAX_SPELLINGS`
  // faults. No registry could hold more words than that anyway.
  const tried = new Set(faults.filter(isPresent).slice(0, MAX_SPELLINGS))
  return (fault) => {
    if (!('evidence' in fault)) return patchLevels(fault)
    const meanings = openMeanings(fault, setting)
    const { evidence } = fault
    // Letters that share their numbers, as in `1.1e` and `1.1f`, may be successive fixes.
    const mayBeFixes = evidence.parallel > 0 && !hasPlain(evidence)
    const mayBeStable = mayBeFixes || meanings.some((meaning) => meaning !== 'prerelease')
    const ofLetters = mayBeStable ? patchLevels(fault) : []
    const ofWords = tried.has(fault) ? wordRemedies(fault, meanings, setting, effectOf) : []
    return evidence.isExperiment ? [...ofWords, ...ofLetters] : [...ofLetters, ...ofWords]
  }
}
