// `latest --after` finds the update for a version, and `latest --before` the release before it.
import type { Either } from 'fp-ts/lib/Either.js'
import { max } from '../../../compare/sort.js'
import { nameKey, parseGitTagWith } from '../../../parse/git-tag/git-tag.js'
import { left, right, unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import type { Channel } from '../../../update/channel.js'
import { findAmong } from '../../../update/find.js'
import { changeOfDigits, decidingLetter, isPassedOver } from '../../../update/passed-over.js'
import { searchFor, type Search } from '../../../update/rules.js'
import type { Version } from '../../../version/version.js'
import type { Call } from '../../plumbing/command.js'
import { versionReader } from '../../plumbing/input.js'
import { filtered, type Item, type List } from '../../plumbing/lists.js'
import { doubtOfForm, doubtOfUnfinal } from './guesses.js'
import { bestOf, type Question } from './question.js'

/** The version or git tag that was given to `--after` or `--before`. */
interface Start {
  readonly version: Version
  /** With `--extract`, the package whose git tags are searched, such as `pkg` for `pkg@1.2`. */
  readonly name: string | undefined
}

const readStart = (call: Call, text: string): Either<{ readonly message: string }, Start> => {
  if (!call.isSet('extract')) {
    const version = versionReader(call)(text)
    return version._tag === 'Left' ? version : right({ version: version.right, name: undefined })
  }
  const tag = parseGitTagWith(call.registry)(text)
  if (tag._tag === 'Left') return tag
  const own = nameKey(tag.right)
  const name = call.valueFor('package') ?? own
  return own === '' || own === name.toLowerCase()
    ? right({ version: tag.right.version, name })
    : left({ message: `The tag belongs to ${quote(own)}, and not to ${quote(name)}.` })
}

const SEE_AUDIT = 'See "version-parser audit".'

const doubtsOf = (
  call: Call,
  search: Search,
  answer: Item<Version> | undefined,
  list: List<Version>,
): string[] => {
  const { given } = search.own
  const withStart = {
    *[Symbol.iterator]() {
      yield { version: given, text: given.original }
      yield* list
    },
  }
  const doubts = answer ? doubtOfForm(answer, withStart) : []
  if (answer && call.isSet('stable')) doubts.push(...doubtOfUnfinal(answer, list))
  const isPassed = isPassedOver(search, answer?.version)
  const passed = bestOf(
    filtered(list, ({ version }) => isPassed(version)),
    max,
  )
  if (passed)
    doubts.push(
      `The later ${quote(passed.text)} is passed over, as an unknown suffix may mark a variant or a prerelease. ${SEE_AUDIT}`,
    )
  const digits = answer && changeOfDigits(search, answer.version)
  if (digits)
    doubts.push(
      `${quote(answer.text)} changes the variant from ${quote(digits[0])} to ${quote(digits[1])}. To stay with it, use --like. ${SEE_AUDIT}`,
    )
  return doubts
}

/** Warns if the answer depends on reading one letter as a prerelease, as in `1.8.6-m`. */
const doubtOfLetter = (search: Search, answer: Item<Version> | undefined): string[] => {
  const doubtful = answer && decidingLetter(search, answer.version)
  return doubtful
    ? [
        `The answer rests on one letter of ${quote(doubtful.original)}, which is taken for a prerelease. If it marks a fix, use --scheme patch-level, or a registry that extends it. ${SEE_AUDIT}`,
      ]
    : []
}

export const neighbourQuestion = (
  call: Call,
  flag: 'after' | 'before',
  channel: Channel | undefined,
): Either<{ readonly message: string }, Question<Version>> => {
  const text = call.valueFor(flag) ?? ''
  const start = readStart(call, text)
  if (start._tag === 'Left') return left({ message: `--${flag}: ${start.left.message}` })
  const { version, name } = start.right
  const relation = flag === 'after' ? 'is an update of' : 'is a release before'
  const search = searchFor(version, channel, flag === 'after' ? 1 : -1)
  return right({
    call: { ...call, valueFor: (other) => (other === 'package' ? name : call.valueFor(other)) },
    read: versionReader(call),
    choose: (list) => unwrap(findAmong(search, list, (item) => item.version)),
    whyNone: `None of the versions ${relation} ${quote(text)}.`,
    // With `--extract`, the `--package` implied above has already left only git tags of one name.
    ownTags: (list) => list,
    doubts: (answer, list) => [
      ...doubtOfLetter(search, answer),
      // With `--like`, the user has said which form and suffix are wanted.
      ...(call.isSet('like') ? [] : doubtsOf(call, search, answer, list)),
    ],
  })
}
