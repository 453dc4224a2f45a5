import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { checkVersion, weightedTags, type Version } from '../version/version.js'
import { branchKey } from './keys.js'

export type Comparison = (a: Version, b: Version) => Ordering

export const order = <A extends number | string>(a: A, b: A): Ordering =>
  a < b ? -1 : a > b ? 1 : 0

/** A missing number counts as 0. */
export const compareLists = (a: ReadonlyArray<number>, b: ReadonlyArray<number>): Ordering => {
  let result: Ordering = 0
  for (let i = 0; result === 0 && (i < a.length || i < b.length); i++)
    result = order(a[i] ?? 0, b[i] ?? 0)
  return result
}

/** Step 1: the epoch, then the numbers. Every order starts here, so this checks the arguments. */
export const compareNumbers: Comparison = (a, b) => {
  checkVersion(a)
  checkVersion(b)
  const difference =
    a.epoch - b.epoch || a.major - b.major || a.minor - b.minor || a.patch - b.patch
  return difference === 0 ? compareLists(a.extra, b.extra) : difference < 0 ? -1 : 1
}

/** Step 2: the tags in turn. A higher weight is earlier, and a missing tag weighs 0. */
export const compareTags: Comparison = (a, b) => {
  if (a.tags.length + b.tags.length === 0) return 0
  const ours = weightedTags(a)
  const theirs = weightedTags(b)
  for (let i = 0; ; i++) {
    const x = ours[i]
    const y = theirs[i]
    if (!x || !y) return order(y?.weight ?? 0, x?.weight ?? 0)
    const result =
      order(y.weight, x.weight) || order(x.number, y.number) || compareLists(x.extra, y.extra)
    if (result !== 0) return result
  }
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

/** Step 4: the names of tags that share a weight. */
export const compareTagTypes: Comparison = (a, b) =>
  a.tags.length + b.tags.length === 0 ? 0 : order(typesOf(a), typesOf(b))
