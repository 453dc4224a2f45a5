import type { AuditEntry } from './entry.js'
import type { Fault } from './finding.js'
import { outOfOrder, sameVersions } from './order.js'
import { unknownSuffixes, type SuffixFault } from './suffixes.js'

export const orderFaults = (entries: ReadonlyArray<AuditEntry>, inOrder: boolean): Fault[] =>
  sameVersions(entries).concat(inOrder ? outOfOrder(entries) : [])

/** All that a registry can change, the accepted history included. */
export const faultsIn = (
  entries: ReadonlyArray<AuditEntry>,
  inOrder: boolean,
): Array<Fault | SuffixFault> => [...unknownSuffixes(entries), ...orderFaults(entries, inOrder)]
