import {
  meets,
  readBound,
  type Keyed,
  type RangeGrammar,
  type Relation,
  type SchemeRange,
} from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { ceilingKey, floorKey, grammar, type Version } from './version.js'

/** A `Range` is a union of intervals, such as `(,1.0],[1.2,2.0)`. */
export type Range = SchemeRange<'Maven'>

interface Interval {
  readonly lower?: Relation<Keyed> | undefined
  readonly upper?: Relation<Keyed> | undefined
}

/** One interval, up to its closing bracket, and any comma and white space that follow it. */
const INTERVAL = /([[(][^\])]*[\])])\s*(?:,\s*)?/y

/**
 * The bounds `1.2.min` and `1.2.max` of Maven Resolver, which lie just below and just above all the
 * versions that start with 1.2.
 */
const EDGE = /^(?:(\d+(?:\.\d+)*)[.-])?(min|max)$/i

const readEnd = (text: string, position: number): Keyed | Fault => {
  const [, numbers, edge] = EDGE.exec(text.trim()) ?? []
  const version = readBound(grammar, text, position)
  if (edge === undefined || isFault(version)) return version
  const keyAt = edge.toLowerCase() === 'min' ? floorKey : ceilingKey
  return Object.freeze({ key: keyAt(numbers?.split('.') ?? []) })
}

/** `[1.2.*]` means `[1.2.min,1.2.max]`. */
const WILDCARD = /^\[\s*(\d+(?:\.\d+)*)\.\*\s*\]$/

/** Reads one side of an interval. An empty side, as in `[1.0,)`, sets no limit. */
const readSide = (text: string, position: number): Keyed | Fault | undefined =>
  text.trim() === '' ? undefined : readEnd(text, position)

/** interval = "[" version "]" | ("[" | "(") [version] "," [version] ("]" | ")") */
const readInterval = (text: string, position: number): Interval | Fault => {
  const hasLower = text.startsWith('[')
  const hasUpper = text.endsWith(']')
  const comma = text.indexOf(',')
  const from =
    comma < 0
      ? readEnd(text.slice(1, -1), position + 1)
      : readSide(text.slice(1, comma), position + 1)
  const to = comma < 0 ? from : readSide(text.slice(comma + 1, -1), position + comma + 1)
  if (from && isFault(from)) return from
  if (to && isFault(to)) return to
  if (from && to && from.key > to.key) return { position, advice: 'Put the earlier bound first' }
  if (from && from.key === to?.key && !(hasLower && hasUpper))
    return { position, advice: 'Write a single version like [1.0]' }
  return {
    lower: from && { operator: hasLower ? '>=' : '>', bound: from },
    upper: to && { operator: hasUpper ? '<=' : '<', bound: to },
  }
}

/**
 * range = (interval [","])+
 *
 * A bare version such as `1.0` is refused. Maven treats it as a preference that every version
 * satisfies, which is rarely what a caller means.
 */
const read = (text: string): Relation<Keyed>[][] | Fault => {
  const alternatives: Relation<Keyed>[][] = []
  let previous: Keyed | undefined
  let position = 0
  do {
    INTERVAL.lastIndex = position
    const [all, written] = INTERVAL.exec(text) ?? []
    if (!all || !written) return { position, advice: 'Write an interval like [1.0,) or [1.0,2.0)' }
    const interval = readInterval(written.replace(WILDCARD, '[$1.min,$1.max]'), position)
    if (isFault(interval)) return interval
    const { lower, upper } = interval
    if (previous && (!lower || lower.bound.key < previous.key))
      return { position, advice: 'Put the intervals in order, with no overlap' }
    alternatives.push([lower ?? [], upper ?? []].flat())
    previous = upper?.bound
    position += all.length
  } while (position < text.length)
  return alternatives
}

export const rangeGrammar: RangeGrammar<Version, Relation<Keyed>> = {
  versions: grammar,
  example: '[1.2,2.0)',
  read,
  holds: meets,
}
