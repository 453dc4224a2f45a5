// Gathers the evidence that a list of versions gives about the meaning of an unknown word, such as
// the `foo` of `1.1-foo`. Two versions are twins if they differ only in unknown words, as
// `1.1-foo`, `1.1-bar` and `1.1` do. A plain release is a release without unknown words, and a
// version's own plain release is its twin without the word, here `1.1`.
import { sortKey } from '../compare/sort-key.js'
import { compareNumbers } from '../compare/steps.js'
import { isHarmless } from '../suffix/final.js'
import { withoutBranch } from '../suffix/release-words.js'
import { groupBy } from '../support/list.js'
import { isRelease } from '../compare/reading.js'
import { numbersKey, type AuditEntry } from './entry.js'

/** What the list shows about the versions that have one unknown word. */
export interface Evidence {
  /**
   * The versions that the counts below are about. They are all versions with the word, or only
   * those above the highest plain release if `hasOutlivedPlain` is true.
   */
  readonly entries: ReadonlyArray<AuditEntry>
  /**
   * Whether the project has switched to the word for good. That is so if the word occurs with more
   * than `MAX_AWAITED` different version numbers that are above every plain release in the list.
   */
  readonly hasOutlivedPlain: boolean
  /** How many of `entries` come before their plain release in the list, as a prerelease would. */
  readonly beforePlain: number
  /** How many of `entries` come after their plain release in the list, as a fix would. */
  readonly afterPlain: number
  /** How many of `entries` have no plain release, but a twin with other unknown words. */
  readonly parallel: number
  /**
   * Whether the word names one of several parallel releases, as `jre` does beside `android`. Some
   * version with the word must have no plain release, but a twin with another word, and both words
   * must recur over several releases. `1.1e` and `1.1f` are twins too, but their letters do not
   * recur.
   */
  readonly isVariant: boolean
  /**
   * Whether the word looks like a one-off: only one version has it, that version has no twin, and
   * the project goes on with plain releases, or can be expected to.
   */
  readonly isExperiment: boolean
}

/**
 * The most versions with the same numbers that one version is compared with. The limit keeps the
 * work linear when thousands of versions have the same numbers.
 */
export const MAX_SIBLINGS = 32

const twinKey = ({ version }: AuditEntry): string => sortKey(withoutBranch(version))

const hasWordsOf = (entry: AuditEntry, { words }: AuditEntry): boolean =>
  words.every((word) => entry.words.includes(word))

/**
 * Whether `twin` is the same version without the unknown word, as `1.1` is for `1.1-foo`, and
 * `1.1-jre` is for `1.1-jre-foo`.
 */
const isPlainOf = (entry: AuditEntry, twin: AuditEntry): boolean =>
  isHarmless(twin.suffix) ||
  (twin.suffix.kind === 'variant' && hasWordsOf(entry, twin) && !hasWordsOf(twin, entry))

const isParallelTo = (entry: AuditEntry, twin: AuditEntry): boolean =>
  twin.suffix.kind === 'variant' &&
  twin.suffix.variant !== entry.suffix.variant &&
  !hasWordsOf(twin, entry)

/**
 * How many version numbers in a row may have prereleases while none of them is finished, as with
 * `1.1-foo` and `1.2-foo`. A word that goes on for longer without a plain release does not mark a
 * prerelease.
 */
const MAX_AWAITED = 2

const isAbove = (entry: AuditEntry, other: AuditEntry | undefined): boolean =>
  !other || compareNumbers(entry.version, other.version) > 0

const isPlainRelease = ({ words, reading }: AuditEntry): boolean =>
  words.length === 0 && isRelease(reading)

const highestOf = (entries: ReadonlyArray<AuditEntry>): AuditEntry | undefined =>
  entries.reduce((highest, entry) => (isAbove(entry, highest) ? entry : highest), entries[0])

/** The variants that occur with more than one set of numbers. */
const recurringVariants = (all: ReadonlyArray<AuditEntry>): Set<string> => {
  const byVariant = groupBy(
    all.filter(({ suffix }) => suffix.kind === 'variant'),
    ({ suffix }) => suffix.variant,
  )
  const recurring = [...byVariant].filter(([, own]) => new Set(own.map(numbersKey)).size > 1)
  return new Set(recurring.map(([variant]) => variant))
}

/** Indexes the whole list once, and gives a function that gathers the evidence about one word. */
export const evidenceIn = (
  all: ReadonlyArray<AuditEntry>,
): ((withWord: ReadonlyArray<AuditEntry>) => Evidence) => {
  const fewestWordsFirst = [...all].sort((a, b) => a.words.length - b.words.length)
  const twins = groupBy(fewestWordsFirst, twinKey)
  const plainReleases = all.filter(isPlainRelease)
  const [highest, last] = [highestOf(plainReleases), plainReleases.at(-1)]
  const recurring = recurringVariants(all)
  const recurs = ({ suffix }: AuditEntry): boolean => recurring.has(suffix.variant)
  // The caller can mark old versions as accepted, so that only the others are checked. If a single
  // version is left to check, as in CI, it is the newest, and nothing can have followed it yet. We
  // then assume that a project which has made plain releases will make more.
  const isOneNew = all.filter(({ isAccepted }) => !isAccepted).length === 1
  const plainGoesOnAfter = (entry: AuditEntry): boolean =>
    last !== undefined && (isOneNew || last.index > entry.index || !isAbove(entry, highest))

  return (withWord) => {
    const later = withWord.filter((entry) => isAbove(entry, highest))
    const awaited = new Set(later.filter(({ reading }) => isRelease(reading)).map(numbersKey))
    const hasOutlivedPlain = awaited.size > MAX_AWAITED
    const entries = hasOutlivedPlain ? later : withWord
    const counts = { beforePlain: 0, afterPlain: 0, parallel: 0 }
    let isVariant = false
    for (const entry of entries) {
      const own = twins.get(twinKey(entry))?.slice(0, MAX_SIBLINGS) ?? []
      const plain = own.find((twin) => isPlainOf(entry, twin))
      const beside = plain ? [] : own.filter((twin) => isParallelTo(entry, twin))
      if (plain) counts[plain.index > entry.index ? 'beforePlain' : 'afterPlain']++
      if (beside.length > 0) counts.parallel++
      isVariant ||= recurs(entry) && beside.some(recurs)
    }
    const hasOwnNumbers = Object.values(counts).every((count) => count === 0)
    const isExperiment = withWord.length === 1 && hasOwnNumbers && withWord.every(plainGoesOnAfter)
    return { entries, hasOutlivedPlain, ...counts, isVariant, isExperiment }
  }
}

export const hasPlain = ({ beforePlain, afterPlain }: Evidence): boolean =>
  beforePlain + afterPlain > 0
