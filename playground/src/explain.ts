// A range does not always follow the order on the page. These notes say why, so that it does not look
// like a bug. They ask `satisfies` about single bounds, so that they follow its rules.
import type { Either } from 'fp-ts/lib/Either.js'
import {
  compare,
  compareBuild,
  format,
  hasBranch,
  isFinal,
  isStable,
  satisfies,
  type Range,
  type RangeOptions,
  type Version,
} from 'version-parser-ts'
import { allows, type Operator } from '../../src/range/range.js'

type RangeReader = (text: string, options: RangeOptions) => Either<unknown, Range>

/** One test that a version must pass, such as the `<2.0.0` within `^1.2`. */
interface Comparator {
  readonly operator: Operator
  readonly bound: Version
  /** Whether suffixes are ignored, so that `<2` also keeps out `2.0.0-rc1`. */
  readonly numbersOnly: boolean
  /** Whether the bound lets in the prereleases that have its numbers. */
  readonly admitsPrereleases: boolean
}

/**
 * A range with its comparators, which the published type hides. A version must pass all comparators
 * of one alternative. The browser test fails if the library changes this shape.
 */
interface ParsedRange extends Range {
  readonly alternatives: ReadonlyArray<ReadonlyArray<Comparator>>
}

/** Tests a version against some of a range's comparators. Prereleases are let in, unless told otherwise. */
const passes = (
  range: Range,
  comparators: ReadonlyArray<Comparator>,
  version: Version,
  includePrerelease = true,
): boolean => {
  const changes = { alternatives: [comparators], includePrerelease }
  return satisfies(Object.assign({}, range, changes))(version)
}

/**
 * Whether ranges treat the version as a prerelease. A range without bounds refuses nothing else.
 */
const isPrerelease = (range: Range, version: Version): boolean => !passes(range, [], version, false)

/** Whether a bound would let in the prereleases with the numbers of `version`. */
const admits = (range: Range, version: Version, comparator: Comparator): boolean =>
  passes(range, [{ ...comparator, operator: '=', numbersOnly: true }], version, false)

/**
 * Whether a version is refused only because it is a prerelease that no bound lets in. `wider` is
 * the same range, read with `includePrerelease`.
 */
const isLeftOut = (range: ParsedRange, wider: ParsedRange, version: Version): boolean =>
  isPrerelease(range, version) &&
  wider.alternatives.some(
    (comparators) =>
      passes(wider, comparators, version) &&
      !comparators.some((comparator) => admits(wider, version, comparator)),
  )

const prereleaseNote = (range: ParsedRange, version: Version): string =>
  [
    !range.npm && isStable(version) && `The suffix "${version.suffix}" counts as a prerelease.`,
    'A range leaves out a prerelease, unless a bound is a prerelease with the same numbers.',
    range.alternatives.length > 1 && 'Each side of a "||" is tested alone.',
  ]
    .filter(Boolean)
    .join(' ')

type Order = typeof compare

/**
 * The order on the page, in which builds break ties. The build is ignored if the bound has none, as
 * nobody expects `=2.0.0` to refuse `2.0.0+10`.
 */
const pageOrder: Order = (version, bound) =>
  bound.metadata._tag === 'Some' ? compareBuild(version, bound) : compare(version, bound)

/** The comparator that makes the range accept a version that `order` would refuse, or the reverse. */
const surprisingComparator = (
  range: ParsedRange,
  version: Version,
  matches: boolean,
  order: Order,
): Comparator | undefined => {
  const isExpected = ({ operator, bound }: Comparator): boolean =>
    allows(operator, order(version, bound))
  const expected = range.alternatives.find((comparators) => comparators.every(isExpected))
  if (!matches) return expected?.find((comparator) => !passes(range, [comparator], version))
  if (expected) return undefined
  return range.alternatives
    .find((comparators) => passes(range, comparators, version, false))
    ?.find((comparator) => !isExpected(comparator))
}

/**
 * Names a bound as it was typed if it has a suffix. Other bounds are formatted, because the parser
 * may have written their text: `^1` ends at `0!2`.
 */
const nameOf = (bound: Version): string => (bound.suffix === '' ? format(bound) : bound.original)

/** Says how the range compares a version with the bound of a surprising comparator. */
const comparisonNote = (range: Range, version: Version, comparator: Comparator): string => {
  const { bound, numbersOnly } = comparator
  const name = nameOf(bound)
  const is = (operator: Operator): boolean => passes(range, [{ ...comparator, operator }], version)
  const taken = is('=') ? name : `${is('<') ? 'an earlier' : 'a later'} version`
  const order = compare(version, bound)
  if (order === 0 && bound.metadata._tag === 'Some')
    return is('=')
      ? `Builds count only if both versions have a build number, so this range takes it for ${name}.`
      : `Unlike in npm, the build in the bound ${name} counts, so this range takes it for ${taken}.`

  const place = `It sorts ${order < 0 ? 'below' : 'above'} ${name}, but this range`
  const isNpmZero = (one: Version): boolean => one.suffix === '0' && isPrerelease(range, one)
  if (isNpmZero(bound) || (isNpmZero(version) && !numbersOnly))
    return `${place} puts "-0" before every prerelease with the same numbers, as npm does.`
  if (numbersOnly && is('=')) return `${place} compares only the numbers with that bound.`
  if (is('=') && hasBranch(version) && !hasBranch(bound))
    return `${place} ignores its ${isFinal(version) ? '' : 'unknown '}suffix, and takes it for ${name}.`
  return `This range compares suffixes as an update check does, and so takes it for ${is('=') ? name : `${taken} than ${name}`}.`
}

/** Gives the note, if any, on why a version is in a range or not. The range is in npm's syntax. */
export const explainWith =
  (parseRange: RangeReader) =>
  (given: Range): ((version: Version, matches: boolean) => string | undefined) => {
    const range = given as ParsedRange
    const reread = parseRange(range.original, { includePrerelease: true })
    const wider = (reread._tag === 'Right' ? reread.right : range) as ParsedRange
    return (version, matches) => {
      if (!matches && isLeftOut(range, wider, version)) return prereleaseNote(range, version)
      if (range.npm) return undefined
      // `compare` ignores builds, as a reader who knows SemVer expects of a range.
      const comparator =
        surprisingComparator(range, version, matches, pageOrder) ??
        surprisingComparator(range, version, matches, compare)
      return comparator && comparisonNote(range, version, comparator)
    }
  }
