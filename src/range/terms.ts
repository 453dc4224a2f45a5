import type { Sign } from './expand.js'

/** An operator and the version after it (its bound), such as `>=1.2`. */
export interface Term {
  /** What the operator means: `~` for `~>`, and `=` if no operator was written. */
  readonly sign: Sign
  readonly bound: string
  /** The operator as it was written, without spaces. It may be empty. */
  readonly operator: string
  /** Where the bound starts in the whole range. */
  readonly position: number
  /** Whether the term is the upper end of a hyphen range: the `2.3` of `1.2 - 2.3`. */
  readonly isUpperEnd?: true
}

/** term = [operator] bound. Like npm, it takes `~>` and `~=` for `~`, and `> =1` for `>=1`. */
const TERM = /(?=\S)(\^(?:\s*=)?|~(?:\s*>)?(?:\s*=)?|[<>](?:=|\s+=(?=\S))?|=|)\s*(\S*)/g

const signOf = (operator: string): Sign =>
  (/^[~^]/.test(operator) ? operator.charAt(0) : operator.replace(/\s/g, '') || '=') as Sign

/** alternative = bound " - " bound | term* */
export const readTerms = (text: string, offset: number): Term[] => {
  const matches = [...text.matchAll(TERM)]
  const terms = matches.map(({ 0: all, 1: operator = '', 2: bound = '', index }) => ({
    sign: signOf(operator),
    operator: operator.replace(/\s/g, ''),
    bound,
    position: offset + index + all.length - bound.length,
  }))
  const [from, , to, further] = terms
  if (further || matches[1]?.[0] !== '-' || from?.sign !== '=' || to?.sign !== '=') return terms
  // In a hyphen range, an equals sign is not an operator but a prefix of the bound.
  return [
    { ...from, sign: 'from', bound: (matches[0]?.[1] ?? '') + from.bound },
    { ...to, sign: '<=', bound: (matches[2]?.[1] ?? '') + to.bound, isUpperEnd: true },
  ]
}
