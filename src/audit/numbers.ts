// Finds the versions that a numbering refuses, or does not tell apart.
import type { Either } from 'fp-ts/lib/Either.js'
import { withoutReleaseWords } from '../suffix/release-words.js'
import { addToGroup } from '../support/list.js'
import type { Version } from '../version/version.js'
import type { AuditEntry } from './entry.js'
import { areAccepted, identityOf, listFirst, type Fault } from './finding.js'

export type NumberOf = (version: Version) => Either<{ readonly message: string }, unknown>

/** `1.0.Final` is a spelling of `1.0`, and may share its number. */
const areDifferent = (group: ReadonlyArray<AuditEntry>): boolean =>
  new Set(group.map(({ version }) => identityOf(withoutReleaseWords(version)))).size > 1

/** A caller's own numbering may give errors with no part. */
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
