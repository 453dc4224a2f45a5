// Set operations on npm ranges. Each range is turned into sorted intervals of versions, so the
// answers are exact: they agree with testing every possible version with `satisfies`.
import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../../support/result.js'
import { versionSetOf, type Interval } from './intervals.js'
import { sort } from './order.js'
import type { Range } from './range.js'
import { parse, type Version } from './version.js'

const KINDS = ['releases', 'prereleases'] as const

/**
 * Pairs each interval of `a` with the first interval of `b` that ends after it starts. The
 * intervals are sorted and disjoint, so if that one does not overlap or contain it, none does.
 * Releases and prereleases are paired separately.
 */
const pairsOf = (a: Range, b: Range): [Interval, Interval | undefined][] => {
  const ours = versionSetOf(a)
  const theirs = versionSetOf(b)
  return KINDS.flatMap((kind) => {
    let index = 0
    return ours[kind].map((interval): [Interval, Interval | undefined] => {
      let other = theirs[kind][index]
      while (other && other.to.key <= interval.from.key) other = theirs[kind][++index]
      return [interval, other]
    })
  })
}

/** Tells whether some version satisfies both ranges. */
export const intersects = (a: Range, b: Range): boolean =>
  pairsOf(a, b).some(([ours, theirs]) => theirs && theirs.from.key < ours.to.key)

/** Tells whether every version that satisfies `a` also satisfies `b`. */
export const isSubset = (a: Range, b: Range): boolean =>
  pairsOf(a, b).every(
    ([ours, theirs]) => theirs && theirs.from.key <= ours.from.key && ours.to.key <= theirs.to.key,
  )

/**
 * Gives the earliest version that satisfies the range, or none if no version does.
 *
 * @example minVersion(range) // Some: 1.2.4 for >1.2.3, and 1.2.3-rc.0 for >1.2.3-rc
 */
export const minVersion = (range: Range): Option<Version> => {
  const set = versionSetOf(range)
  const firsts = KINDS.flatMap((kind) => set[kind].slice(0, 1)).flatMap(({ from }) => {
    const { major, minor, patch, suffix } = from
    const version = parse(`${major}.${minor}.${patch}${suffix && `-${suffix}`}`)
    return version._tag === 'Right' ? [version.right] : []
  })
  return optional(sort(firsts)[0])
}
