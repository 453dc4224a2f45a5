// The terms that could be read, but perhaps not as their author meant them.
import { compareNumbers } from '../compare/steps.js'
import { readVersion } from '../parse/parse.js'
import { parseStrictWith } from '../parse/strict.js'
import type { Registry } from '../registry/registry.js'
import { quote } from '../support/text.js'
import type { Term } from './terms.js'

/** Says what is wrong with a term and what to write, or nothing if all is well. */
export type Doubt = (term: Term, registry: Registry, isStrict: boolean) => string | undefined

const found = ({ bound, position }: Term): string => `has ${quote(bound)} at position ${position}`

/** `2.0+` would be read as `2.0`. */
const openEnd = (term: Term): string | undefined => {
  const start = term.bound.slice(0, -1)
  return term.bound.endsWith('+')
    ? `${found(term)}. For that version and all later ones, write ${quote(`>=${start}`)}. For that one alone, write ${quote(start)}`
    : undefined
}

/** A partial version, a hyphen or a dash, and a dotted version: `1.2-2.3` or `1.x-2.x`. */
const TIGHT_HYPHEN = /^(v?\d+(?:\.\d+)?(?:\.[x*])?)[-–—](v?\d+\.[\dx*].*)$/i

const WILDCARDS_AT_END = /(?<=^v?|\.)[x*](?:\.[x*]){0,3}$/i

/** `1.2-2.3` would be read as the version 1.2 with a suffix. */
const tightHyphen = (term: Term, registry: Registry): string | undefined => {
  const [, from, to] = TIGHT_HYPHEN.exec(term.bound) ?? []
  if (from === undefined || to === undefined) return undefined
  const [low, high] = [readVersion(from, registry), readVersion(to, registry)]
  return low._tag === 'Right' && high._tag === 'Right' && compareNumbers(high.right, low.right) > 0
    ? `${found(term)}. For the versions from one to the other, write ${quote(`${from} - ${to}`)}. For a single version, write ${quote(`=${term.bound}`)}`
    : undefined
}

/** npm's `~>1.2` ends before 1.3, and that of RubyGems and Terraform before 2.0. */
export const npmDoubt: Doubt = ({ operator }, _, isStrict) =>
  isStrict && operator.startsWith('~>')
    ? 'has "~>", which means different things to different tools. Write "~" as in npm, or give both ends, as in >=1.2 <2'
    : undefined

const looseBound = (term: Term, registry: Registry): string | undefined => {
  const plain = term.bound.replace(/-0$/, '').replace(WILDCARDS_AT_END, '0')
  return parseStrictWith(registry)(plain)._tag === 'Left'
    ? `${found(term)}. Write a bound like 1.2.3, 1.2.3-rc.1 or 1.2.x`
    : undefined
}

export const lenientDoubt: Doubt = (term, registry, isStrict) => {
  const isBare = term.sign === '=' && term.operator === ''
  return (
    (isBare ? (openEnd(term) ?? tightHyphen(term, registry)) : undefined) ??
    npmDoubt(term, registry, isStrict) ??
    (isStrict ? looseBound(term, registry) : undefined)
  )
}
