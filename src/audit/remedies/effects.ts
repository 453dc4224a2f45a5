// Counts the new findings that a remedy (a changed registry) would cause. For example, once `ose`
// is registered as a mere label, `2.1-ose` and `2.1` are reported as the same version.
import type { Registry } from '../../registry/registry.js'
import { entryOf, type AuditEntry } from '../entry.js'
import { isPresent, type Fault } from '../finding.js'

/**
 * Finds the faults that a registry can change. The result may include faults that are marked
 * `isPast`, which belong to the accepted history and are not reported.
 */
export type FindFaults = (entries: ReadonlyArray<AuditEntry>) => ReadonlyArray<Fault>

/**
 * The most versions that are audited again, summed over all remedies. Counting the findings of one
 * remedy audits the whole list again, and this many versions take about a second.
 */
const MAX_VERSIONS_TO_AUDIT_AGAIN = 100_000

const NOT_COUNTED = ' The list is too long to count the findings that this may bring.'

const keyOf = ({ _tag, entries }: Fault): string =>
  `${_tag} ${entries.map(({ index }) => index).join()}`

/**
 * Gives the last sentence of a remedy's message, which counts the new findings that the remedy
 * causes. Gives an empty text if it causes none.
 */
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
