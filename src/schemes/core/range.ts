// Builds a scheme's range functions, such as `parseRange` and `satisfies`, from its `RangeGrammar`.
// A range is a list of alternatives, and each alternative is a list of clauses such as `>=1.2`.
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

/**
 * A `SchemeRange` is a parsed range, for the `satisfies` function of the scheme that parsed it. It
 * is a deeply frozen plain record.
 */
export interface SchemeRange<Name extends string> extends Brand {
  readonly scheme: Name
  /** The text that was parsed. */
  readonly original: string
  /** @internal A version matches if every clause of one alternative holds. */
  readonly alternatives: ReadonlyArray<ReadonlyArray<object>>
}

/** The rules that a scheme supplies for its ranges: how to parse them, and when a clause holds. */
export interface RangeGrammar<V extends SchemeVersion, Clause extends object> {
  readonly versions: Grammar<V>
  /** A valid range, which is shown as an example in the message of every syntax error. */
  readonly example: string
  /** Parses a range into its alternatives, each of which is a list of clauses. */
  readonly read: (text: string) => Clause[][] | Fault
  readonly holds: (clause: Clause, version: V) => boolean
}

/** The usual clause: a plain comparison with one version. */
export interface Relation<V> {
  readonly operator: Operator | '!='
  readonly bound: V
}

/** Anything with a sort key: a version, or a point between versions such as Maven's `1.2.max`. */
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

/**
 * A second bound with no comma before it, as in `>=1 <2` or `1 - 2`. People write these out of
 * habit from npm.
 */
const MISSING_COMMA = /^\s+[-<>=!~^]/
const ALTERNATIVE = /^\s*\|\|/

/**
 * Improves the advice for a syntax error at `||` or at a missing comma. The version parser sees
 * only an unexpected space or character there, so its own advice would mislead.
 */
const withJoiningAdvice = (text: string, fault: Fault): Fault => {
  const rest = text.slice(fault.position)
  if (ALTERNATIVE.test(rest))
    return { ...fault, advice: 'This syntax has no "||", so test each alternative on its own' }
  return MISSING_COMMA.test(rest)
    ? { ...fault, advice: 'Give each bound its own operator, and put a comma between them' }
    : fault
}

/**
 * range = clause ("," clause)*
 *
 * All the clauses must hold, so the result has one alternative. `readClause` may return `undefined`
 * to skip a piece, as PyPI does for the empty piece in `>=1,,<2`.
 */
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
      // A scheme may fill in a bound before parsing it, as Cargo turns `1.*` into `1.0.0`. The
      // position of an error can then lie past the end of the input.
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
