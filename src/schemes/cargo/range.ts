import { order } from '../../compare/steps.js'
import { numberKey } from '../core/key.js'
import { readBound, readClauses, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, preKey, type Version } from './version.js'

/**
 * A `Range` is a list of comparators that must all hold, such as `>=1.2, <1.5`. A bare `1.2.3`
 * means `^1.2.3`.
 */
export type Range = SchemeRange<'Cargo'>

type Operator = '=' | '>' | '>=' | '<' | '<=' | '~' | '^'

interface Comparator {
  readonly operator: Operator
  /** The version after the operator, with a 0 for each number that was not written. */
  readonly bound: Version
  /** How many numbers were written. */
  readonly count: number
}

/**
 * All the comparators of a range, kept together as one clause. They cannot be tested one by one,
 * because a prerelease matches only if some comparator names a prerelease with the same numbers.
 */
interface Requirement {
  readonly comparators: ReadonlyArray<Comparator>
}

const MAX_COMPARATORS = 32

const OPERATOR = /^([<>]=?|[=~^]|) */

/** A partial version: one or two numbers and optional wildcards, as in `1`, `1.2` and `1.*`. */
const PARTIAL = /^(\d+)(?:\.(\d+)(\.[*xX])?|((?:\.[*xX]){0,2}))$/

const ANY = /^[*xX]$/

/** comparator = [operator] (version | partial) */
const readComparator = (text: string, position: number): Comparator | Fault => {
  const [start = '', sign = ''] = OPERATOR.exec(text) ?? []
  const written = text.slice(start.length)
  if (/^\s/.test(written))
    return { position: position + start.length, advice: 'Write only spaces here' }
  const [, major, minor, lastWildcard, wildcards] = PARTIAL.exec(written) ?? []
  const full = major === undefined ? written : `${major}.${minor ?? 0}.0`
  const bound = readBound(grammar, full, position + start.length)
  if (isFault(bound)) return bound
  const operator = (sign || ((lastWildcard ?? wildcards) ? '=' : '^')) as Operator
  return { operator, bound, count: major === undefined ? 3 : minor === undefined ? 1 : 2 }
}

const read = (text: string): Requirement[][] | Fault => {
  const result = ANY.test(text.trim()) ? [[]] : readClauses(text, readComparator)
  if (isFault(result)) return result
  const comparators = result.flat()
  return comparators.length > MAX_COMPARATORS
    ? { position: 0, advice: `Write at most ${MAX_COMPARATORS} comparators` }
    : [[{ comparators: Object.freeze(comparators.map((comparator) => Object.freeze(comparator))) }]]
}

const numbersOf = ({ major, minor, patch }: Version): string[] => [major, minor, patch]

const numbersKey = (version: Version, count: number): string =>
  numbersOf(version).slice(0, count).map(numberKey).join('')

const startsAlike = (a: Version, b: Version, count: number): boolean =>
  numbersKey(a, count) === numbersKey(b, count)

const matches = ({ operator, bound, count }: Comparator, version: Version): boolean => {
  const byPre = order(preKey(version.pre), preKey(bound.pre))
  const side =
    order(numbersKey(version, count), numbersKey(bound, count)) || (count === 3 ? byPre : 0)
  const isExact = side === 0 && byPre === 0
  switch (operator) {
    case '=':
      return isExact
    case '>':
      return side > 0
    case '>=':
      return side > 0 || isExact
    case '<':
      return side < 0
    case '<=':
      return side < 0 || isExact
    case '~':
      return count < 3 ? isExact : side >= 0 && startsAlike(version, bound, 2)
    case '^': {
      // A caret fixes the numbers up to the first that is not 0, so `^0.2.3` stays within 0.2.
      const held = numbersOf(bound).findIndex((number) => number !== '0') + 1 || count
      return side >= 0 && startsAlike(version, bound, held)
    }
  }
}

export const rangeGrammar: RangeGrammar<Version, Requirement> = {
  versions: grammar,
  example: '>=1.2, <1.5',
  read,
  holds: ({ comparators }, version) =>
    comparators.every((comparator) => matches(comparator, version)) &&
    (version.pre.length === 0 ||
      comparators.some(({ bound }) => bound.pre.length > 0 && startsAlike(version, bound, 3))),
}
