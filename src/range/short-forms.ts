// The two short forms of `parseRange`: people write `2.0+` for `>=2.0`, and `1.2-2.3` for
// `1.2 - 2.3`. npm's syntax has neither form.
import { compareNumbers } from '../compare/steps.js'
import { readVersion } from '../parse/parse.js'
import type { Registry } from '../registry/registry.js'
import type { Term } from './terms.js'

/** What a short form means, as terms and as text in npm's syntax. */
export interface SpelledOut {
  readonly terms: ReadonlyArray<Term>
  readonly text: string
}

const openEnd = (term: Term): SpelledOut | undefined => {
  const bound = term.bound.slice(0, -1)
  return term.bound.endsWith('+')
    ? { terms: [{ ...term, sign: '>=', bound }], text: `>=${bound}` }
    : undefined
}

/** A partial version, a hyphen or a dash, and a dotted version: `1.2-2.3` or `1.x-2.x`. */
const TIGHT_HYPHEN = /^(v?\d+(?:\.\d+)?(?:\.[x*])?)[-–—](v?\d+\.[\dx*].*)$/i

/**
 * Reads a hyphen range without spaces. The second version must be higher than the first. Otherwise,
 * as in `1.2-1.1`, the text is one version with a suffix.
 */
const tightHyphen = (term: Term, registry: Registry): SpelledOut | undefined => {
  const [, from, to] = TIGHT_HYPHEN.exec(term.bound) ?? []
  if (from === undefined || to === undefined) return undefined
  const [low, high] = [readVersion(from, registry), readVersion(to, registry)]
  if (low._tag === 'Left' || high._tag === 'Left' || compareNumbers(high.right, low.right) <= 0)
    return undefined
  return {
    terms: [
      { ...term, sign: 'from', bound: from },
      { ...term, sign: '<=', bound: to, isUpperEnd: true },
    ],
    text: `${from} - ${to}`,
  }
}

/**
 * Spells out a short form, or gives `undefined` for any other term. A term with an operator, such
 * as `=1.2-2.3`, is never a short form.
 */
export const spellOut = (term: Term, registry: Registry): SpelledOut | undefined =>
  term.sign === '=' && term.operator === ''
    ? (openEnd(term) ?? tightHyphen(term, registry))
    : undefined
