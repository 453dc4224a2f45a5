// Warnings for `latest`. Without `--scheme`, the parser has to guess what a date, a lone number or
// an unknown suffix means, and the user is told when such a guess decides the answer. A version is
// "final" if it is neither a prerelease nor has an unknown suffix, such as `-foo`.
import { gt } from '../../../compare/compare.js'
import { max } from '../../../compare/sort.js'
import { countNumbers, isWrittenAsDate } from '../../../parse/form.js'
import { isFinal } from '../../../suffix/final.js'
import { quote } from '../../../support/text.js'
import { isStable } from '../../../version/accessors.js'
import type { Version } from '../../../version/version.js'
import type { Call } from '../../plumbing/command.js'
import { filtered, firstOf, type Item, type List } from '../../plumbing/lists.js'
import { bestOf } from './question.js'

const isDotted = ({ version }: Item<Version>): boolean =>
  countNumbers(version) > 1 && !isWrittenAsDate(version)

/** Warns if the answer is a date or a lone number, while the list also has versions like `1.2`. */
export const doubtOfForm = (answer: Item<Version>, list: List<Version>): string[] => {
  const dotted = isDotted(answer) ? undefined : firstOf(filtered(list, isDotted))
  if (!dotted) return []
  const doubt = isWrittenAsDate(answer.version)
    ? 'is written like a date'
    : 'is a lone number, and may be a date or a build'
  return [
    `${quote(answer.text)} ${doubt}. To stay with versions such as ${quote(dotted.text)}, name one with --like.`,
  ]
}

export const doubtOfUnfinal = ({ version, text }: Item<Version>, list: List<Version>): string[] =>
  isFinal(version) || firstOf(filtered(list, (item) => isFinal(item.version)))
    ? []
    : [`No version is final, so ${quote(text)} is taken despite its unknown suffix.`]

const doubtOfSuffix = (answer: Item<Version>, list: List<Version>): string[] => {
  const { version } = answer
  if (!isFinal(version)) return doubtOfUnfinal(answer, list)
  const later = bestOf(list, (versions) => max(versions.filter(isStable)))
  return later && gt(later.version, version) && !isFinal(later.version)
    ? [
        `The later ${quote(later.text)} is passed over, as its unknown suffix may mark a prerelease.`,
      ]
    : []
}

export const guessesBehind = (
  call: Call,
  answer: Item<Version> | undefined,
  list: List<Version>,
): string[] => {
  // With `--like`, the user has said which form and suffix are wanted.
  if (!answer || call.isSet('like')) return []
  const ofSuffix = call.isSet('stable') ? doubtOfSuffix(answer, list) : []
  return [...doubtOfForm(answer, list), ...ofSuffix]
}
