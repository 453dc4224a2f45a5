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
  /** Whether the test ignores suffixes, so that `<2.0.0` also keeps out `2.0.0-rc1`. */
  readonly numbersOnly: boolean
  /** Whether prereleases with the same numbers as the bound may match, as for `>=1.0.0-beta`. */
  readonly admitsPrereleases: boolean
}

/** A `Range` is a parsed range to pass to `satisfies`. It is a deeply frozen plain record. */
export interface Range extends Brand {
  /** The text that was parsed. */
  readonly original: string
  /** Whether the range came from `parseNpmRange`. */
  readonly npm: boolean
  /** Whether the range was parsed with the option `includePrerelease`. */
  readonly includePrerelease: boolean
  /** @internal A version matches if it passes every comparator of one alternative. */
  readonly alternatives: ReadonlyArray<ReadonlyArray<Comparator>>
}

/** These options change how a range is read. */
export interface RangeOptions {
  /**
   * If this is true, every prerelease within the bounds matches, so `^1.2` accepts `1.9.0-rc1`. The
   * default is false: a prerelease then matches only if a bound is a prerelease with the same
   * numbers.
   */
  readonly includePrerelease?: boolean | undefined
  /**
   * If this is true, syntax that may not mean what its author thinks is refused. That is `~>`,
   * `~=`, an empty range or alternative, a short form such as `2.0+`, and any bound that
   * `parseStrict` would refuse, apart from wildcards and `-0`. The bounds of `parseNpmRange` must
   * follow SemVer with or without this option. The default is false.
   */
  readonly strict?: boolean | undefined
}

/** This error says that a text cannot be read as a range, and gives the position of the fault. */
export interface InvalidRange {
  readonly _tag: 'InvalidRange'
  readonly message: string
  readonly input: string
  /** The index in `input` of the part at fault, from 0. */
  readonly position: number
  /** The name of the scheme, if the error comes from a scheme's `parseRange`. */
  readonly scheme?: string
}

/** A `RangeParseError` says why a value could not be read as a range. */
export type RangeParseError = NotAString | TooLong | InvalidRange

/** Throws for a value that is not a range. */
export const checkRange = (range: Range): Range =>
  typeof (range as Unchecked<Range>)?.npm === 'boolean' ? range : misuse('a range', 'parseRange')
