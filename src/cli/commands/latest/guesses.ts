// Without a scheme, `latest` has to guess, and says so where the guess decides the answer.
import { countNumbers, isWrittenAsDate } from '../../../compare/like.js'
import { gt, isFinal, isStable, max, type Version } from '../../../index.js'
import { quote } from '../../../support/text.js'
import type { Call } from '../../plumbing/command.js'
import type { Item } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import { better, type Choose } from './better.js'

/** The answer so far, and the versions that a warning could name beside it. */
export interface Leaders {
  readonly answer?: Item<Version> | undefined
  readonly latestStable?: Item<Version> | undefined
  readonly firstDotted?: Item<Version> | undefined
}

const isDotted = (version: Version): boolean =>
  countNumbers(version) > 1 && !isWrittenAsDate(version)

export const withItem = (
  choose: Choose<Version>,
  { answer, latestStable, firstDotted }: Leaders,
  item: Item<Version>,
): Leaders => ({
  answer: better(choose, answer, item),
  latestStable: isStable(item.version) ? better(max, latestStable, item) : latestStable,
  firstDotted: firstDotted ?? (isDotted(item.version) ? item : undefined),
})

export const warnOfGuesses = (call: Call, { answer, latestStable, firstDotted }: Leaders): void => {
  // With `--like`, the user has said which form and suffix are wanted.
  if (!answer || call.isSet('like')) return
  const { version, text } = answer
  if (firstDotted && !isDotted(version)) {
    const doubt = isWrittenAsDate(version)
      ? 'is written like a date'
      : 'is a lone number, and may be a date or a build'
    warn(
      `${quote(text)} ${doubt}. To stay with versions such as ${quote(firstDotted.text)}, name one with --like.`,
    )
  }
  if (!call.isSet('stable')) return
  if (!isFinal(version))
    warn(`No version is final, so ${quote(text)} is taken despite its unknown suffix.`)
  else if (latestStable && gt(latestStable.version, version) && !isFinal(latestStable.version))
    warn(
      `The later ${quote(latestStable.text)} is passed over, as its unknown suffix may mark a prerelease.`,
    )
}
