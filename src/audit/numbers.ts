// Finds the versions that a numbering refuses, or does not tell apart.
import type { Either } from 'fp-ts/lib/Either.js'
import { withoutReleaseWords } from '../suffix/release-words.js'
import { addToGroup } from '../support/list.js'
import type { Version } from '../version/version.js'
import { finding, identityOf, listFirst, type Finding } from './finding.js'

export type NumberOf = (version: Version) => Either<{ readonly message: string }, unknown>

/** `1.0.Final` is a spelling of `1.0`, and may share its number. */
const areDifferent = (group: ReadonlyArray<Version>): boolean =>
  new Set(group.map((version) => identityOf(withoutReleaseWords(version)))).size > 1

const sameNumber = (number: string, group: ReadonlyArray<Version>): Finding =>
  finding(
    'SameNumber',
    group,
    `${listFirst(group)} share the number ${number}, so a store or an installer takes them for one release. Register any unknown suffix as a tag, or use a formula, which can count builds too.`,
  )

export const numberFindings = (versions: ReadonlyArray<Version>, numberOf: NumberOf): Finding[] => {
  const refused: Finding[] = []
  const byNumber = new Map<string, Version[]>()
  for (const version of versions) {
    const number = numberOf(version)
    if (number._tag === 'Left') refused.push(finding('NoNumber', [version], number.left.message))
    else addToGroup(byNumber, JSON.stringify(number.right), version)
  }
  const shared = [...byNumber].filter(([, group]) => areDifferent(group))
  return refused.concat(shared.map(([number, group]) => sameNumber(number, group)))
}
