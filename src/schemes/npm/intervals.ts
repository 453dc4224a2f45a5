// A range as the exact set of versions that satisfy it. Every version has a next one, so each piece of
// that set is an interval that holds its start and not its end.
import type { Comparator } from '../../range/range.js'
import { pointKey, type Point } from './order.js'
import { checkNpmRange, type Range } from './range.js'

export interface Edge extends Point {
  readonly key: string
}

export interface Interval {
  readonly from: Edge
  readonly to: Edge
}

/** Apart, since a range may take the releases of an interval and not its prereleases. */
export interface VersionSet {
  readonly releases: ReadonlyArray<Interval>
  readonly prereleases: ReadonlyArray<Interval>
}

const edge = ({ major, minor, patch }: Omit<Point, 'suffix'>, suffix: string): Edge => {
  const point = { major, minor, patch, suffix }
  return { ...point, key: pointKey(point) }
}

/** The lowest version with these numbers. */
const floorOf = (point: Omit<Point, 'suffix'>): Edge => edge(point, '0')

const LIMIT = Number.MAX_SAFE_INTEGER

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

/** Moves each edge up to the next version of one kind, drops what is then empty, and joins the rest. */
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

/** Both lists are in order, and no two of their intervals touch. */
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
