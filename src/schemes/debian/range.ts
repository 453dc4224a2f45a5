import type { Operator } from '../../range/range.js'
import { trimmed } from '../core/pieces.js'
import {
  meets,
  readBound,
  readClauses,
  type RangeGrammar,
  type Relation,
  type SchemeRange,
} from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, type Version } from './version.js'

/** A `Range` is a list of relations that must all hold, such as `>= 1.0, << 2.0~`. */
export type Range = SchemeRange<'Debian'>

/**
 * The operators of dpkg. No operator means `=`. A single `<` or `>` is refused, because dpkg reads
 * them as `<=` and `>=`, which few people expect.
 */
const OPERATORS: Readonly<Record<string, Operator>> = {
  '<<': '<',
  '<=': '<=',
  '=': '=',
  '': '=',
  '>=': '>=',
  '>>': '>',
}

/**
 * The characters of an operator. Other ecosystems' `^`, `~` and `!` are included, so that `^1.0`
 * gets an error about its operator, and not about its version.
 */
const SIGNS = /^[<=>^~!]*/

/** relation = [operator] version, perhaps in brackets as in a control file */
const readRelation = (written: string, offset: number): Relation<Version> | Fault => {
  const isBracketed = written.startsWith('(') && written.endsWith(')')
  const { text, position } = isBracketed
    ? trimmed(written.slice(1, -1), offset + 1)
    : trimmed(written, offset)
  const signs = SIGNS.exec(text)?.[0] ?? ''
  const operator = OPERATORS[signs]
  if (!operator) return { position, advice: 'Write <<, <=, =, >= or >>' }
  const bound = readBound(grammar, text.slice(signs.length), position + signs.length)
  return isFault(bound) ? bound : { operator, bound }
}

export const rangeGrammar: RangeGrammar<Version, Relation<Version>> = {
  versions: grammar,
  example: '>= 1.2, << 2.0',
  read: (text) => readClauses(text, readRelation),
  holds: meets,
}
