import { readBound, readClauses, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, type Version } from './version.js'

/** Relations that must all hold: `>=1.2, <2`, or `~1.2` for all that start with 1.2. */
export type Range = SchemeRange<'Alpine'>

/** It holds if any of its signs does. */
interface Relation {
  readonly signs: string
  readonly bound: Version
}

const SIGNS = /^[<=>~]*/

/** relation = sign+ version. apk takes `><` for the pin of a checksum, not of a version. */
const readRelation = (text: string, position: number): Relation | Fault => {
  const signs = SIGNS.exec(text)?.[0] ?? ''
  if (signs === '' || (signs.includes('<') && signs.includes('>')))
    return { position, advice: 'Start with <, <=, =, >=, > or ~' }
  const bound = readBound(grammar, text.slice(signs.length), position + signs.length)
  return isFault(bound) ? bound : { signs, bound }
}

/** A key has the tokens in turn, and then one character for the end. */
const startsWith = (version: Version, bound: Version): boolean =>
  version.key.startsWith(bound.key.slice(0, -1))

export const rangeGrammar: RangeGrammar<Version, Relation> = {
  versions: grammar,
  example: '>=1.2, <2',
  read: (text) => readClauses(text, readRelation),
  holds: ({ signs, bound }, version) =>
    (signs.includes('~') && startsWith(version, bound)) ||
    signs.includes(version.key < bound.key ? '<' : version.key > bound.key ? '>' : '='),
}
