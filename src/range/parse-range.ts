// Parses a range into comparators. A range consists of alternatives, which `||` joins. An
// alternative consists of terms such as `>=1.2`, and the version in a term is its bound.
import type { Either } from 'fp-ts/lib/Either.js'
import { readVersion } from '../parse/parse.js'
import { defaultRegistry, emptyRegistry } from '../registry/presets.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { notAString, tooLong } from '../support/input.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'
import { hasStrayNumber, isNpmBound, readBound, type Bound } from './bound.js'
import { emptyAlternative, lenientDoubt, npmDoubt, type Doubt } from './doubts.js'
import { expand } from './expand.js'
import { LENIENT_MATCHING, NPM_MATCHING, type Matching } from './matching.js'
import {
  MAX_RANGE_LENGTH,
  type Comparator,
  type InvalidRange,
  type Range,
  type RangeOptions,
  type RangeParseError,
} from './range.js'
import { spellOut } from './short-forms.js'
import { readTerms, type Term } from './terms.js'

/** The differences between `parseRange`, which is lenient, and `parseNpmRange`. */
interface Dialect {
  readonly npm: boolean
  readonly matching: Matching
  readonly doubtOf: Doubt
  /** Only a lenient range has short forms such as `2.0+`. */
  readonly spellOut?: typeof spellOut
}

const LENIENT: Dialect = { npm: false, matching: LENIENT_MATCHING, doubtOf: lenientDoubt, spellOut }
const NPM: Dialect = { npm: true, matching: NPM_MATCHING, doubtOf: npmDoubt }

/** Any run of `v` and `=`, which npm allows before a bound that it rewrites, as in `^=1.2.3`. */
const PREFIX = /^[v=]+(?=\d)/
/** The start of a bound that npm does not rewrite, which may have only one `v` before it. */
const STARTS_PLAINLY = /^v?\d/

/** `0.0.0`, perhaps with the epoch that `expand` writes, or with metadata. */
const ALL_ZEROS = /^0(?:[.!]0)*(?:\+|$)/

/**
 * Whether npm would refuse the bound. npm rewrites some bounds, such as partial ones and those
 * after `^`, and allows more prefixes on them: `^=1.2.3` passes, but `==1.2.3` does not.
 */
const npmRefuses = (
  { bound: text, isUpperEnd }: Term,
  { version, partial }: Bound,
  includePrerelease: boolean,
): boolean => {
  const rewritten = partial || (isUpperEnd && (includePrerelease || version.suffix !== ''))
  return !isNpmBound(text) || (!rewritten && !STARTS_PLAINLY.test(text))
}

const compile = (
  written: Term,
  registry: Registry,
  { npm, matching }: Dialect,
  includePrerelease: boolean,
): Comparator[] | undefined => {
  const { sign } = written
  const shorthand = sign === '^' || sign === '~'
  const term = shorthand ? { ...written, bound: written.bound.replace(PREFIX, '') } : written
  const bound = readBound(term.bound, registry)
  if (!bound || (npm && npmRefuses(term, bound, includePrerelease))) return undefined
  if (!shorthand && sign !== 'from' && !term.isUpperEnd && hasStrayNumber(term.bound))
    return undefined

  const comparators: Comparator[] = []
  for (const [operator, text, numbersOnly] of expand(sign, bound, includePrerelease)) {
    const result = readVersion(text, registry)
    if (result._tag === 'Left') return undefined
    // npm reads >=0.0.0 as *, which lets 0.0.0-rc through to the other comparators.
    if (npm && !includePrerelease && operator === '>=' && ALL_ZEROS.test(text)) continue
    // In npm's idiom, 2.0.0-0 lies below every prerelease of 2.0.0.
    const isLowest = result.right.suffix === '0' && (operator === '<' || operator === '>=')
    comparators.push(
      Object.freeze({
        operator,
        bound: result.right,
        numbersOnly: numbersOnly || isLowest,
        admitsPrereleases: isLowest || matching.isPrerelease(result.right),
      }),
    )
  }
  return comparators
}

