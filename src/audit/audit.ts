import { checkRegistry, type Registry } from '../registry/registry.js'
import { emptyList, freezeList } from '../support/list.js'
import { checkOptions } from '../support/misuse.js'
import { checkVersions, type Version } from '../version/version.js'
import { entriesOf } from './entry.js'
import { faultsIn } from './faults.js'
import { findingOf, type Finding } from './finding.js'
import { numberFaults, type NumberOf } from './numbers.js'
import type { FindFaults } from './remedies/effects.js'
import { remediesFor } from './remedies/remedies.js'

/** The options of `auditVersions`. */
export interface AuditOptions {
  /** Says that the list is in the order of release, the oldest first. */
  readonly inOrder?: boolean | undefined
  /** A build number function in its form for a pipe, such as `buildNumberBy(formula)`. */
  readonly numberOf?: NumberOf | undefined
  /** The versions that are history. A finding needs another version, or a word that none of them has. */
  readonly accepted?: ReadonlyArray<Version> | undefined
  /** It reads the words of every version, and each remedy builds on it. */
  readonly registry?: Registry | undefined
}

/**
 * Finds where the guesses of the lenient parser are wrong or in doubt for one project's versions.
 * The list is empty if all is well.
 *
 * @example auditVersions({ inOrder: true })(versions) // for 4.2.4 and 4.2.4a: one OutOfOrder
 */
export const auditVersions = (
  options: AuditOptions = {},
): ((versions: ReadonlyArray<Version>) => ReadonlyArray<Finding>) => {
  checkOptions(options, { inOrder: 'boolean', numberOf: 'function' })
  const { inOrder = false, numberOf, accepted = emptyList, registry } = options
  checkVersions(accepted)
  if (registry !== undefined) checkRegistry(registry)
  return (versions) => {
    const entries = entriesOf(checkVersions(versions), accepted, registry)
    const findFaults: FindFaults = (list) => faultsIn(list, inOrder)
    const faults = findFaults(entries)
    const present = faults
      .concat(numberOf ? numberFaults(entries, numberOf) : [])
      .filter(({ isPast }) => !isPast)
    if (present.length === 0) return emptyList
    const remediesOf = remediesFor(entries, faults, registry, inOrder, findFaults)
    return freezeList(present.map((fault) => findingOf(fault, remediesOf(fault))))
  }
}
