import { plusOne } from '../core/key.js'
import {
  meets,
  readBound,
  readClauses,
  type RangeGrammar,
  type Relation,
  type SchemeRange,
} from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, segmentsKey, type Version } from './version.js'

/** A `Range` is a list of requirements that must all hold, such as `~> 1.2, != 1.2.5`. */
export type Range = SchemeRange<'RubyGems'>

interface Requirement extends Relation<Version> {
  /** The upper limit of `~>`, as a sort key. A version's `release` numbers must stay below it. */
  readonly limit?: string
}

const OPERATOR = /^(?:~>|!=|[<>]=?|=)?/

const OTHER_OPERATOR = /^[~^]/

/** The sort key of the upper limit of `~>`: 2 for `~> 1.2`, and 1.3 for `~> 1.2.0`. */
const limitOf = ({ release }: Version): string => {
  const kept = release.slice(0, Math.max(release.length - 1, 1))
  return segmentsKey([...kept.slice(0, -1), plusOne(kept.at(-1) ?? '0')])
}

/** requirement = [operator] version */
const readRequirement = (text: string, position: number): Requirement | Fault => {
  const operator = (OPERATOR.exec(text)?.[0] ?? '') as Requirement['operator'] | '~>' | ''
  if (operator === '' && OTHER_OPERATOR.test(text))
    return { position, advice: 'Start with ~>, =, !=, <, <=, > or >=' }
  const bound = readBound(grammar, text.slice(operator.length), position + operator.length)
  if (isFault(bound)) return bound
  return operator === '~>'
    ? { operator: '>=', bound, limit: limitOf(bound) }
    : { operator: operator || '=', bound }
}

export const rangeGrammar: RangeGrammar<Version, Requirement> = {
  versions: grammar,
  example: '~> 1.2, != 1.2.5',
  read: (text) => readClauses(text, readRequirement),
  holds: (requirement, version) =>
    meets(requirement, version) &&
    (requirement.limit === undefined || segmentsKey(version.release) < requirement.limit),
}
