// Makes the functions of a scheme's ranges from its clauses: how to read one, and when it holds.
import { MAX_RANGE_LENGTH, type Operator } from '../../range/range.js'
import type { Brand } from '../../support/brand.js'
import { MAX_LENGTH, notAString, tooLong } from '../../support/input.js'
import { freezeList } from '../../support/list.js'
import { misuse, type Unchecked } from '../../support/misuse.js'
import { right } from '../../support/result.js'
import { inScheme, isFault, refuse, type Fault } from './read.js'
import type { Scheme } from './scheme.js'
import { checked, readVersion, type Grammar, type SchemeVersion } from './version.js'

/** A parsed range: a deeply frozen plain record for the `satisfies` of its scheme. */
export interface SchemeRange<Name extends string> extends Brand {
  readonly scheme: Name
  /** The text that was parsed. */
  readonly original: string
  /** @internal A version matches if every clause of one alternative holds. */
  readonly alternatives: ReadonlyArray<ReadonlyArray<object>>
}

export interface RangeGrammar<V extends SchemeVersion, Clause extends object> {
  readonly versions: Grammar<V>
  /** Gives the alternatives. */
  readonly read: (text: string) => Clause[][] | Fault
  readonly holds: (clause: Clause, version: V) => boolean
}

/** The usual clause: a plain comparison with one version. */
export interface Relation<V> {
  readonly operator: Operator
  readonly bound: V
}

/** Reads a version that starts at `offset` in a range, and may have white space around it. */
export const readBound = <V extends SchemeVersion>(
  grammar: Grammar<V>,
  text: string,
  offset: number,
): V | Fault => {
  const bound = text.trim()
  const position = offset + text.length - text.trimStart().length
  if (bound === '' || bound.length > MAX_LENGTH)
    return { position, advice: `Write a version of 1 to ${MAX_LENGTH} characters` }
  const result = readVersion(grammar, bound)
  return isFault(result) ? { position: position + result.position, advice: result.advice } : result
}

/** range = clause ("," clause)*, all of which must hold. A clause may be nothing. */
export const readClauses = <Clause extends object>(
  text: string,
  readClause: (clause: string, offset: number) => Clause | Fault | undefined,
): Clause[][] | Fault => {
  const clauses: Clause[] = []
  let offset = 0
  for (const piece of text.split(',')) {
    const clause = readClause(piece.trim(), offset + piece.length - piece.trimStart().length)
    if (clause && isFault(clause)) return clause
    if (clause) clauses.push(clause)
    offset += piece.length + 1
  }
  return [clauses]
}

export const rangeParserOf =
  <V extends SchemeVersion, Clause extends object>({
    versions: { name },
    read,
  }: RangeGrammar<V, Clause>): Scheme<V, SchemeRange<V['scheme']>>['parseRange'] =>
  (input) => {
    if (typeof input !== 'string') return inScheme(name, notAString(input))
    if (input.length > MAX_RANGE_LENGTH) return inScheme(name, tooLong(input, MAX_RANGE_LENGTH))
    const result = read(input)
    if (isFault(result)) return refuse(name, 'InvalidRange', 'range', input, result)
    const alternatives = freezeList(result.map((clauses) => freezeList(clauses.map(Object.freeze))))
    const range: object = { scheme: name, original: input, alternatives }
    return right(Object.freeze(range) as SchemeRange<V['scheme']>)
  }

export const satisfiesOf =
  <V extends SchemeVersion, Clause extends object>({ versions, holds }: RangeGrammar<V, Clause>) =>
  (range: SchemeRange<V['scheme']>): ((version: V) => boolean) => {
    const { scheme, alternatives } = (range as Unchecked<typeof range>) ?? {}
    if (scheme !== versions.name || !alternatives)
      return misuse(`a ${versions.name} range`, 'parseRange')
    return (version) => {
      checked(versions, version)
      return alternatives.some((clauses) =>
        clauses.every((clause) => holds(clause as Clause, version)),
      )
    }
  }
