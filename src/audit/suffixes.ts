// Finds the suffixes that the registry does not know, so that their meaning has to be guessed. Most
// are taken for a variant, which is one of several parallel releases, such as `1.2-jre`. A plain
// release is the same version without the unknown word.
import { branchKey } from '../normalize/keys.js'
import { isHarmless } from '../suffix/final.js'
import { groupBy } from '../support/list.js'
import { quote } from '../support/text.js'
import type { AuditEntry } from './entry.js'
import { evidenceIn, hasPlain, type Evidence } from './evidence.js'
import type { Fault } from './finding.js'

export interface SuffixFault extends Fault {
  readonly evidence: Evidence
}

/**
 * The unknown words that every version has. They tell no versions apart, so no guess about them
 * matters.
 */
const commonWords = ([first, ...rest]: ReadonlyArray<AuditEntry>): Set<string> =>
  new Set(first?.words.filter((word) => rest.every(({ words }) => words.includes(word))))

/** The key that groups spellings of one word, such as `f-droid` and `FDroid`. */
const keyOf = ({ suffix }: AuditEntry): string => branchKey(suffix.words)

const AS_VARIANT =
  'Such a version sorts before its release, and is taken for a variant, which gets only its own updates.'

const ADVICE = {
  'no words':
    'It may be a prerelease or a build. It sorts before its release, and is not offered to a final version. If it is a build, write it as metadata in future releases, such as 1.2.3+4.',
  unfinished:
    'The word marks unfinished work, of a stage that only a registry can tell. Until it is registered, not even the users of prereleases are offered such a version.',
  'beside plain releases': `${AS_VARIANT} If it is a variant beside the plain releases, nothing needs to change.`,
  'unknown word': AS_VARIANT,
}

const causeOf = ({ suffix }: AuditEntry, evidence: Evidence): keyof typeof ADVICE => {
  if (suffix.words === '') return 'no words'
  if (suffix.kind === 'unfinished') return 'unfinished'
  return hasPlain(evidence) ? 'beside plain releases' : 'unknown word'
}

export const unknownSuffixes = (all: ReadonlyArray<AuditEntry>): SuffixFault[] => {
  const unknown = all.filter(({ suffix }) => !isHarmless(suffix))
  if (unknown.length === 0) return []
  const common = commonWords(all)
  const accepted = new Set(
    unknown.flatMap((entry) => (entry.isAccepted ? [keyOf(entry), ...entry.words] : [])),
  )
  const evidenceFor = evidenceIn(all)

  return [...groupBy(unknown, keyOf)].flatMap(([key, entries]): SuffixFault[] => {
    const [first] = entries as [AuditEntry]
    const { words, suffix, given } = first
    const evidence = evidenceFor(entries)
    // If the project has moved from plain releases to releases with this word, the users of the
    // plain releases get no more updates. That is worth a finding even if the word is a variant.
    const hasLeftPlain = evidence.entries.length < entries.length
    const isParallel = evidence.isVariant && !hasPlain(evidence) && !hasLeftPlain
    const isGuessedRightly = isParallel || words.every((word) => common.has(word))
    if (suffix.kind === 'variant' && isGuessedRightly) return []
    const cause = causeOf(first, evidence)
    return [
      {
        _tag: 'UnknownSuffix',
        entries,
        problem:
          cause === 'no words'
            ? `${quote(given.original)} has a suffix without words.`
            : `${quote(suffix.words)} is no known tag, as in ${quote(given.original)}.`,
        cause,
        words: suffix.words,
        advice: ADVICE[cause],
        isPast: accepted.has(key) || (key !== '' && words.every((word) => accepted.has(word))),
        evidence,
      },
    ]
  })
}