/**
 * Compiles a term, and reads a short form such as `2.0+` as what it stands for (`>=2.0`). If that
 * meaning does not compile, as when a number is too large, the term is compiled as it was written.
 */
const compileAsMeant: typeof compile = (term, registry, dialect, includePrerelease) => {
  const meant = dialect
    .spellOut?.(term, registry)
    ?.terms.map((one) => compile(one, registry, dialect, includePrerelease))
  return meant?.every((one) => one !== undefined)
    ? meant.flat()
    : compile(term, registry, dialect, includePrerelease)
}

const invalidRange = (
  input: string,
  position: number,
  problem: string,
): Either<InvalidRange, never> =>
  left({ _tag: 'InvalidRange', message: `${quote(input)} ${problem}.`, input, position })

const refuse = (input: string, term: Term): Either<InvalidRange, never> => {
  const comma = term.bound.indexOf(',')
  const position = term.position + Math.max(comma, 0)
  const problem =
    comma < 0
      ? `needs a version at position ${position}, but has ${term.bound ? quote(term.bound) : 'none'}. Write a range like ^1.2 or >=1.0.0 <2`
      : `has a comma at position ${position}. Join bounds with a space, as in >=1.0.0 <2`
  return invalidRange(input, position, problem)
}

/** range = alternative ("||" alternative)* */
const readRange = (
  input: unknown,
  registry: Registry,
  dialect: Dialect,
  options?: RangeOptions,
): Either<RangeParseError, Range> => {
  if (typeof input !== 'string') return notAString(input)
  if (input.length > MAX_RANGE_LENGTH) return tooLong(input, MAX_RANGE_LENGTH)

  const { npm, doubtOf } = dialect
  const includePrerelease = options?.includePrerelease === true
  const isStrict = options?.strict === true
  const alternatives: ReadonlyArray<Comparator>[] = []
  let offset = 0
  for (const text of input.split('||')) {
    const comparators: Comparator[] = []
    const terms = readTerms(text, offset)
    if (isStrict && terms.length === 0)
      return invalidRange(input, offset, emptyAlternative(input, offset))
    for (const term of terms) {
      const compiled = compileAsMeant(term, registry, dialect, includePrerelease)
      if (!compiled) return refuse(input, term)
      const doubt = isStrict ? doubtOf(term, registry) : undefined
      if (doubt !== undefined) return invalidRange(input, term.position, doubt)
      comparators.push(...compiled)
    }
    alternatives.push(Object.freeze(comparators))
    offset += text.length + 2
  }
  // npm reduces a range with * among its alternatives to *, and so drops their prereleases.
  const any = npm && alternatives.find((comparators) => comparators.length === 0)
  return right(
    Object.freeze({
      original: input,
      npm,
      includePrerelease,
      alternatives: Object.freeze(any ? [any] : alternatives),
    }) as Range,
  )
}

/**
 * Reads a range with npm's operators, whose bounds may be written as leniently as for `parse`. It
 * also accepts the short forms `2.0+` for `>=2.0`, and `1.2-2.3` for `1.2 - 2.3`.
 *
 * @example parseRange('>=1.0b2 <2 || 4.2.x')
 */
export const parseRange = (text: unknown, options?: RangeOptions): Either<RangeParseError, Range> =>
  readRange(text, defaultRegistry, LENIENT, options)

/** Gives a `parseRange` that knows the tags of another registry. */
export const parseRangeWith = (registry: Registry): typeof parseRange => {
  checkRegistry(registry)
  return (text, options) => readRange(text, registry, LENIENT, options)
}

/**
 * Reads a range exactly as npm does. Its syntax is narrower than that of `parseRange`: each bound
 * must be SemVer, apart from wildcards and missing numbers (`1.2.x`, `1.2`), and there are no short
 * forms such as `2.0+`. The range matches by `compareSemver`, and so gives npm's answers.
 */
export const parseNpmRange = (
  text: unknown,
  options?: RangeOptions,
): Either<RangeParseError, Range> => readRange(text, emptyRegistry, NPM, options)
