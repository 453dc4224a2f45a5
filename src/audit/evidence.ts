// What a list shows about an unknown word: which other versions have the same numbers and tags.
import { sortKey } from '../compare/sort-key.js'
import { compareNumbers } from '../compare/steps.js'
import { isHarmless } from '../suffix/final.js'
import { withoutBranch } from '../suffix/release-words.js'
import { groupBy } from '../support/list.js'
import { isRelease } from '../compare/reading.js'
import { numbersKey, type Entry } from './entry.js'

/** The counts are of `entries`. The plain release of a version is the same without the word. */
export interface Evidence {
  /** The versions with the word that show what it means today. */
  readonly entries: ReadonlyArray<Entry>
  /** Whether the plain releases have stopped, and those with the word go on. Only these then count. */
  readonly hasOutlivedPlain: boolean
  /** Those whose plain release stands later in the list. */
  readonly beforePlain: number
  /** Those whose plain release stands earlier. */
  readonly afterPlain: number
  /** Those that share their numbers with other unknown words, and with no plain release. */
  readonly parallel: number
}

/** Keeps the work in step with the list, where thousands of versions have the same numbers. */
export const MAX_SIBLINGS = 32

const twinKey = ({ version }: Entry): string => sortKey(withoutBranch(version))

const hasWordsOf = (entry: Entry, { words }: Entry): boolean =>
  words.every((word) => entry.words.includes(word))

/** `1.1` is that of `1.1-foo`, and `1.1-jre` is that of `1.1-jre-foo`. */
const isPlainOf = (entry: Entry, twin: Entry): boolean =>
  isHarmless(twin.suffix) ||
  (twin.suffix.kind === 'variant' && hasWordsOf(entry, twin) && !hasWordsOf(twin, entry))

const isParallelTo = (entry: Entry, twin: Entry): boolean =>
  twin.suffix.kind === 'variant' &&
  twin.suffix.variant !== entry.suffix.variant &&
  !hasWordsOf(twin, entry)

/** No project has prereleases of more releases in a row than this, and finishes none of them. */
const MAX_AWAITED = 2

const isAbove = (entry: Entry, other: Entry | undefined): boolean =>
  !other || compareNumbers(entry.version, other.version) > 0

const highestPlain = (all: ReadonlyArray<Entry>): Entry | undefined => {
  let highest: Entry | undefined
  for (const entry of all)
    if (entry.words.length === 0 && isRelease(entry.reading) && isAbove(entry, highest))
      highest = entry
  return highest
}

/** Gives a function that weighs the versions with one word against the whole list. */
export const evidenceIn = (
  all: ReadonlyArray<Entry>,
): ((withWord: ReadonlyArray<Entry>) => Evidence) => {
  const fewestWordsFirst = [...all].sort((a, b) => a.words.length - b.words.length)
  const twins = groupBy(fewestWordsFirst, twinKey)
  const highest = highestPlain(all)
  return (withWord) => {
    const later = withWord.filter((entry) => isAbove(entry, highest))
    const awaited = new Set(later.filter(({ reading }) => isRelease(reading)).map(numbersKey))
    const hasOutlivedPlain = awaited.size > MAX_AWAITED
    const entries = hasOutlivedPlain ? later : withWord
    const counts = { beforePlain: 0, afterPlain: 0, parallel: 0 }
    for (const entry of entries) {
      const own = twins.get(twinKey(entry))?.slice(0, MAX_SIBLINGS) ?? []
      const plain = own.find((twin) => isPlainOf(entry, twin))
      if (plain) counts[plain.index > entry.index ? 'beforePlain' : 'afterPlain']++
      else if (own.some((twin) => isParallelTo(entry, twin))) counts.parallel++
    }
    return { entries, hasOutlivedPlain, ...counts }
  }
}

export const hasPlain = ({ beforePlain, afterPlain }: Evidence): boolean =>
  beforePlain + afterPlain > 0
