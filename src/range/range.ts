import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Brand } from '../support/brand.js'
import type { NotAString, TooLong } from '../support/input.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import type { Version } from '../version/version.js'

export const MAX_RANGE_LENGTH = 4096

export type Operator = '<' | '<=' | '=' | '>=' | '>'

/** Whether an operator holds, where `order` is what comparing the version with the bound gives. */
export const allows = (operator: Operator, order: Ordering): boolean => {
  if (order === 0) return operator !== '<' && operator !== '>'
  return order < 0 ? operator === '<' || operator === '<=' : operator === '>' || operator === '>='
}

/** One test that a version must pass, such as the `<2.0.0` within `^1.2`. */
export interface Comparator {
  readonly operator: Operator
  readonly bound: Version
  /** Ignores tags, so that `<2.0.0` also keeps out `2.0.0-rc1`. */
  readonly numbersOnly: boolean
  /** Lets in the prereleases that have the bound's numbers. */
  readonly admitsPrereleases: boolean
}

/** A parsed range: a deeply frozen plain record for `satisfies`. */
export interface Range extends Brand {
  /** The text that was parsed. */
  readonly original: string
  /** Whether it came from `parseNpmRange`. */
  readonly npm: boolean
  readonly includePrerelease: boolean
  /** @internal A version matches if it passes every comparator of one alternative. */
  readonly alternatives: ReadonlyArray<ReadonlyArray<Comparator>>
}

/** The options for reading a range. */
export interface RangeOptions {
  /** Lets any unstable version match, and not just those beside an unstable bound. */
  readonly includePrerelease?: boolean | undefined
  /**
   * Refuses what may not mean what its author thinks: `~>`, `~=`, an empty alternative, and any bound
   * that `parseStrict` would refuse, apart from wildcards and `-0`. The bounds of an npm range follow
   * SemVer in any case.
   */
  readonly strict?: boolean | undefined
}

/** The error for a text that cannot be read as a range, with the position of the fault. */
export interface InvalidRange {
  readonly _tag: 'InvalidRange'
  readonly message: string
  readonly input: string
  /** The index in `input` of the part at fault, from 0. */
  readonly position: number
  /** The name of the scheme, if one has made the error. */
  readonly scheme?: string
}

/** The reason why a value is not a range. */
export type RangeParseError = NotAString | TooLong | InvalidRange

/** Throws for a value that is not a range. */
export const checkRange = (range: Range): Range =>
  typeof (range as Unchecked<Range>)?.npm === 'boolean' ? range : misuse('a range', 'parseRange')
