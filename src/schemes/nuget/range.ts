import { trimmed } from '../core/pieces.js'
import {
  meets,
  readBound,
  type RangeGrammar,
  type Relation,
  type SchemeRange,
} from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, type Version } from './version.js'

/** A `Range` is one interval, such as `[1.0, 2.0)`. A bare `1.0` means 1.0 or any later version. */
export type Range = SchemeRange<'NuGet'>

/**
 * A form of floating version (a version with a `*`) that NuGet refuses: `1-a-b.*`. NuGet does
 * accept `1-a.*` and `1.*-a-b.*`.
 */
const UNREADABLE_FLOAT = /^[^*-]*-[^*-]*-[^*]*\.\*$/

/**
 * The lowest version that a floating version matches: `1.0` for `1.*`, and `1.0-rc` for `1.0-rc*`.
 * Any other text is returned unchanged.
 */
const startOfFloat = (text: string): string => {
  if (!text.endsWith('*') || text.includes('+') || UNREADABLE_FLOAT.test(text)) return text
  const hyphen = text.indexOf('-')
  const start = text.slice(0, -1).replace(/^([^-]*)\*-/, (_, before: string) => `${before}0-`)
  return hyphen < 0 || hyphen === start.length - 1 || start.endsWith('.') ? `${start}0` : start
}

/** Reads one side of an interval. A blank side, as in `[1.0, )`, sets no limit. */
const readSide = (text: string, position: number): Version | Fault | undefined =>
  text.trim() === '' ? undefined : readBound(grammar, text, position)

const INTERVAL = /^[[(]([^,]*)(?:,([^,]*))?[\])]$/

const ADVICE = 'Write a version, or an interval like [1.0] or [1.0, 2.0)'

/** interval = "[" version "]" | ("[" | "(") [floating version] "," [version] ("]" | ")") */
const readInterval = (text: string, position: number): Relation<Version>[] | Fault => {
  const [, first = '', second] = INTERVAL.exec(text) ?? []
  const hasLower = text.startsWith('[')
  const hasUpper = text.endsWith(']')
  if ((first === '' && !second) || (second === undefined && !(hasLower && hasUpper)))
    return { position, advice: ADVICE }
  const from = readSide(second === undefined ? first : startOfFloat(first), position + 1)
  const to = second === undefined ? from : readSide(second, position + first.length + 2)
  if (from && isFault(from)) return from
  if (to && isFault(to)) return to
  if (from && to && from.key > to.key) return { position, advice: 'Put the earlier bound first' }
  if (from && from.key === to?.key && hasLower !== hasUpper)
    return { position, advice: 'Write a single version like [1.0]' }
  return [
    ...(from ? [{ operator: hasLower ? '>=' : '>', bound: from } as const] : []),
    ...(to ? [{ operator: hasUpper ? '<=' : '<', bound: to } as const] : []),
  ]
}

const read = (input: string): Relation<Version>[][] | Fault => {
  const { text, position } = trimmed(input, 0)
  if (/^[[(]/.test(text)) {
    const relations = readInterval(text, position)
    return isFault(relations) ? relations : [relations]
  }
  if (!/^[\d*]/.test(text)) return { position, advice: ADVICE }
  const bound = readBound(grammar, startOfFloat(text), position)
  return isFault(bound) ? bound : [[{ operator: '>=', bound }]]
}

export const rangeGrammar: RangeGrammar<Version, Relation<Version>> = {
  versions: grammar,
  example: '[1.2, 2.0)',
  read,
  holds: meets,
}
