// Tries `patchLevelRegistry` as a remedy. That registry reads a letter as a fix, as in `1.1.1k`. It
// changes the meaning of every letter, so it is offered only if the whole list has fewer faults
// with it.
import { additionsTo, withDefinitions } from '../../registry/difference.js'
import { defaultRegistry, patchLevelRegistry } from '../../registry/presets.js'
import type { Registry } from '../../registry/registry.js'
import { hasCountedLetter } from '../../suffix/letters.js'
import { compareAsUpdates, isRelease, readsAsFinal } from '../../compare/reading.js'
import { entryOf, knowsWordOf, type AuditEntry } from '../entry.js'
import { isPresent, type Fault, type Remedy } from '../finding.js'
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

/**
 * Whether the patch-level registry turns a likely prerelease such as `9.0b1` into a release.
 * `again` is the entry as that registry reads it. Users of stable releases would then get the
 * prerelease, so the remedy is ruled out, however many findings it would resolve.
 */
const releasesStage = (entry: AuditEntry, again: AuditEntry): boolean =>
  !readsAsFinal(entry.reading) && isRelease(again.reading) && hasCountedLetter(again.version)

/**
 * Gives a function that returns the patch-level remedy for a fault that it resolves, and an empty
 * list for any other. `faults` must be all that `findFaults` gives for `all`, including faults that
 * are not reported, because the counts before and after the remedy are compared.
 */
export const patchLevelRemedy = (
  all: ReadonlyArray<AuditEntry>,
  faults: ReadonlyArray<Fault>,
  own: Registry,
  findFaults: FindFaults,
): ((fault: Fault) => Remedy[]) => {
  // Merging a large registry takes time, which is wasted if no fault has a word that patch levels know.
  const mayBeMended = (fault: Fault): boolean =>
    fault._tag === 'OutOfOrder' || mends(fault, patchLevelRegistry)
  if (!faults.some(mayBeMended)) return () => []
  const registry = withDefinitions(patchLevelRegistry, additionsTo(defaultRegistry, own))
  if (!registry) return () => []
  const mended = new Set(faults.filter((fault) => isPresent(fault) && mends(fault, registry)))
  if (mended.size === 0) return () => []
  const again = all.map((entry) => entryOf(entry, registry))
  if (all.some((entry) => releasesStage(entry, again[entry.index] as AuditEntry))) return () => []
  const remaining = findFaults(again)
  if (remaining.length >= faults.length) return () => []
  const message = MESSAGE + describeEffect(faults, remaining)
  return (fault) => (mended.has(fault) ? [{ meaning: 'patch levels', registry, message }] : [])
}
