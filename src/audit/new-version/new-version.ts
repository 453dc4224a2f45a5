import { compareBuild } from '../../compare/compare.js'
import { order } from '../../compare/steps.js'
import { checkRegistry, type Registry } from '../../registry/registry.js'
import { freezeList } from '../../support/list.js'
import { checkOptions } from '../../support/misuse.js'
import { checkVersion, checkVersions, type Version } from '../../version/version.js'
import type { AuditOptions } from '../audit.js'
import { entriesOf, entryOf, type AuditEntry } from '../entry.js'
import { faultsIn } from '../faults.js'
import { findingOf, isPresent, type Fault, type Finding } from '../finding.js'
import { numberFaults } from '../numbers.js'
import { remediesFor } from '../remedies/remedies.js'
import { skippedNumbers } from './skipped.js'

/** `auditNewVersion` takes the options `registry` and `numberOf`, as `auditVersions` does. */
export type NewVersionOptions = Pick<AuditOptions, 'registry' | 'numberOf'>

/**
 * A `NewVersionFinding` is a problem with a new version. It is like a `Finding`, but its `_tag` may
 * also be `Skipped`.
 */
export interface NewVersionFinding extends Omit<Finding, '_tag'> {
  /** `Skipped` is for a number that jumps further than the project's numbers usually do. */
  readonly _tag: Finding['_tag'] | 'Skipped'
}

/**
 * Turns the history into entries that are accepted, so that their own faults are not reported. They
 * are sorted in ascending order, so that the order of the caller's list does not matter.
 */
const ascendingEntries = (history: ReadonlyArray<Version>, registry?: Registry): AuditEntry[] =>
  entriesOf(history, history, registry)
    .sort((a, b) => compareBuild(a.version, b.version) || order(a.given.original, b.given.original))
    .map((entry, index) => ({ ...entry, index }))

/**
 * Finds the faults that involve the new version. If that version exists already, it is also below
 * the versions that followed it, but this is not worth a second finding.
 */
const faultsOfNew = (entries: ReadonlyArray<AuditEntry>): Fault[] => {
  // All other versions are accepted, so only the faults that involve the new one are present.
  const faults = faultsIn(entries, true).filter(isPresent)
  const exists = faults.some(({ _tag }) => _tag === 'SameVersion')
  return exists ? faults.filter(({ _tag }) => _tag !== 'OutOfOrder') : faults
}

/**
 * Checks one new version against all the others of a project, which may be in any order. It gives
 * only the findings that involve the new version, so the list is empty if that version is right.
 *
 * @example auditNewVersion(history)(version) // for 1.21.0 after 1.1.0 and 1.2.0: one Skipped
 */
export const auditNewVersion = (
  history: ReadonlyArray<Version>,
  options: NewVersionOptions = {},
): ((version: Version) => ReadonlyArray<NewVersionFinding>) => {
  checkOptions(options, { numberOf: 'function' })
  const { registry, numberOf } = options
  if (registry !== undefined) checkRegistry(registry)
  const earlier = ascendingEntries(checkVersions(history), registry)
  return (version) => {
    const given = checkVersion(version)
    const added = entryOf({ given, index: earlier.length, isAccepted: false }, registry)
    const entries = [...earlier, added]
    const faults = faultsOfNew(entries)
    const remediesOf =
      faults.length > 0 ? remediesFor(entries, faults, registry, true, faultsOfNew) : () => []
    const withoutRemedy = [
      ...skippedNumbers(earlier, added),
      ...(numberOf ? numberFaults(entries, numberOf).filter(isPresent) : []),
    ]
    return freezeList([
      ...faults.map((fault) => findingOf(fault, remediesOf(fault))),
      ...withoutRemedy.map((fault) => findingOf<NewVersionFinding['_tag']>(fault, [])),
    ])
  }
}
