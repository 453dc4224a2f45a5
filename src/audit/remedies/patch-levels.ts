// Tries `patchLevelRegistry`. It changes the meaning of every letter, so the whole list must gain by it.
import { additionsTo, withDefinitions } from '../../registry/difference.js'
import { defaultRegistry, patchLevelRegistry } from '../../registry/presets.js'
import type { Registry } from '../../registry/registry.js'
import { hasCountedLetter } from '../../suffix/letters.js'
import { compareAsUpdates, isRelease, readsAsFinal } from '../../compare/reading.js'
import { entryOf, knowsWordOf, type AuditEntry } from '../entry.js'
import type { Fault, Remedy } from '../finding.js'
import { describeEffect, type FindFaults } from './effects.js'

const MESSAGE =
  'If a letter, "patch" or "hotfix" behind the numbers marks a fix of that release, use the patch-level tags. All users would then get such versions, and also any that you write like 2.0b1.'

const mends = ({ _tag, entries }: Fault, registry: Registry): boolean => {
  if (_tag === 'UnknownSuffix') return entries.every((entry) => knowsWordOf(registry, entry))
  if (_tag !== 'OutOfOrder') return false
  const [higher, later] = entries.map((entry) => entryOf(entry, registry)) as [
    AuditEntry,
    AuditEntry,
  ]
  return compareAsUpdates(later.reading, higher.reading) > 0
}

/** However many findings it would mend, it must not send a `9.0b1` to stable users. */
const releasesStage = (entry: AuditEntry, again: AuditEntry): boolean =>
  !readsAsFinal(entry.reading) && isRelease(again.reading) && hasCountedLetter(again.version)

/** Gives the remedy for each fault that it mends. `faults` has all of the list, the accepted too. */
export const patchLevelRemedy = (
  all: ReadonlyArray<AuditEntry>,
  faults: ReadonlyArray<Fault>,
  own: Registry,
  findFaults: FindFaults,
): ((fault: Fault) => Remedy[]) => {
  const registry = withDefinitions(patchLevelRegistry, additionsTo(defaultRegistry, own))
  if (!registry) return () => []
  const mended = new Set(faults.filter((fault) => !fault.isPast && mends(fault, registry)))
  if (mended.size === 0) return () => []
  const again = all.map((entry) => entryOf(entry, registry))
  if (all.some((entry) => releasesStage(entry, again[entry.index] as AuditEntry))) return () => []
  const remaining = findFaults(again)
  if (remaining.length >= faults.length) return () => []
  const message = MESSAGE + describeEffect(faults, remaining)
  return (fault) => (mended.has(fault) ? [{ meaning: 'patch levels', registry, message }] : [])
}
