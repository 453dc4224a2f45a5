import { order } from '../../compare/steps.js'
import { allows } from '../../range/range.js'
import { none, optional } from '../../support/result.js'
import { readBound, readClauses, type RangeGrammar, type SchemeRange } from '../core/range.js'
import { isFault, type Fault } from '../core/read.js'
import { grammar, isStable, publicKey, type Version } from './version.js'

/** A `Range` is a list of PEP 440 specifiers that must all hold, such as `>=1.0, !=1.4.*, <2`. */
export type Range = SchemeRange<'PyPI'>

type Comparison = '==' | '!=' | '~=' | '<=' | '>=' | '<' | '>'

type Specifier =
  | { readonly operator: '==='; readonly text: string }
  | { readonly operator: Comparison; readonly bound: Version; readonly wildcard: boolean }

const OPERATOR = /^(?:===|[=!~<>]=|[<>])/

/** The characters that the text after `===` cannot contain, since they would end a requirement. */
const NOT_ARBITRARY = /[\s;)]/

const WILDCARD = /(?<=\d)\.\*$/

const adviceOn = (operator: Comparison, bound: Version, wildcard: boolean): string | undefined => {
  const isLocal = bound.local.length > 0
  if ((wildcard || isLocal) && operator !== '==' && operator !== '!=')
    return 'Use .* and a local part only with == and !='
  if (wildcard && (isLocal || !isStable(bound) || bound.post._tag === 'Some'))
    return 'Put .* right after the numbers'
  return operator === '~=' && bound.release.length < 2 ? 'Give ~= at least two numbers' : undefined
}

/** specifier = operator version [".*"] | "===" text */
const readSpecifier = (text: string, position: number): Specifier | Fault | undefined => {
  if (text === '') return undefined
  const operator = OPERATOR.exec(text)?.[0] as Specifier['operator'] | undefined
  if (!operator) return { position, advice: 'Start with ==, !=, ~=, <, <=, >, >= or ===' }
  const rest = text.slice(operator.length)
  if (operator === '===')
    return NOT_ARBITRARY.test(rest.trim())
      ? { position, advice: 'Write one word after ===' }
      : { operator, text: rest.trim().toLowerCase() }

  const wildcard = WILDCARD.test(rest)
  const bound = readBound(grammar, rest.replace(WILDCARD, ''), position + operator.length)
  if (isFault(bound)) return bound
  const advice = adviceOn(operator, bound, wildcard)
  return advice ? { position, advice } : { operator, bound, wildcard }
}

/** Whether a version has the bound's epoch and its first `count` numbers. A missing number is 0. */
const startsAs = (bound: Version, count: number, { epoch, release }: Version): boolean =>
  epoch === bound.epoch &&
  bound.release.slice(0, count).every((number, index) => number === (release[index] ?? '0'))

const isPostReleaseOf = (bound: Version, version: Version): boolean =>
  version.post._tag === 'Some' && publicKey({ ...version, post: none, dev: none }) === bound.key

const holds = (specifier: Specifier, version: Version): boolean => {
  if (specifier.operator === '===') return version.original.trim().toLowerCase() === specifier.text
  const { operator, bound, wildcard } = specifier
  // The version's local part (after `+`) is ignored unless the bound has one: `==1.0` matches
  // `1.0+a`.
  const key =
    version.local.length > 0 && bound.local.length === 0 ? publicKey(version) : version.key
  switch (operator) {
    case '==':
    case '!=': {
      const isEqual = wildcard ? startsAs(bound, bound.release.length, version) : key === bound.key
      return isEqual === (operator === '==')
    }
    case '~=':
      return key >= bound.key && startsAs(bound, bound.release.length - 1, version)
    case '<':
      // `<2.0` also keeps out the prereleases of 2.0.
      return key < (isStable(bound) ? publicKey({ ...bound, dev: optional('0') }) : bound.key)
    case '>':
      return key > bound.key && !isPostReleaseOf(bound, version)
    default:
      return allows(operator, order(key, bound.key))
  }
}

export const rangeGrammar: RangeGrammar<Version, Specifier> = {
  versions: grammar,
  example: '>=1.2, <2',
  read: (text) => readClauses(text, readSpecifier),
  holds,
}
