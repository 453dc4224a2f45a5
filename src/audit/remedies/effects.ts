// A remedy can uncover findings: once `-ose` is a label, `2.1-ose` and `2.1` are the same version.
import type { Registry } from '../../registry/registry.js'
import { entryOf, type AuditEntry } from '../entry.js'
import type { Fault } from '../finding.js'

/** Finds the faults that a registry can change, those of the accepted history included. */
export type FindFaults = (entries: ReadonlyArray<AuditEntry>) => ReadonlyArray<Fault>

/** Each count audits the whole list again. This many versions in all take about a second. */
const MAX_VERSIONS_TO_AUDIT_AGAIN = 100_000

const NOT_COUNTED = ' The list is too long to count the findings that this may bring.'

const keyOf = ({ _tag, entries }: Fault): string =>
  `${_tag} ${entries.map(({ index }) => index).join()}`

const isPresent = ({ isPast }: Fault): boolean => !isPast

/** The sentence that ends the message of a remedy if it brings new findings, or else an empty text. */
export const describeEffect = (
  faultsBefore: ReadonlyArray<Fault>,
  faultsAfter: ReadonlyArray<Fault>,
): string => {
  const [before, after] = [faultsBefore.filter(isPresent), faultsAfter.filter(isPresent)]
  const known = new Set(before.map(keyOf))
  const count = after.filter((fault) => !known.has(keyOf(fault))).length
  return count === 0
    ? ''
    : ` It brings ${count} new ${count === 1 ? 'finding' : 'findings'}, so that these versions have ${after.length} in place of ${before.length}.`
}

/** Gives a function that describes the effect of a registry which adds `words` as tags. */
export const effectsOn = (
  all: ReadonlyArray<AuditEntry>,
  faults: ReadonlyArray<Fault>,
  findFaults: FindFaults,
): ((registry: Registry, words: ReadonlyArray<string>) => string) => {
  let budget = MAX_VERSIONS_TO_AUDIT_AGAIN
  return (registry, words) => {
    if (all.length > budget) return NOT_COUNTED
    budget -= all.length
    const again = all.map((entry) =>
      entry.words.some((word) => words.includes(word)) ? entryOf(entry, registry) : entry,
    )
    return describeEffect(faults, findFaults(again))
  }
}
