// Turns an npm range into the exact set of versions that satisfy it, as a list of intervals. Every
// version has an immediate successor, so each interval can be half-open: it includes `from` and
// excludes `to`.
import type { Comparator } from '../../range/range.js'
import { pointKey, type Point } from './order.js'
import { checkNpmRange, type Range } from './range.js'

/** One end of an interval: a version's numbers and prerelease part, with their sort key. */
export interface Edge extends Point {
  readonly key: string
}

export interface Interval {
  readonly from: Edge
  readonly to: Edge
}

/**
 * The versions that satisfy a range. Releases and prereleases have separate lists, because a range
 * such as `^1.0.0` accepts the releases in an interval but not the prereleases between them.
 */
export interface VersionSet {
  readonly releases: ReadonlyArray<Interval>
  readonly prereleases: ReadonlyArray<Interval>
}

const edge = ({ major, minor, patch }: Omit<Point, 'suffix'>, suffix: string): Edge => {
  const point = { major, minor, patch, suffix }
  return { ...point, key: pointKey(point) }
}

/** The lowest version with the given numbers, such as `1.2.3-0` for 1.2.3. */
const floorOf = (point: Omit<Point, 'suffix'>): Edge => edge(point, '0')

const LIMIT = Number.MAX_SAFE_INTEGER

/** The very next version: `1.2.4-0` after `1.2.3`, and `1.2.3-rc.0` after `1.2.3-rc`. */
const successor = (point: Point): Edge => {
  const { major, minor, patch, suffix } = point
  if (suffix) return edge(point, `${suffix}.0`)
  if (patch < LIMIT) return floorOf({ major, minor, patch: patch + 1 })
  return minor < LIMIT
    ? floorOf({ major, minor: minor + 1, patch: 0 })
    : floorOf({ major: major + 1, minor: 0, patch: 0 })
}

const everything = (): Interval => ({
  from: floorOf({ major: 0, minor: 0, patch: 0 }),
  to: floorOf({ major: LIMIT + 1, minor: 0, patch: 0 }),
})

const overlap = (a: Interval, b: Partial<Interval>): Interval => ({
  from: b.from && b.from.key > a.from.key ? b.from : a.from,
  to: b.to && b.to.key < a.to.key ? b.to : a.to,
})

const limitsOf = ({ operator, bound, numbersOnly }: Comparator): Partial<Interval> => {
  const at = numbersOnly ? floorOf(bound) : edge(bound, bound.suffix)
  if (operator === '<') return { to: at }
  if (operator === '>=') return { from: at }
  const after = successor(bound)
  if (operator === '=') return { from: at, to: after }
  return operator === '>' ? { from: after } : { to: after }
}

/**
 * Sorts intervals, drops the empty ones, and merges any that touch or overlap. The intervals hold
 * either releases or prereleases, and `ceiling` rounds an end up to the nearest version of that
 * kind. So two intervals of releases touch if no release lies between them.
 */
const normalize = (intervals: Interval[], ceiling: (edge: Edge) => Edge): Interval[] => {
  const joined: Interval[] = []
  const sorted = intervals
    .map(({ from, to }) => ({ from: ceiling(from), to: ceiling(to) }))
    .filter(({ from, to }) => from.key < to.key)
    .sort((a, b) => (a.from.key < b.from.key ? -1 : 1))
  for (const interval of sorted) {
    const last = joined.at(-1)
    if (!last || last.to.key < interval.from.key) joined.push(interval)
    else if (last.to.key < interval.to.key) joined[joined.length - 1] = { ...last, to: interval.to }
  }
  return joined
}

/** The versions that satisfy a range. Each list is sorted, and no two intervals in it touch. */
export const versionSetOf = (range: Range): VersionSet => {
  const { alternatives, includePrerelease } = checkNpmRange(range)
  const all = everything()
  const intervals: Interval[] = []
  const admitted: Interval[] = []
  for (const comparators of alternatives) {
    const interval = comparators.map(limitsOf).reduce(overlap, all)
    intervals.push(interval)
    for (const { bound, admitsPrereleases } of comparators)
      if (admitsPrereleases)
        admitted.push(overlap(interval, { from: floorOf(bound), to: edge(bound, '') }))
  }
  return {
    releases: normalize(intervals, (at) => edge(at, '')),
    prereleases: normalize(includePrerelease ? intervals : admitted, (at) =>
      at.suffix ? at : successor(at),
    ),
  }
}
