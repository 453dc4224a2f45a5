// `latest --after` and `latest --before`.
import type { Either } from 'fp-ts/lib/Either.js'
import {
  findPrevious,
  findUpdate,
  parseGitTagWith,
  type Channel,
  type Version,
} from '../../../index.js'
import { nameKey } from '../../../parse/git-tag/git-tag.js'
import { left, right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import type { Call } from '../../plumbing/command.js'
import { versionReader } from '../../plumbing/input.js'
import type { Question } from './question.js'

interface Start {
  readonly version: Version
  /** The name of the git tags that count, as `--package` takes it. */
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
  return right({
    call: { ...call, valueFor: (other) => (other === 'package' ? name : call.valueFor(other)) },
    read: versionReader(call),
    choose: (flag === 'after' ? findUpdate : findPrevious)(version, channel),
    whyNone: `None of the versions ${relation} ${quote(text)}.`,
    // The tags have one name, which is that of the start.
    ownTags: (list) => list,
    warnsOfWider: false,
    doubts: () => [],
  })
}
