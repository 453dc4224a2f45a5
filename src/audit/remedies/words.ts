// Makes remedies by registering an unknown word as a tag, once for each meaning that it may have,
// and trying each new registry on the list. A tag's weight gives its meaning: above 0 is a
// prerelease, below 0 is a fix, and 0 is a label that does not change the order.
import { withDefinitions } from '../../registry/difference.js'
import { findTag, type Registry } from '../../registry/registry.js'
import { saysUnfinished } from '../../suffix/name.js'
import { afterReleaseWords } from '../../suffix/release-words.js'
import { groupBy } from '../../support/list.js'
import { entryOf, knowsWordOf, numbersKey, type AuditEntry } from '../entry.js'
import { MAX_SIBLINGS } from '../evidence.js'
import { orderFaults } from '../faults.js'
import type { Remedy } from '../finding.js'
import type { SuffixFault } from '../suffixes.js'
import { meaningsFor, exceptionsAmong, type Meaning } from './meanings.js'

/**
 * The weights to try for each meaning. Of the weights that fit the list best, the first is taken. 7
 * comes first because most unfinished work belongs between `dev` (8) and `alpha` (6). The other
 * prerelease weights lie around `beta` (4) and `rc` (2), or before `dev`.
 */
const WEIGHTS: Record<Meaning, ReadonlyArray<number>> = {
  prerelease: [7, 5, 3, 1, 9],
  fix: [-1, -2],
  label: [0],
}

const MESSAGES: Record<Meaning, string> = {
  prerelease:
    'If the word marks a prerelease, register it with a weight above 0. Only those who take prereleases of that stage would then get such a version, and users of stable releases would not.',
  fix: 'If the word marks a fix of its release, register it with a weight below 0. All users would then get such a version, also those who have the release itself.',
  label:
    'If the word is only a label, register it with the weight 0. All users would then be offered such a version, as if it did not have the word.',
}

/** The data that is prepared once for an audit, and used for every word that is tried. */
export interface Setting {
  readonly registry: Registry
  readonly inOrder: boolean
  /** The versions without unknown words, by their numbers. */
  readonly siblings: ReadonlyMap<string, ReadonlyArray<AuditEntry>>
  /**
   * Maps each unknown word to a list with one item for every different suffix that has the word.
   * Only the length of the list is used.
   */
  readonly uses: ReadonlyMap<string, ReadonlyArray<string>>
}

export const settingFor = (
  all: ReadonlyArray<AuditEntry>,
  registry: Registry,
  inOrder: boolean,
): Setting => {
  const wordless = all.filter(({ words }) => words.length === 0)
  const suffixes = new Set(all.map(({ suffix }) => suffix.words))
  const words = [...suffixes].flatMap((suffix) => [...new Set(suffix.split(' '))])
  return {
    registry,
    inOrder,
    siblings: groupBy(wordless, numbersKey),
    uses: groupBy(words, (word) => word),
  }
}

/**
 * Picks the words of a suffix that a remedy should register. For unfinished work, they are the
 * words that say so, such as `test`. Of several other words, any word that also occurs in another
 * suffix is left out, because it gets its meaning from that suffix: with `-jre` in the list,
 * `-jre-foo` registers only `foo`.
 */
const wordsToRegister = ({ words, suffix }: AuditEntry, { uses, registry }: Setting): string[] => {
  const isOwn = (word: string): boolean =>
    suffix.kind === 'unfinished'
      ? saysUnfinished(word)
      : words.length === 1 || (uses.get(word)?.length === 1 && afterReleaseWords(word) !== '')
  return words.filter((word) => isOwn(word) && !findTag(registry, word))
}

/**
 * Groups the versions with the word by their numbers, and adds the versions that have the same
 * numbers and no unknown words. Registering the word can change the order only within these groups.
 */
const releasesWith = (entries: ReadonlyArray<AuditEntry>, { siblings }: Setting): AuditEntry[][] =>
  Array.from(groupBy(entries, numbersKey), ([key, own]) =>
    own.concat(siblings.get(key)?.slice(0, MAX_SIBLINGS) ?? []).sort((a, b) => a.index - b.index),
  )

/**
 * Registers the words with each weight in turn, and gives the registry that leaves the fewest
 * versions equal or out of order. Gives `undefined` if the words cannot be registered, or if even
 * the best registry leaves more such versions than before, beyond the forgiven one in ten.
 */
const tryWeights = (
  words: ReadonlyArray<string>,
  weights: ReadonlyArray<number>,
  entries: ReadonlyArray<AuditEntry>,
  setting: Setting,
): Registry | undefined => {
  const releases = releasesWith(entries, setting)
  const countFaults = (read: (entry: AuditEntry) => AuditEntry): number =>
    releases
      .flatMap((own) => orderFaults(own.map(read), setting.inOrder))
      .reduce((harmed, fault) => harmed + fault.entries.length - 1, 0)
  const allowed = countFaults((entry) => entry) + exceptionsAmong(entries.length)
  let best: { registry: Registry; faults: number } | undefined
  for (const weight of weights) {
    const registry = withDefinitions(
      setting.registry,
      words.map((name) => ({ name, weight })),
    )
    if (!registry || !entries.some((entry) => knowsWordOf(registry, entry))) break
    const faults = countFaults((entry) => entryOf(entry, registry))
    if (!best || faults < best.faults) best = { registry, faults }
    if (faults === 0) break
  }
  return best && best.faults <= allowed ? best.registry : undefined
}

/**
 * Gives the meanings that both the list and the words themselves allow. A word such as `test` can
 * only mark a prerelease, whatever the list shows.
 */
export const openMeanings = ({ entries, evidence }: SuffixFault, setting: Setting): Meaning[] => {
  const [{ suffix, words, reading }] = entries as [AuditEntry]
  if (suffix.kind === 'unfinished') return ['prerelease']
  if (reading.isDescribed) return []
  return meaningsFor(evidence, setting.inOrder).filter(
    (meaning) => meaning === 'prerelease' || !words.some(saysUnfinished),
  )
}

export const wordRemedies = (
  fault: SuffixFault,
  meanings: ReadonlyArray<Meaning>,
  setting: Setting,
  effectOf: (registry: Registry, words: ReadonlyArray<string>) => string,
): Remedy[] => {
  const words = wordsToRegister(fault.entries[0] as AuditEntry, setting)
  return meanings.flatMap((meaning) => {
    // A prerelease or a fix is marked by one word, but a label may be several, as `f-droid` is.
    if (words.length === 0 || (words.length > 1 && meaning !== 'label')) return []
    const registry = tryWeights(words, WEIGHTS[meaning], fault.evidence.entries, setting)
    if (!registry) return []
    return [{ meaning, registry, message: MESSAGES[meaning] + effectOf(registry, words) }]
  })
}
