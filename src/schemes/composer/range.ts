import { piecesBetween, type Piece } from '../core/pieces.js'
import { meets, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { readClause, type Limit } from './clause.js'
import { grammar, type Version } from './version.js'

/** A constraint as in composer.json: `^1.2 || >=2.0 <2.5`. */
export type Range = SchemeRange<'Composer'>

const isJoiner = (word: string): boolean => word === '-' || word === 'as'

/** A space parts two clauses, unless it follows an operator or stands beside `-` or `as`. */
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

/** range = alternative (("||" | "|") alternative)*, and alternative = clause (("," | " ") clause)* */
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
  // A branch is neither before nor after anything.
  holds: (limit, version) =>
    (limit.operator === '=' ||
      limit.operator === '!=' ||
      (!limit.bound.isBranch && version.branch._tag === 'None')) &&
    meets(limit, version),
}
