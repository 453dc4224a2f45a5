// The four steps of `compare`. A tag is a word of the suffix that the registry knows, such as
// `rc1`, and its weight gives its stage. The branch is the rest of the suffix.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { branchKey } from '../normalize/keys.js'
import { weightedTags, type Version } from '../version/version.js'

export type Comparison = (a: Version, b: Version) => Ordering

export const order = <A extends number | string>(a: A, b: A): Ordering =>
  a < b ? -1 : a > b ? 1 : 0

/** Compares two lists number by number. A missing number counts as 0. */
export const compareLists = (a: ReadonlyArray<number>, b: ReadonlyArray<number>): Ordering => {
  let result: Ordering = 0
  for (let i = 0; result === 0 && (i < a.length || i < b.length); i++)
    result = order(a[i] ?? 0, b[i] ?? 0)
  return result
}

/** Step 1: the epoch, then the numbers. */
export const compareNumbers: Comparison = (a, b) => {
  const difference =
    a.epoch - b.epoch || a.major - b.major || a.minor - b.minor || a.patch - b.patch
  return difference ? (difference < 0 ? -1 : 1) : compareLists(a.extra, b.extra)
}

/** Step 2: the tags in turn. A higher weight is earlier, and a missing tag weighs 0. */
export const compareTags: Comparison = ({ tags: ours }, { tags: theirs }) => {
  for (let i = 0, j = 0; i < ours.length || j < theirs.length;) {
    // Reading from a frozen list is slow, and slower still past its end.
    const x = i < ours.length ? ours[i] : undefined
    const y = j < theirs.length ? theirs[j] : undefined
    if (x?.weight === 0) i++
    else if (y?.weight === 0) j++
    else {
      if (!x || !y) return order(y?.weight ?? 0, x?.weight ?? 0)
      const step = y.weight - x.weight || x.number - y.number || compareLists(x.extra, y.extra)
      if (step) return step < 0 ? -1 : 1
      i++
      j++
    }
  }
  return 0
}

/** Step 3: a version with a branch comes before the same version without one. */
export const compareBranches: Comparison = ({ branch: a }, { branch: b }) => {
  if (a._tag === 'None') return b._tag === 'None' ? 0 : 1
  return b._tag === 'None' ? -1 : order(branchKey(a.value), branchKey(b.value))
}

const typesOf = (version: Version): string =>
  weightedTags(version)
    .map((tag) => tag.type)
    .join(' ')

/**
 * Step 4: the names of the tags, which tell apart tags of equal weight such as `dev` and
 * `snapshot`. Versions without tags share one empty list, so the test for identity settles most
 * pairs.
 */
export const compareTagTypes: Comparison = (a, b) =>
  a.tags === b.tags ? 0 : order(typesOf(a), typesOf(b))
