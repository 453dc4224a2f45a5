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
import { failure, no, success, type Call, type Outcome } from '../../plumbing/command.js'
import { versionReader } from '../../plumbing/input.js'
import type { Item } from '../../plumbing/lists.js'
import { collectSelected } from '../../plumbing/selection.js'
import { better } from './better.js'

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

export const printNeighbour = (
  call: Call,
  flag: 'after' | 'before',
  channel: Channel | undefined,
): Outcome | Promise<Outcome> => {
  const text = call.valueFor(flag) ?? ''
  const start = readStart(call, text)
  if (start._tag === 'Left') return failure({ message: `--${flag}: ${start.left.message}` })
  const { version, name } = start.right
  const find = (flag === 'after' ? findUpdate : findPrevious)(version, channel)
  const valueFor: Call['valueFor'] = (other) => (other === 'package' ? name : call.valueFor(other))
  const relation = flag === 'after' ? 'is an update of' : 'is a release before'

  let best: Item<Version> | undefined
  return collectSelected({ ...call, valueFor }, versionReader(call), {
    add: (item) => (best = better(find, best, item)),
    finish: () =>
      best ? success([best.text]) : no(`None of the versions ${relation} ${quote(text)}.`),
  })
}
