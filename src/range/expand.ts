import { numbersOf } from '../version/version.js'
import type { Bound } from './bound.js'
import type { Operator } from './range.js'

/**
 * The operator of a term before it is expanded. `from` marks the lower end of a hyphen range: the
 * `1.2` of `1.2 - 2.3`.
 */
export type Sign = Operator | '^' | '~' | 'from'

/** One plain comparison. If `numbersOnly` is set, suffixes are ignored in it. */
export type Limit = readonly [operator: Operator, bound: string, numbersOnly: boolean]

/** Spells out a term such as `^1.2` as plain limits: `>=1.2.0` and `<2.0.0`. */
export const expand = (
  sign: Sign,
  { version, levels, partial }: Bound,
  includePrerelease: boolean,
): Limit[] => {
  if (levels === 0) return sign === '<' || sign === '>' ? [['<', '0', true]] : []

  const { epoch, original, suffix } = version
  const numbers = numbersOf(version)
  const write = (count: number, step: 0 | 1): string =>
    `${epoch}!${numbers
      .slice(0, count)
      .map((number, index) => (index === count - 1 ? number + step : number))
      .join('.')}`
  const below = (count: number): Limit => ['<', write(count, 1), true]
  const lowest: Limit = partial
    ? ['>=', write(levels, 0), includePrerelease]
    : ['>=', original, includePrerelease && sign === 'from' && suffix === '']

  if (sign === '>=' || sign === 'from') return [lowest]
  if (sign === '~') return [lowest, below(Math.min(levels, 2))]
  // A caret fixes the numbers up to and including the first that is not 0, so `^0.2.3` ends before
  // 0.3.0.
  if (sign === '^') return [lowest, below(Math.min(numbers.findIndex(Boolean) + 1 || 3, levels, 3))]
  if (!partial) return [[sign, original, false]]
  if (sign === '>') return [['>=', write(levels, 1), includePrerelease]]
  if (sign === '<') return [['<', write(levels, 0), true]]
  return sign === '<=' ? [below(levels)] : [lowest, below(levels)]
}
