// Expands one clause of a Composer constraint into plain comparisons: `^1.2` becomes
// `>=1.2.0.0-dev` and `<2.0.0.0-dev`. `dev` sorts before every other prerelease, so a bound that
// ends in it lies at the very start of its version's prereleases.
import type { Operator } from '../../range/range.js'
import { plusOne } from '../core/key.js'
import { readBound } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import {
  ALIAS,
  branchNamed,
  FLAG,
  grammar,
  hasNoStage,
  keyOf,
  padded,
  SUFFIX,
  tokensKey,
  tokensOf,
  type Version,
} from './version.js'

/** One plain comparison. Its bound is a sort key, which need not belong to a valid version. */
export interface Limit {
  readonly operator: Operator | '!='
  readonly bound: { readonly key: string; readonly isBranch: boolean }
}

type Limits = Limit[] | Fault

const limit = (operator: Limit['operator'], tokens: ReadonlyArray<string>): Limit => ({
  operator,
  bound: Object.freeze({ key: tokensKey(tokens), isBranch: false }),
})

/**
 * The upper limit that keeps the first `count` numbers fixed. For 1.2.3 and a `count` of 2, it is
 * `<1.3.0.0-dev`, which also excludes the prereleases of 1.3.
 */
const belowStep = (numbers: ReadonlyArray<string>, count: number): Limit =>
  limit('<', [
    ...padded([...numbers.slice(0, count - 1), plusOne(numbers[count - 1] ?? '0')]),
    'dev',
  ])

/** The version after `~` or `^`, or at either end of a hyphen range such as `1.0 - 2.0`. */
interface Operand {
  readonly tokens: ReadonlyArray<string>
  /** The numbers that were written, without padding to four. */
  readonly numbers: ReadonlyArray<string>
  /** Whether the version ends in `.x-dev`. */
  readonly isLine: boolean
  /**
   * Whether the version has no suffix such as `-beta` or `-dev`. As a lower bound, it then includes
   * its own prereleases: `^1.2` matches `1.2-beta1`.
   */
  readonly isBare: boolean
  readonly hasBuild: boolean
}

const OPERAND = new RegExp(
  String.raw`^v?(\d+(?:\.\d+){0,3})(?:${SUFFIX}|(\.[x*][.-]?dev))(\+\S+)?$`,
  'i',
)

const readOperand = (text: string, position: number): Operand | Fault => {
  const [, numbers, word, , dev, line, build] = OPERAND.exec(text) ?? []
  if (numbers === undefined) return { position, advice: 'Write a version like 1.2.3 here' }
  const version = readBound(grammar, text, position)
  if (isFault(version)) return version
  const isBare = !word && !dev && !line
  return {
    tokens: tokensOf(version),
    numbers: numbers.split('.'),
    isLine: !!line,
    isBare,
    hasBuild: !!build,
  }
}

const from = ({ tokens }: Operand, withPrereleases: boolean): Limit =>
  limit('>=', withPrereleases ? [...tokens, 'dev'] : tokens)

/**
 * Expands a tilde or a caret. A tilde fixes all numbers but the last, so `~1.2` ends below 2. A
 * caret fixes the numbers up to the first that is not 0, so `^0.3` ends below 0.4.
 */
const readShorthand = (text: string, position: number): Limits => {
  const operand = readOperand(text.slice(1), position + 1)
  if (isFault(operand)) return operand
  const { numbers, isLine, isBare, hasBuild } = operand
  const held = text.startsWith('~')
    ? Math.max(numbers.length + Number(isLine) - 1, 1)
    : numbers.slice(0, 3).findIndex((number) => number !== '0') + 1 || Math.min(numbers.length, 3)
  return [from(operand, isBare && !hasBuild), belowStep(numbers, held)]
}

