import { checkRegistry, type Registry } from '../registry/registry.js'
import { emptyList, freezeList } from '../support/list.js'
import { checkOptions } from '../support/misuse.js'
import { checkVersions, type Version } from '../version/version.js'
import { entriesOf } from './entry.js'
import { faultsIn } from './faults.js'
import { findingOf, isPresent, type Finding } from './finding.js'
import { numberFaults, type NumberOf } from './numbers.js'
import type { FindFaults } from './remedies/effects.js'
import { remediesFor } from './remedies/remedies.js'

/** These options tell `auditVersions` more about the list, and turn on further checks. */
export interface AuditOptions {
  /**
   * Set this to true if the list is in the order of release, the oldest first. The audit then also
   * reports versions that are out of order. The default is false.
   */
  readonly inOrder?: boolean | undefined
  /**
   * This function gives the build number of a version, as `buildNumberBy(formula)` does. The audit
   * then also reports versions that get no number or share one. By default, numbers are not
   * checked.
   */
  readonly numberOf?: NumberOf | undefined
  /**
   * These versions are accepted as history. A finding is left out if all its versions are accepted,
   * or if it is about unknown words that accepted versions have too. By default, none is accepted.
   */
  readonly accepted?: ReadonlyArray<Version> | undefined
  /**
   * Every version is parsed again with this registry, and each remedy builds on it. By default, the
   * versions keep the tags that they were parsed with, and remedies build on `defaultRegistry`.
   */
  readonly registry?: Registry | undefined
}

/**
 * Checks all versions of one project for cases in which the lenient parser's guesses are wrong or
 * in doubt, such as an unknown suffix or two spellings of one version. It gives a list of findings,
 * which is empty if all is well.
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
    const present = faults.concat(numberOf ? numberFaults(entries, numberOf) : []).filter(isPresent)
    if (present.length === 0) return emptyList
    const remediesOf = remediesFor(entries, faults, registry, inOrder, findFaults)
    return freezeList(present.map((fault) => findingOf(fault, remediesOf(fault))))
  }
}
