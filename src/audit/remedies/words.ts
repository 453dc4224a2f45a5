// Registers an unknown word with each meaning that it may have, and tries that on the list.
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
 * The first weight that fits the list best is taken. Most unfinished work belongs between `dev` and
 * `alpha`, and the other weights are the gaps between the built-in tags.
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
    'If the word is only a label, register it with the weight 0. All users would then get such a version, as the release with its numbers.',
}

/** What the trials of one audit share. */
export interface Setting {
  readonly registry: Registry
  readonly inOrder: boolean
  /** The versions without unknown words, by their numbers. */
  readonly siblings: ReadonlyMap<string, ReadonlyArray<AuditEntry>>
  /** Each word, once for every different suffix in which it stands. */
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

/** Of several words, those that other suffixes have too get their meaning from those. */
const wordsToRegister = ({ words, suffix }: AuditEntry, { uses, registry }: Setting): string[] => {
  const isOwn = (word: string): boolean =>
    suffix.kind === 'unfinished'
      ? saysUnfinished(word)
      : words.length === 1 || (uses.get(word)?.length === 1 && afterReleaseWords(word) !== '')
  return words.filter((word) => isOwn(word) && !findTag(registry, word))
}

/** The versions with the word, and others with the same numbers. No other order can change. */
const releasesWith = (entries: ReadonlyArray<AuditEntry>, { siblings }: Setting): AuditEntry[][] =>
  Array.from(groupBy(entries, numbersKey), ([key, own]) =>
    own.concat(siblings.get(key)?.slice(0, MAX_SIBLINGS) ?? []).sort((a, b) => a.index - b.index),
  )

/** The registry that makes the words known, and does the least harm to the order, if it does none. */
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

/** The meanings that the list and the words themselves allow. */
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
    // A stage is one word, but a label may be several, as `f-droid` is.
    if (words.length === 0 || (words.length > 1 && meaning !== 'label')) return []
    const registry = tryWeights(words, WEIGHTS[meaning], fault.evidence.entries, setting)
    if (!registry) return []
    return [{ meaning, registry, message: MESSAGES[meaning] + effectOf(registry, words) }]
  })
}
