// One clause of a Composer constraint, as the plain comparisons that it stands for.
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

/** A comparison with a place in the order, which need not be a version that can be written. */
export interface Limit {
  readonly operator: Operator | '!='
  readonly bound: { readonly key: string; readonly isBranch: boolean }
}

type Limits = Limit[] | Fault

const limit = (operator: Limit['operator'], tokens: ReadonlyArray<string>): Limit => ({
  operator,
  bound: Object.freeze({ key: tokensKey(tokens), isBranch: false }),
})

/** Below the next value of the last of `count` numbers, and below all its prereleases. */
const belowStep = (numbers: ReadonlyArray<string>, count: number): Limit =>
  limit('<', [
    ...padded([...numbers.slice(0, count - 1), plusOne(numbers[count - 1] ?? '0')]),
    'dev',
  ])

/** What may follow `~` and `^`, or stand beside a hyphen. */
interface Operand {
  readonly tokens: ReadonlyArray<string>
  /** As they were written. */
  readonly numbers: ReadonlyArray<string>
  /** Whether it ends in `.x-dev`. */
  readonly isLine: boolean
  /** Whether it has no word and no `dev`, and so takes in the prereleases of its numbers. */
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

/** `~1.2` holds all but the last number, and `^0.3` those up to the first that is not 0. */
const readShorthand = (text: string, position: number): Limits => {
  const operand = readOperand(text.slice(1), position + 1)
  if (isFault(operand)) return operand
  const { numbers, isLine, isBare, hasBuild } = operand
  const held = text.startsWith('~')
    ? Math.max(numbers.length + Number(isLine) - 1, 1)
    : numbers.slice(0, 3).findIndex((number) => number !== '0') + 1 || Math.min(numbers.length, 3)
  return [from(operand, isBare && !hasBuild), belowStep(numbers, held)]
}

/** `1.0 - 2.0` takes all of 2.0, but `1.0 - 2.0.0` ends at that version. */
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

/** `<1.0` and `>=1.0` move below the prereleases, unless the bound ends like this. Composer leaves out rc. */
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

/** A commit pins a branch for the installer, and does not count here. */
const COMMIT = /^(dev-[^@#]+|[^@#]+\.x-dev)#.+$/i

const ANYTHING = /^[x*]$/i
const ANY_NUMBERS = /^v?[x*](?:\.[x*])*$/i
const WILDCARD = /^v?(\d+(?:\.\d+){0,2})(?:\.[xX*])+$/
const SPAN = /^(\S+) - (\S+)$/

/** The clause has single spaces. */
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
