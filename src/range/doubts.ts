// The checks of the option `strict`. They refuse terms that can be parsed, but may not mean what
// their author intended. A term is an operator with its bound, such as `>=1.2`.
import { parseStrictWith } from '../parse/strict.js'
import type { Registry } from '../registry/registry.js'
import { quote } from '../support/text.js'
import { spellOut } from './short-forms.js'
import type { Term } from './terms.js'

/** Says what is wrong with a term and what to write instead, or gives `undefined` if it is fine. */
export type Doubt = (term: Term, registry: Registry) => string | undefined

const found = ({ bound, position }: Term): string => `has ${quote(bound)} at position ${position}`

/**
 * Refuses `~>` and `~=`. For npm, `~>1.2` and `~=1.2` end before 1.3. For RubyGems, Terraform and
 * Python, they end before 2.0.
 */
export const npmDoubt: Doubt = ({ operator }) =>
  operator.length > 1 && operator.startsWith('~')
    ? `has ${quote(operator.slice(0, 2))}, which means different things to different tools. Write "~" as in npm, or give both ends, as in >=1.2 <2`
    : undefined

const shortForm: Doubt = (term, registry) => {
  const meant = spellOut(term, registry)
  return meant && `${found(term)}, which is a short form. Write ${quote(meant.text)}`
}

const WILDCARDS_AT_END = /(?<=^v?|\.)[x*](?:\.[x*]){0,3}$/i

const looseBound: Doubt = (term, registry) => {
  const plain = term.bound.replace(/-0$/, '').replace(WILDCARDS_AT_END, '0')
  return parseStrictWith(registry)(plain)._tag === 'Left'
    ? `${found(term)}. Write a bound like 1.2.3, 1.2.3-rc.1 or 1.2.x`
    : undefined
}

export const lenientDoubt: Doubt = (term, registry) =>
  shortForm(term, registry) ?? npmDoubt(term, registry) ?? looseBound(term, registry)

/**
 * The message for an empty range, or an empty alternative beside `||`. Either matches every
 * version, which is rarely what the author meant.
 */
export const emptyAlternative = (range: string, position: number): string =>
  range.includes('||')
    ? `has an empty alternative at position ${position}, which matches every version. Remove the "||" beside it`
    : 'is empty, and so matches every version. If that is meant, write "*"'
