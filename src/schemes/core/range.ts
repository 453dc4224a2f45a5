// Makes the functions of a scheme's ranges from its clauses: how to read one, and when it holds.
import { order } from '../../compare/steps.js'
import { allows, MAX_RANGE_LENGTH, type Operator } from '../../range/range.js'
import type { Brand } from '../../support/brand.js'
import { MAX_LENGTH, notAString, tooLong } from '../../support/input.js'
import { freezeList } from '../../support/list.js'
import { misuse, type Unchecked } from '../../support/misuse.js'
import { right } from '../../support/result.js'
import { piecesBetween, trimmed } from './pieces.js'
import { inScheme, isFault, refuse, type Fault } from './read.js'
import type { Scheme } from './scheme.js'
import {
  checked,
  extremeOf,
  readVersion,
  type Grammar,
  type Picker,
  type SchemeVersion,
} from './version.js'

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
  /** A range that every error shows. */
  readonly example: string
  /** Gives the alternatives. */
  readonly read: (text: string) => Clause[][] | Fault
  readonly holds: (clause: Clause, version: V) => boolean
}

/** The usual clause: a plain comparison with one version. */
export interface Relation<V> {
  readonly operator: Operator | '!='
  readonly bound: V
}

/** A version, or another place in the order. */
export interface Keyed {
  readonly key: string
}

export const meets = ({ operator, bound }: Relation<Keyed>, { key }: Keyed): boolean =>
  operator === '!=' ? key !== bound.key : allows(operator, order(key, bound.key))

/** Reads a version that starts at `offset` in a range, and may have white space around it. */
export const readBound = <V extends SchemeVersion>(
  grammar: Grammar<V>,
  text: string,
  offset: number,
): V | Fault => {
  const { text: bound, position } = trimmed(text, offset)
  if (bound === '' || bound.length > MAX_LENGTH)
    return { position, advice: `Write a version of 1 to ${MAX_LENGTH} characters` }
  const result = readVersion(grammar, bound)
  return isFault(result) ? { position: position + result.position, advice: result.advice } : result
}

/** What npm's syntax has between two bounds, and people write by habit: `>=1 <2` or `1 - 2`. */
const MISSING_COMMA = /^\s+[-<>=!~^]/
const ALTERNATIVE = /^\s*\|\|/

/** To the grammar of a version, these are only a stray space or sign, which would be poor advice. */
const withJoiningAdvice = (text: string, fault: Fault): Fault => {
  const rest = text.slice(fault.position)
  if (ALTERNATIVE.test(rest))
    return { ...fault, advice: 'This syntax has no "||", so test each alternative on its own' }
  return MISSING_COMMA.test(rest)
    ? { ...fault, advice: 'Give each bound its own operator, and put a comma between them' }
    : fault
}

/** range = clause ("," clause)*, all of which must hold. A clause may be nothing. */
export const readClauses = <Clause extends object>(
  text: string,
  readClause: (clause: string, offset: number) => Clause | Fault | undefined,
): Clause[][] | Fault => {
  const clauses: Clause[] = []
  for (const piece of piecesBetween(',', text)) {
    const clause = readClause(piece.text, piece.position)
    if (clause && isFault(clause)) return withJoiningAdvice(text, clause)
    if (clause) clauses.push(clause)
  }
  return [clauses]
}

export const parserOf =
  <V extends SchemeVersion, Clause extends object>({
    versions: { name },
    example,
    read,
  }: RangeGrammar<V, Clause>): Scheme<V, SchemeRange<V['scheme']>>['parseRange'] =>
  (input) => {
    if (typeof input !== 'string') return inScheme(name, notAString(input))
    if (input.length > MAX_RANGE_LENGTH) return inScheme(name, tooLong(input, MAX_RANGE_LENGTH))
    const result = read(input)
    if (isFault(result)) {
      // A bound that was completed, as `1.*` is to `1.0.0`, may have its fault past the end of the text.
      const position = Math.min(result.position, input.length)
      const advice = `${result.advice}. A range looks like ${example}`
      return refuse(name, 'InvalidRange', 'range', input, { position, advice })
    }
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

export const minOf =
  <V extends SchemeVersion, Clause extends object>(grammar: RangeGrammar<V, Clause>) =>
  (range: SchemeRange<V['scheme']>): Picker<V> =>
    extremeOf(grammar.versions, -1, satisfiesOf(grammar)(range))

export const maxOf =
  <V extends SchemeVersion, Clause extends object>(grammar: RangeGrammar<V, Clause>) =>
  (range: SchemeRange<V['scheme']>): Picker<V> =>
    extremeOf(grammar.versions, 1, satisfiesOf(grammar)(range))
