import { order } from '../../compare/steps.js'
import { allows } from '../../range/range.js'
import { readBound, type RangeGrammar, type Relation, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, type Version } from './version.js'

/** A union of intervals: `(,1.0],[1.2,2.0)`. */
export type Range = SchemeRange<'Maven'>

interface Interval {
  readonly lower?: Relation<Version> | undefined
  readonly upper?: Relation<Version> | undefined
}

/** Up to the first closing bracket, with what may stand before the next interval. */
const INTERVAL = /([[(][^\])]*[\])])\s*(?:,\s*)?/y

/** A side may be empty. */
const readSide = (text: string, position: number): Version | Fault | undefined =>
  text.trim() === '' ? undefined : readBound(grammar, text, position)

/** interval = "[" version "]" | ("[" | "(") [version] "," [version] ("]" | ")") */
const readInterval = (text: string, position: number): Interval | Fault => {
  const hasLower = text.startsWith('[')
  const hasUpper = text.endsWith(']')
  const comma = text.indexOf(',')
  const from =
    comma < 0
      ? readBound(grammar, text.slice(1, -1), position + 1)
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

/** range = (interval [","])+. Maven takes other text for a preference, which every version meets. */
const read = (text: string): Relation<Version>[][] | Fault => {
  const alternatives: Relation<Version>[][] = []
  let previous: Version | undefined
  let position = 0
  do {
    INTERVAL.lastIndex = position
    const [all, written] = INTERVAL.exec(text) ?? []
    if (!all || !written) return { position, advice: 'Write an interval like [1.0,) or [1.0,2.0)' }
    const interval = readInterval(written, position)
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

export const ranges: RangeGrammar<Version, Relation<Version>> = {
  versions: grammar,
  read,
  holds: ({ operator, bound }, version) => allows(operator, order(version.key, bound.key)),
}
