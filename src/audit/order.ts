// Finds different texts that are the same version, and versions that sort below a version that was
// released before them.
import { compareBuild } from '../compare/compare.js'
import { compareNumbers } from '../compare/steps.js'
import { groupBy } from '../support/list.js'
import { quote } from '../support/text.js'
import { compareAsUpdates, isRelease } from '../compare/reading.js'
import type { AuditEntry } from './entry.js'
import { areAccepted, identityOf, listFirst, type Fault } from './finding.js'
import { straysAbove } from './strays.js'

export const sameVersions = (all: ReadonlyArray<AuditEntry>): Fault[] =>
  [...groupBy(all, ({ version }) => identityOf(version)).values()]
    .filter((entries) => entries.length > 1)
    .map((entries) => ({
      _tag: 'SameVersion',
      entries,
      problem: `${listFirst(entries)} are the same version.`,
      advice:
        'Of equal versions, none is an update of another. If they are different releases, publish the later one again with higher numbers.',
      isPast: areAccepted(entries),
    }))

const ADVICE = {
  suffix:
    'The numbers are the same, so the suffix decides. If a word in it is misread, register that word with the right weight. Otherwise, publish the later release with higher numbers.',
  'no words':
    'The numbers are the same, and a suffix without words does not make a version later. Publish such a release with higher numbers.',
  numbers:
    'If the higher version is a typo, or the numbering has started anew, leave the versions that no longer count out of the list. Otherwise, publish the later release with higher numbers: after 0.81 comes 0.90, and not 0.9.',
  'skipped major':
    'The higher version skips a major and is the only one of its own, so it may be mistyped. If so, withdraw it and leave it out. If it is right, accept it as history.',
}

const outOfOrderFault = (
  higher: AuditEntry,
  entry: AuditEntry,
  cause: keyof typeof ADVICE,
): Fault => ({
  _tag: 'OutOfOrder',
  entries: [higher, entry],
  problem: `${quote(entry.given.original)} came after ${quote(higher.given.original)}, but sorts before it, and so is no update of it.`,
  cause,
  advice: ADVICE[cause],
  isPast: areAccepted([higher, entry]),
})

/**
 * Whether `entry` is below `other` in the order that `findUpdate` uses. If that order sees no
 * difference, `compareBuild` decides.
 */
const isBelow = (entry: AuditEntry, other: AuditEntry): boolean =>
  (compareAsUpdates(entry.reading, other.reading) || compareBuild(entry.version, other.version)) < 0

/**
 * The keys of the series that a version belongs to, the narrowest first. For 1.2.3, the series are
 * 1.2.x, 1.x and the whole list.
 */
const seriesOf = ({ version: { epoch, major, minor } }: AuditEntry): string[] => [
  `${epoch}!${major}.${minor}`,
  `${epoch}!${major}`,
  '',
]

/**
 * Maps each version that is out of order to the higher version that was released before it.
 *
 * A version is compared within the narrowest of its series that already has a version. It is in
 * order if it is the highest there so far, which makes it either the latest of all or a backport. A
 * release is compared only with releases, because prereleases of a later version may be out
 * already.
 */
const higherBefore = (entries: ReadonlyArray<AuditEntry>): Map<AuditEntry, AuditEntry> => {
  const highest = new Map<string, AuditEntry>()
  const highestRelease = new Map<string, AuditEntry>()
  const found = new Map<AuditEntry, AuditEntry>()
  for (const entry of entries) {
    const series = seriesOf(entry)
    const narrowest = series.find((key) => highest.has(key)) ?? ''
    const higher = (isRelease(entry.reading) ? highestRelease : highest).get(narrowest)
    if (higher && isBelow(entry, higher)) found.set(entry, higher)
    for (const tops of isRelease(entry.reading) ? [highest, highestRelease] : [highest])
      for (const key of series) if (!isBelow(entry, tops.get(key) ?? entry)) tops.set(key, entry)
  }
  return found
}

const hasWord = ({ words, version }: AuditEntry): boolean => words.length + version.tags.length > 0

const causeOf = (higher: AuditEntry, entry: AuditEntry): keyof typeof ADVICE => {
  if (compareNumbers(higher.version, entry.version) !== 0) return 'numbers'
  return hasWord(higher) || hasWord(entry) ? 'suffix' : 'no words'
}

/**
 * Finds the faults of order within one variant. A "stray" is a version that is probably a typo,
 * such as the 20.0.1 of `12.0.1, 20.0.1, 12.0.2, 12.1.0`.
 */
const outOfOrderAmong = (entries: ReadonlyArray<AuditEntry>): Fault[] => {
  const [highers, strays] = [higherBefore(entries), straysAbove(entries)]
  return entries.flatMap((entry) => {
    const [higher, stray] = [highers.get(entry), strays.get(entry)]
    const hasNoOtherFault = higher === undefined || higher === stray
    if (stray && !stray.isAccepted && hasNoOtherFault && isBelow(entry, stray))
      return [outOfOrderFault(stray, entry, 'skipped major')]
    return higher ? [outOfOrderFault(higher, entry, causeOf(higher, entry))] : []
  })
}

/**
 * Finds the versions that are out of order. Each variant, such as `-jre` or `-android`, is checked
 * separately, because its users are offered only versions of that variant.
 */
export const outOfOrder = (entries: ReadonlyArray<AuditEntry>): Fault[] =>
  [...groupBy(entries, ({ reading }) => reading.suffix.variant).values()].flatMap(outOfOrderAmong)
