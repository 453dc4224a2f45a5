import type { AuditEntry } from './entry.js'
import type { Fault } from './finding.js'
import { outOfOrder, sameVersions } from './order.js'
import { unknownSuffixes, type SuffixFault } from './suffixes.js'

export const orderFaults = (entries: ReadonlyArray<AuditEntry>, inOrder: boolean): Fault[] =>
  sameVersions(entries).concat(inOrder ? outOfOrder(entries) : [])

/**
 * Finds all faults that a different registry could change: unknown suffixes, equal versions and
 * versions out of order. Faults among the versions that the caller has accepted are included.
 */
export const faultsIn = (
  entries: ReadonlyArray<AuditEntry>,
  inOrder: boolean,
): Array<Fault | SuffixFault> => [...unknownSuffixes(entries), ...orderFaults(entries, inOrder)]
