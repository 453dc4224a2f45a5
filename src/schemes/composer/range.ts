import { piecesBetween, type Piece } from '../core/pieces.js'
import { meets, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { readClause, type Limit } from './clause.js'
import { grammar, type Version } from './version.js'

/** A `Range` is a version constraint as in composer.json, such as `^1.2 || >=2.0 <2.5`. */
export type Range = SchemeRange<'Composer'>

const isJoiner = (word: string): boolean => word === '-' || word === 'as'

/**
 * Splits a text such as `>=1.0 <2.0` into clauses at its spaces. A space stays within a clause if
 * it follows an operator (`>= 1.0`), or is next to `-` (`1.0 - 2.0`) or `as` (`dev-main as 1.0`).
 */
const clausesIn = ({ text, position }: Piece): Piece[] => {
  const clauses: Piece[] = []
  let previous = ''
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const goesOn = /[<=>]$/.test(previous) || isJoiner(previous) || isJoiner(word)
    const open = goesOn ? clauses.pop() : undefined
    clauses.push(
      open ? { ...open, text: `${open.text} ${word}` } : { text: word, position: position + index },
    )
    previous = word
  }
  return clauses
}

/**
 * range = alternative (("||" | "|") alternative)*
 *
 * alternative = clause (("," | " ") clause)*
 */
const read = (text: string): Limit[][] | Fault => {
  const alternatives: Limit[][] = []
  for (const alternative of piecesBetween('|', text.replaceAll('||', '| '))) {
    const limits: Limit[] = []
    for (const piece of piecesBetween(',', alternative.text, alternative.position)) {
      if (piece.text === '')
        return { position: piece.position, advice: 'Write a constraint like ^1.2 here' }
      for (const clause of clausesIn(piece)) {
        const result = readClause(clause.text, clause.position)
        if (isFault(result)) return result
        limits.push(...result)
      }
    }
    alternatives.push(limits)
  }
  return alternatives
}

export const rangeGrammar: RangeGrammar<Version, Limit> = {
  versions: grammar,
  example: '^1.2 || ~2.0',
  read,
  // A branch such as `dev-main` has no order in a range, so only `=` and `!=` can hold for it.
  holds: (limit, version) =>
    (limit.operator === '=' ||
      limit.operator === '!=' ||
      (!limit.bound.isBranch && version.branch._tag === 'None')) &&
    meets(limit, version),
}
