// Turns an entry into tests, each of which can show a version to be affected.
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
 * Maven, RPM and Composer order `unknown` or `dev-main` before every number, which says nothing about
 * the package. The same goes for a `v` that only one side has.
 */
const canBeCleared = (own: Start, others: ReadonlySet<Start>): boolean =>
  own === 'number' ? !others.has('v') && !others.has('word') : !others.has('number')

/** Gradle's `1.2+`, which stands for all versions that start so. */
const OPEN_END = /\d\+\s*$/

/** What a version is compared with. */
interface Others {
  /** How they start. */
  readonly starts: ReadonlySet<Start>
  readonly marks: ReadonlySet<string>
  /** Whether they show a version to be affected. */
  readonly hold: (place: Place) => boolean
  /** Whether they show that of any key in the span. */
  readonly touch: (span: Span) => boolean
}

/** Why a version that the order can read says too little about the package to clear it. */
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

/** One test for all ranges in the same order, and one for the first that leaves a doubt. */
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

/** The `1.` and `1.2.` of `v1.2.3`, and the empty text that starts every version. */
const stemsOf = (version: string): string[] => {
  const numbers = /^\s*v?(\d+(?:\.\d+){0,9})/i.exec(version.slice(0, 256))?.[1]?.split('.') ?? []
  return ['', ...numbers.map((_, index) => `${numbers.slice(0, index + 1).join('.')}.`)]
}

/**
 * Finds a listed version in another spelling. One that the order cannot read is passed over, as no
 * version that it can read is equal to it. A range in the list leaves open whatever it might hold.
 */
const listTests = (order: Order, { versions, ranges }: AffectedEntry): Test[] => {
  const ends = new Set<string>()
  const starts = new Set<Start>()
  const marks = new Set<string>()
  /** The texts that stand for several versions, by the numbers with which those start. */
  const byStem = new Map<string, string>()
  for (const text of versions) {
    const named = isRangeText(text) ? undefined : readNamed(order, text)
    if (!named) byStem.set(wildcardStem(text) ?? '', text)
    else if (named._tag === 'Right') {
      ends.add(named.right.end)
      if (named.right.marks) marks.add(named.right.marks.own)
      // One old version with a `v` must not keep all numbers from being cleared.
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

/** An ecosystem without a scheme may show by its ranges that it uses SemVer. */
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

/** Any test can say yes. It takes all of them to say no. */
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
