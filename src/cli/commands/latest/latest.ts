import {
  isInChannel,
  latestStable,
  max,
  parseChannelWith,
  parseGitTag,
  type Channel,
  type Version,
} from '../../../index.js'
import { nameKey } from '../../../parse/git-tag/git-tag.js'
import type { AnyVersion } from '../../../schemes/index.js'
import { quote } from '../../../support/text.js'
import {
  failure,
  no,
  success,
  type Call,
  type Command,
  type Ecosystem,
  type Outcome,
} from '../../plumbing/command.js'
import { lenientListFlags, versionReader } from '../../plumbing/input.js'
import type { Item } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import { schemeFlags } from '../../plumbing/scheme.js'
import { collectSelected, NONE_STABLE, selectionFlags } from '../../plumbing/selection.js'
import { collectNames } from '../../plumbing/tag-names.js'
import { better, type Choose } from './better.js'
import { warnOfGuesses, withItem, type Leaders } from './guesses.js'
import { warnOfNames, watchTagNames } from './own-tags.js'
import { printNeighbour } from './updates.js'

/** `wider` is the answer among the versions that `--like` would keep with `--any-numbers`. */
const warnOfWider = <V>(answer: Item<V> | undefined, wider: Item<V> | undefined): void => {
  if (wider && wider !== answer)
    warn(`With --any-numbers, the answer would be ${quote(wider.text)}.`)
}

const printInScheme = (call: Call, scheme: Ecosystem): Outcome | Promise<Outcome> => {
  const flag = ['after', 'before', 'channel'].find(call.isSet)
  if (flag)
    return failure({
      message: `--${flag} is for the lenient parser, and does not go with --scheme ${scheme.name}. Use "satisfies" with a range of that scheme.`,
    })
  const choose = call.isSet('stable') ? scheme.latestStable : scheme.max
  const names = collectNames()
  let answer: Item<AnyVersion> | undefined
  let wider: Item<AnyVersion> | undefined
  return collectSelected(call, scheme.parse, {
    add: (item) => {
      answer = better(choose, answer, item)
      const tag = call.isSet('extract') ? parseGitTag(item.text) : undefined
      if (tag?._tag === 'Right') names.add(nameKey(tag.right))
    },
    addWider: (item) => (wider = better(choose, wider, item)),
    finish: () => {
      warnOfNames(names)
      warnOfWider(answer, wider)
      return answer ? success([answer.text]) : no(NONE_STABLE)
    },
  })
}

const chooserFor = (call: Call, channel: Channel | undefined): Choose<Version> => {
  if (!channel) return call.isSet('stable') ? latestStable : max
  const isOffered = isInChannel(channel)
  return (versions) => max(versions.filter(isOffered))
}

const printLenient = (call: Call, channel: Channel | undefined): Outcome | Promise<Outcome> => {
  const choose = chooserFor(call, channel)
  const names = call.isSet('extract') ? watchTagNames(call) : undefined
  let all: Leaders = {}
  let wider: Item<Version> | undefined
  return collectSelected(call, versionReader(call), {
    add: (item) => {
      all = withItem(choose, all, item)
      names?.add(item)
    },
    addWider: (item) => (wider = better(choose, wider, item)),
    finish: (again) => {
      const isOwn = names?.finish()
      let own = isOwn ? {} : all
      if (isOwn) for (const item of again) if (isOwn(item)) own = withItem(choose, own, item)
      warnOfGuesses(call, own)
      warnOfWider(all.answer, wider)
      if (own.answer) return success([own.answer.text])
      const name = call.valueFor('channel')
      return no(name ? `None of the versions is in the channel ${quote(name)}.` : NONE_STABLE)
    },
  })
}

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
  run: (call) => {
    if (call.ecosystem) return printInScheme(call, call.ecosystem)
    const side = (['after', 'before'] as const).find(call.isSet)
    const name = side && call.isSet('stable') ? 'stable' : call.valueFor('channel')
    const channel = name === undefined ? undefined : parseChannelWith(call.registry)(name)
    if (channel?._tag === 'Left') return failure(channel.left)
    return side ? printNeighbour(call, side, channel?.right) : printLenient(call, channel?.right)
  },
}
