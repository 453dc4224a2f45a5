// Plain bounds, such as `>= 1.0.0, < 3.1.20`. Security advisories write ranges this way whatever
// the ecosystem, so this syntax works with the versions of every scheme.
import type { Either } from 'fp-ts/lib/Either.js'
import { allows, MAX_RANGE_LENGTH, type Operator, type RangeParseError } from '../range/range.js'
import type { Brand } from '../support/brand.js'
import { notAString, tooLong } from '../support/input.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'
import { wildcardStem, withZeros } from './bound-text.js'
import { piecesBetween, type Piece } from './core/pieces.js'
import { isFault, type Fault } from './core/read.js'
import type { Scheme } from './core/scheme.js'
import { isBuildOf } from './installed.js'

interface Bound<V> {
  readonly operator: Operator | '!='
  readonly version: V
}

/**
 * A `Bounds` value is the frozen result of `parseBounds`, which you pass to `isWithin`. `V` is the
 * scheme's type of version.
 */
export interface Bounds<V> extends Brand {
  /** The text that was parsed. */
  readonly original: string
  /** The alternatives. A version is within the bounds if it meets every bound of any one list. */
  readonly anyOf: ReadonlyArray<ReadonlyArray<Bound<V>>>
}

const OPERATOR = /^(?:[<>]=?|!?=)/

/**
 * Characters that are refused in the version of a bound. Some schemes would read `1.0<2.0` or `1.*`
 * as one version, and the answer would be wrong.
 */
const RANGE_SIGN = /[<=>|*]/

/**
 * Retries a short bound such as `>= 1.2` as `>= 1.2.0`, for a scheme that requires three numbers.
 * That is safe only after `>=` and `<`. Other operators give an error, since `<= 1.2` may or may
 * not be meant to include 1.2.5. The result is `undefined` if padding does not help.
 */
const readShort = <V>(
  scheme: Pick<Scheme<V, never>, 'parse'>,
  operator: Bound<V>['operator'],
  { text, position }: Piece,
): Bound<V> | Fault | undefined => {
  const filled = withZeros(text)
  const version = filled === undefined ? undefined : scheme.parse(filled)
  if (filled === undefined || version?._tag !== 'Right') return undefined
  if (operator === '>=' || operator === '<')
    return Object.freeze({ operator, version: version.right })
  const advice = `After ${operator}, ${quote(text)} could mean ${quote(filled)} or every version that starts like it. Write all three numbers`
  return { position, advice }
}

/**
 * Advisories write `>= 0` for "no lower limit". The bound is dropped, so that even a prerelease
 * such as `0.0.0-alpha` matches.
 */
const FROM_THE_START = /^>=\s*0$/

/** bound = operator version */
const readBound = <V>(
  scheme: Pick<Scheme<V, never>, 'parse'>,
  { text, position }: Piece,
): Bound<V> | Fault => {
  const operator = OPERATOR.exec(text)?.[0] as Bound<V>['operator'] | undefined
  if (!operator) return { position, advice: 'Start each bound with <, <=, =, !=, >= or >' }
  const written = text.slice(operator.length).trimStart()
  const start = position + text.length - written.length
  const sign = RANGE_SIGN.exec(written)?.index ?? wildcardStem(written)?.length
  if (sign !== undefined)
    return { position: start + sign, advice: 'Join bounds with a comma or ||, and use no wildcard' }
  const version = scheme.parse(written)
  if (version._tag === 'Right') return Object.freeze({ operator, version: version.right })
  const advice = version.left.message.replace(/\.$/, '')
  return (
    readShort(scheme, operator, { text: written, position: start }) ?? { position: start, advice }
  )
}

/**
 * Reads bounds such as `>= 1.0, < 2.1`, as security advisories write them, and parses each version
 * with the given scheme. The operators are `<`, `<=`, `=`, `!=`, `>=` and `>`. Commas join bounds
 * that must all hold, and `||` joins alternatives.
 *
 * @example parseBounds(Debian)('>= 1.0, < 1:2.39.2-1.1')
 */
export const parseBounds =
  <V>(scheme: Pick<Scheme<V, never>, 'parse'>) =>
  (input: unknown): Either<RangeParseError, Bounds<V>> => {
    if (typeof input !== 'string') return notAString(input)
    if (input.length > MAX_RANGE_LENGTH) return tooLong(input, MAX_RANGE_LENGTH)
    const anyOf: ReadonlyArray<Bound<V>>[] = []
    for (const alternative of piecesBetween('||', input)) {
      const allOf: Bound<V>[] = []
      for (const piece of piecesBetween(',', alternative.text, alternative.position)) {
        if (FROM_THE_START.test(piece.text)) continue
        const bound = readBound(scheme, piece)
        if (isFault(bound)) {
          const { position, advice } = bound
          const message = `The bounds ${quote(input)} are not valid at position ${position}. ${advice}.`
          return left({ _tag: 'InvalidRange', message, input, position })
        }
        allOf.push(bound)
      }
      anyOf.push(Object.freeze(allOf))
    }
    return right(Object.freeze({ original: input, anyOf: Object.freeze(anyOf) }) as Bounds<V>)
  }

/**
 * Tells whether a version lies within the bounds. It uses the scheme's `compare`, so prereleases
 * get no special treatment. A version's build metadata is ignored if the bound has none, so Cargo's
 * `1.0.0+a` is within `<= 1.0.0`.
 *
 * @example isWithin(Debian)(bounds)(installed)
 */
export const isWithin =
  <V>(scheme: Pick<Scheme<V, never>, 'compare'>) =>
  (bounds: Bounds<V>): ((version: V) => boolean) => {
    const anyOf = (bounds as Unchecked<Bounds<V>>)?.anyOf ?? misuse('bounds', 'parseBounds')
    return (version) =>
      anyOf.some((allOf) =>
        allOf.every(({ operator, version: bound }) => {
          const order = isBuildOf(version, bound) ? 0 : scheme.compare(version, bound)
          return operator === '!=' ? order !== 0 : allows(operator, order)
        }),
      )
  }
