// Without a scheme, `latest` has to guess, and says so where the guess decides the answer.
import { finalOrStable } from '../../compare/latest.js'
import { countNumbers, isWrittenAsDate } from '../../compare/like.js'
import {
  gt,
  isFinal,
  isInChannel,
  isStable,
  max,
  parseChannelWith,
  type Version,
} from '../../index.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { failure, no, success, type Call, type Command, type Outcome } from '../plumbing/command.js'
import { lenientListFlags, versionReader, type Reader } from '../plumbing/input.js'
import type { Item } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags, type Parsed } from '../plumbing/scheme.js'
import { collectSelected, NONE_STABLE, selectionFlags } from '../plumbing/selection.js'
import {
  narrowAll,
  narrowOwn,
  shortlistOf,
  type Contenders,
  type Narrower,
  type Shortlist,
} from '../plumbing/shortlist.js'
import { printNeighbour } from './updates.js'

const latestOf = (call: Call, versions: ReadonlyArray<Version>): Version | undefined =>
  unwrap(max(call.isSet('stable') ? finalOrStable(versions) : versions))

const isDotted = (version: Version): boolean =>
  countNumbers(version) > 1 && !isWrittenAsDate(version)

/** Each version that the answer or a warning could name. */
const lenientContenders: Contenders<Version> = (versions) => [
  ...[versions, versions.filter(isFinal), versions.filter(isStable)].map((some) =>
    unwrap(max(some)),
  ),
  versions.find(isDotted),
]

const warnOfGuesses = (call: Call, latest: Version, list: Shortlist<Version>): void => {
  // With `--like`, the user has said which form and suffix are wanted.
  if (call.isSet('like')) return
  const versions = list.versions()
  const textOf = (version: Version): string => quote(list.textOf(version))
  const dotted = !isDotted(latest) && versions.find(isDotted)
  if (dotted) {
    const doubt = isWrittenAsDate(latest)
      ? 'is written like a date'
      : 'is a lone number, and may be a date or a build'
    warn(
      `${textOf(latest)} ${doubt}. To stay with versions such as ${textOf(dotted)}, name one with --like.`,
    )
  }
  if (!call.isSet('stable')) return

  const passed = unwrap(max(versions.filter(isStable)))
  if (!isFinal(latest))
    warn(`No version is final, so ${textOf(latest)} is taken despite its unknown suffix.`)
  else if (passed && gt(passed, latest) && !isFinal(passed))
    warn(`The later ${textOf(passed)} is passed over, as its unknown suffix may mark a prerelease.`)
}

interface Picker<V> {
  readonly read: Reader<V>
  readonly best: (versions: ReadonlyArray<V>) => V | undefined
  readonly contenders: Contenders<V>
  readonly narrower?: Narrower<V> | undefined
  readonly warnOf?: (latest: V, list: Shortlist<V>) => void
}

const printLenient = (call: Call): Outcome | Promise<Outcome> => {
  const side = (['after', 'before'] as const).find(call.isSet)
  const name = side && call.isSet('stable') ? 'stable' : call.valueFor('channel')
  const channel = name === undefined ? undefined : parseChannelWith(call.registry)(name)
  if (channel?._tag === 'Left') return failure(channel.left)
  if (side) return printNeighbour(call, side, channel?.right)

  const best = (versions: ReadonlyArray<Version>): Version | undefined =>
    latestOf(call, channel ? versions.filter(isInChannel(channel.right)) : versions)
  const contenders: Contenders<Version> = (versions) => [
    best(versions),
    ...lenientContenders(versions),
  ]
  return printLatest(call, {
    read: versionReader(call),
    best,
    contenders,
    narrower: call.isSet('extract') ? narrowOwn(call, contenders) : undefined,
    warnOf: (latest, list) => {
      warnOfGuesses(call, latest, list)
    },
  })
}

const printLatest = <V extends Parsed>(
  call: Call,
  { read, best, contenders, narrower = narrowAll(contenders), warnOf }: Picker<V>,
): Outcome | Promise<Outcome> => {
  const wider = shortlistOf(contenders)
  const kept = shortlistOf(contenders)
  const add = (item: Item<V>): void => {
    narrower.add(item)
    if (call.isSet('like')) kept.add(item)
  }
  const finish = (again: Iterable<Item<V>>): Outcome => {
    const list = narrower.finish(again)
    const latest = best(list.versions())
    if (latest) warnOf?.(latest, list)
    const other = best(wider.versions())
    if (other && other !== best(kept.versions()))
      warn(`With --any-numbers, the answer would be ${quote(wider.textOf(other))}.`)
    const channel = call.valueFor('channel')
    const none =
      channel === undefined
        ? NONE_STABLE
        : `None of the versions is in the channel ${quote(channel)}.`
    return latest ? success([list.textOf(latest)]) : no(none)
  }
  return collectSelected(call, read, { add, finish }, wider.add)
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
    const { ecosystem } = call
    if (!ecosystem) return printLenient(call)
    const flag = ['after', 'before', 'channel'].find(call.isSet)
    if (flag)
      return failure({
        message: `--${flag} is for the lenient parser, and does not go with --scheme ${ecosystem.name}. Use "satisfies" with a range of that scheme.`,
      })
    const pick = call.isSet('stable') ? ecosystem.latestStable : ecosystem.max
    return printLatest(call, {
      read: ecosystem.parse,
      best: (versions) => unwrap(pick(versions)),
      contenders: (versions) => [unwrap(pick(versions))],
    })
  },
}
