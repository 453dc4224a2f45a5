import { readBound, readClauses, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, type Version } from './version.js'

/**
 * A `Range` is a list of relations that must all hold, such as `>=1.2, <2`. The relation `~1.2`
 * matches every version that starts with 1.2.
 */
export type Range = SchemeRange<'Alpine'>

/** One comparison. It holds if any character of its operator does, so `>=` means `>` or `=`. */
interface Relation {
  readonly signs: string
  readonly bound: Version
}

const SIGNS = /^[<=>~]*/

/**
 * relation = sign+ version
 *
 * An operator with both `<` and `>` is refused, because apk uses `><` to pin a checksum.
 */
const readRelation = (text: string, position: number): Relation | Fault => {
  const signs = SIGNS.exec(text)?.[0] ?? ''
  if (signs === '' || (signs.includes('<') && signs.includes('>')))
    return { position, advice: 'Start with <, <=, =, >=, > or ~' }
  const bound = readBound(grammar, text.slice(signs.length), position + signs.length)
  return isFault(bound) ? bound : { signs, bound }
}

/**
 * Whether `version` starts with all the parts of `bound`, as `1.2.5` does with `1.2` and `1.20`
 * does not. A sort key encodes the parts in order, followed by one character that marks the end.
 */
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
