// Turns one element of an OSV record's `affected` list into tests. Each test says that a version is
// affected, that it is not, or that this is unknown (a `Left`). To "clear" a version is to report
// it as not affected, which takes the agreement of all tests.
import type { Either } from 'fp-ts/lib/Either.js'
import { RPM_ARCHITECTURE } from '../parse/extract/rpm-architecture.js'
import { isRangeText, wildcardStem } from '../schemes/bound-text.js'
import { groupBy } from '../support/list.js'
import { right } from '../support/result.js'
import { quote } from '../support/text.js'
import { orderFor, startOf, type Start } from './ecosystems.js'
import type { AffectedEntry } from './entry.js'
import { unknown, type OsvError } from './errors.js'
import type { Order, Place } from './place.js'
import { readNamed, readRange, type Range } from './range.js'
import { coverOf, type Span } from './spans.js'

export type Verdict = Either<OsvError, boolean>

export type Test = (version: string) => Verdict

/**
 * Whether a version starts enough like the advisory's versions to be cleared. Maven, RPM and
 * Composer sort a word such as `unknown` or `dev-main` before every number, which says nothing
 * about the package. Maven and RPM do that with `v1.5` too.
 */
const canBeCleared = (own: Start, others: ReadonlySet<Start>): boolean =>
  own === 'number' ? !others.has('v') && !others.has('word') : !others.has('number')

/** Gradle's `1.2+`, which stands for all versions that start with `1.2`. */
const OPEN_END = /\d\+\s*$/

/** The advisory's versions that one test compares with: its ranges, or its `versions` list. */
interface Others {
  /** What these versions start with: a number, a `v` or a word. */
  readonly starts: ReadonlySet<Start>
  /**
   * The `marks.own` label of each of these versions. Only Bitnami has such labels (see `Place`).
   */
  readonly marks: ReadonlySet<string>
  /** Whether the version with these sort keys is affected. */
  readonly hold: (place: Place) => boolean
  /** Whether any version whose sort key lies in the span is affected. */
  readonly touch: (span: Span) => boolean
}

/**
 * Gives the reason why a version cannot be cleared although it was not found to be affected, as the
 * rest of a sentence about the version. Gives `undefined` if it can be cleared.
 */
const whyNotCleared = (
  order: Order,
  version: string,
  { isBranch, among, marks: own }: Place,
  { starts, marks, touch }: Others,
): string | undefined => {
  if (isBranch)
    return 'is a branch, which may hold any of its versions. Find the one that is installed'
  if (among && touch(among))
    return "has the revision of an image, which is not the advisory's, and only that would decide. Find the revision of the package in the image"
  if (own && marks.has(own.foreign))
    return 'differs from a version of the advisory only in a suffix whose order is not known. Check it by hand'
  if (isRangeText(version) || OPEN_END.test(version))
    return 'stands for several versions. Find the one that is installed'
  if (order.name === 'rpm' && RPM_ARCHITECTURE.test(version.trim()))
    return 'ends in an architecture, which makes it sort after its own version. Remove that'
  return canBeCleared(startOf(order, version), starts)
    ? undefined
    : "does not start as the advisory's versions do, so it cannot be compared with them. Find the number of the version that is installed"
}

const testIn =
  (order: Order, others: Others): Test =>
  (version) => {
    const place = order.placeOf(version)
    if (place._tag === 'Left') return unknown('UnreadableVersion', place.left.message)
    if (others.hold(place.right)) return right(true)
    const reason = whyNotCleared(order, version, place.right, others)
    return reason ? unknown('UnreadableVersion', `${quote(version)} ${reason}.`) : right(false)
  }

export const rangesOf = ({ ranges, ecosystem }: AffectedEntry): Array<Either<OsvError, Range>> =>
  ranges.map((range) => {
    if (range._tag === 'Left') return range
    const order = orderFor(ecosystem, range.right.type)
    return order._tag === 'Left' ? order : readRange(order.right, range.right.events, ecosystem)
  })

/**
 * Gives one test for each group of ranges that share an order of versions. If a range is unreadable
 * or in doubt, a further test always gives the first such error, so that no version is cleared.
 */
const rangeTests = (ranges: ReadonlyArray<Either<OsvError, Range>>): Test[] => {
  const read = ranges.flatMap((range) => (range._tag === 'Right' ? range.right : []))
  const tests = [...groupBy(read, ({ order }) => order.name).values()].flatMap((group) => {
    const cover = coverOf(group.flatMap(({ spans }) => spans))
    const others: Others = {
      starts: new Set(group.flatMap(({ starts }) => starts)),
      marks: new Set(group.flatMap(({ marks }) => marks)),
      hold: ({ key, among }) => (among ? cover.hasAllOf(among) : cover.has(key)),
      touch: cover.hasSomeOf,
    }
    return group[0] ? testIn(group[0].order, others) : []
  })
  const doubt = ranges
    .map((range) => (range._tag === 'Left' ? range : range.right.doubt))
    .find(Boolean)
  return doubt ? [...tests, () => doubt] : tests
}

