import type { Operator } from '../../range/range.js'
import { unwrap } from '../../support/result.js'
import {
  meets,
  readBound,
  readClauses,
  type RangeGrammar,
  type Relation,
  type SchemeRange,
} from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { baseKey, grammar, type Version } from './version.js'

/** A `Range` is a list of comparisons that must all hold, such as `>= 1.0-2, < 2.0`. */
export type Range = SchemeRange<'RPM'>

const OPERATOR = /^(?:[<>]=?|=)/

/**
 * Characters that are refused in a bound. RPM allows them in a version, but in a range such as
 * `=>1.0` or `>1<2` they are a mistake.
 */
const STRAY_SIGN = /[<=>|]/

/** dependency = operator version */
const readDependency = (text: string, position: number): Relation<Version> | Fault => {
  const operator = OPERATOR.exec(text)?.[0] as Operator | undefined
  if (!operator) return { position, advice: 'Start with <, <=, =, >= or >' }
  const rest = text.slice(operator.length)
  const start = position + operator.length
  const stray = rest.search(STRAY_SIGN)
  if (stray >= 0)
    return { position: start + stray, advice: 'Write one operator, and a comma before the next' }
  const bound = readBound(grammar, rest, start)
  return isFault(bound) ? bound : { operator, bound }
}

/**
 * Whether a version meets one comparison. The release (after the last hyphen) counts only if both
 * sides have one. `= 1.0` matches `1.0-3`, and `1.0` meets any comparison with `1.0-2`, since its
 * release could be anything.
 */
const holds = ({ operator, bound }: Relation<Version>, version: Version): boolean => {
  const [ours, theirs] = [{ key: baseKey(version) }, { key: baseKey(bound) }]
  if (ours.key !== theirs.key || !unwrap(bound.release))
    return meets({ operator, bound: theirs }, ours)
  return !unwrap(version.release) || meets({ operator, bound }, version)
}

export const rangeGrammar: RangeGrammar<Version, Relation<Version>> = {
  versions: grammar,
  example: '>= 1.2, < 2',
  read: (text) => readClauses(text, readDependency),
  holds,
}