/** Expands a hyphen range. `1.0 - 2.0` includes every 2.0.x, but `1.0 - 2.0.0` ends at 2.0.0. */
const readSpan = (first: string, last: string, position: number): Limits => {
  const lower = readOperand(first, position)
  const upper = readOperand(last, position + first.length + ' - '.length)
  if (isFault(lower)) return lower
  if (isFault(upper)) return upper
  const isPartial = upper.isBare && upper.numbers.length < 3
  return [
    from(lower, lower.isBare),
    isPartial ? belowStep(upper.numbers, upper.numbers.length) : limit('<=', upper.tokens),
  ]
}

const OPERATOR = /^(<>|!=|[<>=]=?|) ?/

const OPERATORS: Readonly<Record<string, Limit['operator']>> = { '': '=', '==': '=', '<>': '!=' }

/** An old spelling of a branch: `feature-dev` for `dev-feature`. */
const BRANCH_THEN_DEV = /^([\dA-Za-z./-]*)-dev$/

/**
 * Matches a bound that ends in an explicit suffix, such as `-beta1` or `-stable`. Any other bound
 * after `<` or `>=` gets `dev` added, so `<1.0` excludes `1.0-beta1` and `>=1.0` includes it.
 * Composer's own test does not recognize `rc`, so this pattern leaves it out too.
 */
const NAMES_STAGE = new RegExp(`-${SUFFIX.replace('rc|', '')}$`, 'i')

const readComparison = (text: string, position: number, flag: string | undefined): Limits => {
  const [start = '', sign = ''] = OPERATOR.exec(text) ?? []
  const operator = OPERATORS[sign] ?? (sign as Limit['operator'])
  const written = text.slice(start.length)
  const version: Version | Fault = readBound(grammar, written, position + start.length)
  const name = BRANCH_THEN_DEV.exec(written)?.[1]
  const parts = isFault(version) && name !== undefined ? branchNamed(name) : version
  if (isFault(parts)) return parts
  if (parts.branch._tag === 'Some')
    return [{ operator, bound: Object.freeze({ key: keyOf(parts), isBranch: true }) }]

  const tokens = tokensOf(parts)
  if (operator !== '=' && flag && flag !== 'stable' && hasNoStage(parts))
    return [limit(operator, [...tokens, flag])]
  const takesPrereleases = (operator === '<' || operator === '>=') && !NAMES_STAGE.test(written)
  return [limit(operator, takesPrereleases ? [...tokens, 'dev'] : tokens)]
}

/** A branch with a commit, such as `dev-main#abc123`. Only the installer uses the commit. */
const COMMIT = /^(dev-[^@#]+|[^@#]+\.x-dev)#.+$/i

const ANYTHING = /^[x*]$/i
const ANY_NUMBERS = /^v?[x*](?:\.[x*])*$/i
const WILDCARD = /^v?(\d+(?:\.\d+){0,2})(?:\.[xX*])+$/
const SPAN = /^(\S+) - (\S+)$/

/** Expands a clause, in which the caller has reduced each run of white space to one space. */
export const readClause = (clause: string, position: number): Limits => {
  let text = ALIAS.exec(clause)?.[1] ?? clause
  const isOneWord = !text.includes(' ')
  const flag = isOneWord ? FLAG.exec(text)?.[1]?.toLowerCase() : undefined
  if (isOneWord) text = (text.replace(FLAG, '') || '*').replace(COMMIT, '$1')

  if (ANYTHING.test(text)) return []
  if (ANY_NUMBERS.test(text)) return [limit('>=', [...padded(['0']), 'dev'])]
  if (/^[~^]/.test(text)) return readShorthand(text, position)
  const numbers = WILDCARD.exec(text)?.[1]?.split('.')
  if (numbers) return [limit('>=', [...padded(numbers), 'dev']), belowStep(numbers, numbers.length)]
  const [, first, last] = SPAN.exec(text) ?? []
  return first && last ? readSpan(first, last, position) : readComparison(text, position, flag)
}