const unclear = (text: string, problem: string): Verdict =>
  unknown(
    'UnreadableBound',
    `The advisory lists ${quote(text)}, which ${problem}. Check it by hand.`,
  )

/**
 * The stems of a version, which are the prefixes that a wildcard could fix. For `v1.2.3`, they are
 * the empty text, `1.`, `1.2.` and `1.2.3.`.
 */
const stemsOf = (version: string): string[] => {
  const numbers = /^\s*v?(\d+(?:\.\d+){0,9})/i.exec(version.slice(0, 256))?.[1]?.split('.') ?? []
  return ['', ...numbers.map((_, index) => `${numbers.slice(0, index + 1).join('.')}.`)]
}

/**
 * Gives the tests for the entry's `versions` list, which find a listed version in any spelling. A
 * listed text that the order cannot parse is skipped, as no version that parses can equal it. If
 * the list holds a range such as `2.x`, the answer is unknown for every version that it might
 * cover.
 */
const listTests = (order: Order, { versions, ranges }: AffectedEntry): Test[] => {
  const ends = new Set<string>()
  const starts = new Set<Start>()
  const marks = new Set<string>()
  /**
   * The listed texts that may stand for several versions, by stem: `2.1.` for `2.1.x`, or for a
   * `2.1` that had to be filled with zeros. Other ranges have the empty stem, which matches every
   * version.
   */
  const byStem = new Map<string, string>()
  for (const text of versions) {
    const named = isRangeText(text) ? undefined : readNamed(order, text)
    if (!named) byStem.set(wildcardStem(text) ?? '', text)
    else if (named._tag === 'Right') {
      ends.add(named.right.end)
      if (named.right.marks) marks.add(named.right.marks.own)
      // Only `number` is recorded. Otherwise, one old listed version with a `v` would keep every
      // version that starts with a number from being cleared.
      if (startOf(order, text) === 'number') starts.add('number')
      if (named.right.filled !== text) byStem.set(wildcardStem(`${text}.x`) ?? text, text)
    }
  }
  const [first = ''] = versions
  if (ends.size + byStem.size + ranges.length === 0) return [() => unclear(first, 'is no version')]
  const mayBeMeant: Test = (version) => {
    const text = stemsOf(version)
      .map((stem) => byStem.get(stem))
      .find(Boolean)
    return text === undefined ? right(false) : unclear(text, 'may stand for this version too')
  }
  const others: Others = {
    starts,
    marks,
    hold: ({ end, bareEnds = [], among }) =>
      (among ? bareEnds : [end, ...bareEnds]).some((one) => ends.has(one)),
    touch: ({ from, to }) => [...ends].some((end) => end > from && end <= to),
  }
  return [testIn(order, others), mayBeMeant]
}

/**
 * The order for the entry's `versions` list. If this package has no rules for the ecosystem, a
 * range of the type `SEMVER` in the entry shows that SemVer applies.
 */
const orderOfList = ({ ecosystem, ranges }: AffectedEntry): Either<OsvError, Order> => {
  const own = orderFor(ecosystem, 'ECOSYSTEM')
  const usesSemver = ranges.some((range) => range._tag === 'Right' && range.right.type === 'SEMVER')
  return own._tag === 'Left' && usesSemver ? orderFor(ecosystem, 'SEMVER') : own
}

const NO_VERSIONS =
  'The entry has no versions and no range of versions, and commits cannot be compared. Check it by hand, and that it is an element of the "affected" list.'

export const testsOf = (
  entry: AffectedEntry,
  ranges: ReadonlyArray<Either<OsvError, Range>>,
): Test[] => {
  if (entry.versions.length === 0)
    return ranges.length > 0 ? rangeTests(ranges) : [() => unknown('NoVersions', NO_VERSIONS)]
  const listed = new Set(entry.versions)
  const order = orderOfList(entry)
  return [
    (version) => right(listed.has(version)),
    ...rangeTests(ranges),
    ...(order._tag === 'Left' ? [() => order] : listTests(order.right, entry)),
  ]
}

/**
 * Runs the tests. A version is affected if any test says so, and not affected only if all tests say
 * so. Otherwise the result is the first error.
 */
export const judge = (tests: ReadonlyArray<Test>, version: unknown): Verdict => {
  if (typeof version !== 'string')
    return unknown('UnreadableVersion', 'The version must be a text, such as "1.2.3".')
  let doubt: Verdict | undefined
  for (const test of tests) {
    const verdict = test(version)
    if (verdict._tag === 'Left') doubt ??= verdict
    else if (verdict.right) return verdict
  }
  return doubt ?? right(false)
}
