import type { Either } from 'fp-ts/lib/Either.js'
import { latestStable } from '../../../compare/latest.js'
import { max } from '../../../compare/sort.js'
import type { AnyVersion } from '../../../schemes/index.js'
import { left, right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { isInChannel, parseChannelWith, type Channel } from '../../../update/channel.js'
import type { Version } from '../../../version/version.js'
import {
  failure,
  type Call,
  type Command,
  type Ecosystem,
  type Outcome,
} from '../../plumbing/command.js'
import { lenientListFlags, versionReader } from '../../plumbing/input.js'
import { schemeFlags, type Parsed } from '../../plumbing/scheme.js'
import { NONE_STABLE, selectionFlags } from '../../plumbing/selection.js'
import { guessesBehind } from './guesses.js'
import { allTagsIn, ownTagsIn } from './own-tags.js'
import { choosingBy, printAnswer, type Choose, type Question } from './question.js'
import { neighbourQuestion } from './updates.js'

type Asked<V> = Either<{ readonly message: string }, Question<V>>

const schemeQuestion = (call: Call, scheme: Ecosystem): Asked<AnyVersion> => {
  const flag = ['after', 'before', 'channel'].find(call.isSet)
  if (flag)
    return left({
      message: `--${flag} is for the lenient parser, and does not go with --scheme ${scheme.name}. Use "satisfies" with a range of that scheme.`,
    })
  const choose = call.isSet('stable') ? scheme.latestStable : scheme.max
  return right({
    call,
    read: scheme.parse,
    ...choosingBy(choose),
    whyNone: NONE_STABLE,
    ownTags: (list) => allTagsIn(list, call),
    doubts: () => [],
  })
}

const latestIn = (call: Call, channel: Channel | undefined): Choose<Version> => {
  if (!channel) return call.isSet('stable') ? latestStable : max
  const isOffered = isInChannel(channel)
  return (versions) => max(versions.filter(isOffered))
}

const lenientQuestion = (call: Call): Asked<Version> => {
  const side = (['after', 'before'] as const).find(call.isSet)
  const name = side && call.isSet('stable') ? 'stable' : call.valueFor('channel')
  const channel = name === undefined ? right(undefined) : parseChannelWith(call.registry)(name)
  if (channel._tag === 'Left') return channel
  if (side) return neighbourQuestion(call, side, channel.right)
  const choose = latestIn(call, channel.right)
  return right({
    call,
    read: versionReader(call),
    ...choosingBy(choose),
    whyNone: name ? `None of the versions is in the channel ${quote(name)}.` : NONE_STABLE,
    ownTags: (list) => ownTagsIn(list, call),
    doubts: (answer, own) => guessesBehind(call, answer, own),
  })
}

const answer = <V extends Parsed>(asked: Asked<V>): Outcome | Promise<Outcome> =>
  asked._tag === 'Left' ? failure(asked.left) : printAnswer(asked.right)

export const latestCommand: Command = {
  summary: 'Print the latest version',
  operands: ['[VERSION...]'],
  flags: {
    after: {
      value: 'VERSION',
      help: 'Print the update for VERSION, and exit with 1 if there is none',
    },
    before: { value: 'VERSION', help: 'Print the release before VERSION, as a base for its notes' },
    channel: {
      value: 'NAME',
      help: 'Take releases, and the prereleases from this tag on, such as beta',
    },
    ...selectionFlags,
    ...schemeFlags,
    ...lenientListFlags,
  },
  conflicts: [
    ['after', 'before'],
    ['channel', 'stable'],
  ],
  examples: [
    'latest --stable 1.9 2.0-rc1',
    'latest --after 1.2.0 --channel beta 1.2.1 1.3.0-beta1 1.4.0-alpha1',
    'latest --like 1.25.3-alpine 1.26.1-alpine 1.27.0',
    'latest --scheme patch-level 1.1.1 1.1.1k',
  ],
  run: (call) =>
    call.ecosystem ? answer(schemeQuestion(call, call.ecosystem)) : answer(lenientQuestion(call)),
}
