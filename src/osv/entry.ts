// Decodes an entry, which is one element of the `affected` list of an OSV record. Each range is
// decoded separately, so that a broken part does not hide a version that another part shows to be
// affected.
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { right } from '../support/result.js'
import { quote } from '../support/text.js'
import { unknown, type OsvError } from './errors.js'

/**
 * The most versions, ranges and events that one entry may have in total. The largest real entries
 * list a few thousand.
 */
const MAX_ITEMS = 250_000

const EVENT_KINDS = { introduced: null, fixed: null, last_affected: null, limit: null }

export interface Event {
  readonly kind: keyof typeof EVENT_KINDS
  readonly text: string
}

export interface WrittenRange {
  readonly type: 'ECOSYSTEM' | 'SEMVER'
  readonly events: ReadonlyArray<Event>
}

export interface AffectedEntry {
  readonly ecosystem: string | undefined
  readonly versions: ReadonlyArray<string>
  /**
   * The ranges of versions, without the `GIT` ranges of commits. A `Left` stands for a range that
   * could not be decoded, or for items of `versions` that are not strings.
   */
  readonly ranges: ReadonlyArray<Either<OsvError, WrittenRange>>
}

/** Some databases write null for an empty list. */
const List = t.union([t.UnknownArray, t.null])

const Lists = t.partial({ versions: List, ranges: List })
const WithEcosystem = t.type({ package: t.type({ ecosystem: t.string }) })
const WithType = t.type({ type: t.string })
const WithEvents = t.type({ events: t.UnknownArray })
const OnlyEvent = t.tuple([t.tuple([t.keyof(EVENT_KINDS), t.string])])

const invalid = (place: string, expected: string): Either<OsvError, never> =>
  unknown(
    'InvalidEntry',
    `${place} must be ${expected}. Pass one element of the "affected" list of an OSV record.`,
  )

const decodeEvent = (input: unknown): Event | undefined => {
  const pairs = t.UnknownRecord.is(input) ? Object.entries(input) : []
  return OnlyEvent.is(pairs) ? { kind: pairs[0][0], text: pairs[0][1] } : undefined
}

const decodeRange = (input: unknown, index: number): Either<OsvError, WrittenRange> | [] => {
  const place = `ranges[${index}]`
  if (!WithType.is(input)) return invalid(place, 'an object with a "type"')
  const { type } = input
  if (type === 'GIT') return []
  if (type !== 'ECOSYSTEM' && type !== 'SEMVER')
    return unknown(
      'UnknownRangeType',
      `${place} has the type ${quote(type)}. Only ECOSYSTEM, SEMVER and GIT are known, so check this advisory by hand.`,
    )
  const written = WithEvents.is(input) ? input.events : []
  const events = Array.from(written, decodeEvent)
  if (!events.every((event) => event !== undefined))
    return unknown(
      'UnknownEvent',
      `${place}.events[${events.indexOf(undefined)}] must have a text under one of the keys introduced, fixed, last_affected and limit, and no other key. Check this advisory by hand.`,
    )
  return events.some(({ kind }) => kind === 'introduced')
    ? right({ type, events })
    : invalid(`${place}.events`, 'a list with an "introduced" event')
}

const isTooLarge = (versions: ReadonlyArray<unknown>, ranges: ReadonlyArray<unknown>): boolean =>
  ranges.length > MAX_ITEMS ||
  ranges.reduce<number>(
    (count, range) => count + (WithEvents.is(range) ? range.events.length : 0),
    versions.length + ranges.length,
  ) > MAX_ITEMS

export const decodeEntry = (input: unknown): Either<OsvError, AffectedEntry> => {
  if (!Lists.is(input) || Array.isArray(input))
    return invalid('The entry', 'an object whose "versions" and "ranges" are lists')
  const [listed, ranges] = [input.versions ?? [], input.ranges ?? []]
  if (isTooLarge(listed, ranges))
    return unknown(
      'TooLarge',
      'The entry has more than 250,000 versions, ranges and events. Split it.',
    )
  const versions = listed.filter(t.string.is)
  const others = versions.length < listed.length ? [invalid('"versions"', 'a list of texts')] : []
  return right({
    ecosystem: WithEcosystem.is(input) ? input.package.ecosystem : undefined,
    versions,
    ranges: [...Array.from(ranges, decodeRange).flat(), ...others],
  })
}
