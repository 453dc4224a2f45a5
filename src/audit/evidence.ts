// What a list shows about an unknown word: which other versions have the same numbers and tags.
import { sortKey } from '../compare/sort-key.js'
import { compareNumbers } from '../compare/steps.js'
import { isHarmless } from '../suffix/final.js'
import { withoutBranch } from '../suffix/release-words.js'
import { groupBy } from '../support/list.js'
import { isRelease } from '../compare/reading.js'
import { numbersKey, type AuditEntry } from './entry.js'

/** The counts are of `entries`. The plain release of a version is the same without the word. */
export interface Evidence {
  /** The versions with the word that show what it means today. */
  readonly entries: ReadonlyArray<AuditEntry>
  /** Whether the plain releases have stopped, and those with the word go on. Only these then count. */
  readonly hasOutlivedPlain: boolean
  /** Those whose plain release stands later in the list. */
  readonly beforePlain: number
  /** Those whose plain release stands earlier. */
  readonly afterPlain: number
  /** Those that share their numbers with other unknown words, and with no plain release. */
  readonly parallel: number
  /**
   * Whether it stands beside another word, and both recur over several releases, as `jre` and `android`
   * do. The letters of `1.1e` and `1.1f` share their numbers too, but only once.
   */
  readonly isVariant: boolean
  /** Whether one version alone has the word, with numbers of its own, and plain releases go on after it. */
  readonly isExperiment: boolean
}

/** Keeps the work in step with the list, where thousands of versions have the same numbers. */
export const MAX_SIBLINGS = 32

const twinKey = ({ version }: AuditEntry): string => sortKey(withoutBranch(version))

const hasWordsOf = (entry: AuditEntry, { words }: AuditEntry): boolean =>
  words.every((word) => entry.words.includes(word))

/** `1.1` is that of `1.1-foo`, and `1.1-jre` is that of `1.1-jre-foo`. */
const isPlainOf = (entry: AuditEntry, twin: AuditEntry): boolean =>
  isHarmless(twin.suffix) ||
  (twin.suffix.kind === 'variant' && hasWordsOf(entry, twin) && !hasWordsOf(twin, entry))

const isParallelTo = (entry: AuditEntry, twin: AuditEntry): boolean =>
  twin.suffix.kind === 'variant' &&
  twin.suffix.variant !== entry.suffix.variant &&
  !hasWordsOf(twin, entry)

/** No project has prereleases of more releases in a row than this, and finishes none of them. */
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

/** Gives a function that weighs the versions with one word against the whole list. */
export const evidenceIn = (
  all: ReadonlyArray<AuditEntry>,
): ((withWord: ReadonlyArray<AuditEntry>) => Evidence) => {
  const fewestWordsFirst = [...all].sort((a, b) => a.words.length - b.words.length)
  const twins = groupBy(fewestWordsFirst, twinKey)
  const plainReleases = all.filter(isPlainRelease)
  const [highest, last] = [highestOf(plainReleases), plainReleases.at(-1)]
  const recurring = recurringVariants(all)
  const recurs = ({ suffix }: AuditEntry): boolean => recurring.has(suffix.variant)
  // Nothing can follow the one new version of an accepted history, so the history has to speak for it.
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
