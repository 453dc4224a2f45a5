// Finds the versions for which the caller's build number function gives an error, or gives the same
// number as for another version.
import type { Either } from 'fp-ts/lib/Either.js'
import { withoutReleaseWords } from '../suffix/release-words.js'
import { addToGroup } from '../support/list.js'
import type { Version } from '../version/version.js'
import type { AuditEntry } from './entry.js'
import { areAccepted, identityOf, listFirst, type Fault } from './finding.js'

export type NumberOf = (version: Version) => Either<{ readonly message: string }, unknown>

/**
 * Whether the group has versions that really differ. `1.0.Final` is only a spelling of `1.0`, so
 * the two may share a number.
 */
const areDifferent = (group: ReadonlyArray<AuditEntry>): boolean =>
  new Set(group.map(({ version }) => identityOf(withoutReleaseWords(version)))).size > 1

/**
 * The fault for a version without a number. This package's errors name the `part` that does not
 * fit, but the errors of a caller's own function may not.
 */
const noNumber = (entry: AuditEntry, error: { message: string; part?: unknown }): Fault => ({
  _tag: 'NoNumber',
  entries: [entry],
  problem: error.message,
  cause: typeof error.part === 'string' ? error.part : 'other',
  isPast: entry.isAccepted,
})

const sameNumber = (number: string, entries: ReadonlyArray<AuditEntry>): Fault => ({
  _tag: 'SameNumber',
  entries,
  problem: `${listFirst(entries)} share the number ${number}.`,
  advice:
    'A store or an installer takes such versions for one release. If they differ in an unknown word, register it as a tag with a weight other than 0. If they differ in a build, write that like +45 in future releases, and use a formula that counts builds.',
  isPast: areAccepted(entries),
})

export const numberFaults = (entries: ReadonlyArray<AuditEntry>, numberOf: NumberOf): Fault[] => {
  const refused: Fault[] = []
  const byNumber = new Map<string, AuditEntry[]>()
  for (const entry of entries) {
    const number = numberOf(entry.version)
    if (number._tag === 'Left') refused.push(noNumber(entry, number.left))
    else addToGroup(byNumber, JSON.stringify(number.right), entry)
  }
  const shared = [...byNumber].filter(([, group]) => areDifferent(group))
  return refused.concat(shared.map(([number, group]) => sameNumber(number, group)))
}
