// Sorting gives the order of `compareBuild`, with shortcuts for long lists. A tag is a known word
// of the suffix, such as `rc1`, and the branch is the rest of the suffix.
import type { Option } from 'fp-ts/lib/Option.js'
import { branchKey } from '../normalize/keys.js'
import { groupBy } from '../support/list.js'
import { optional } from '../support/result.js'
import { checkVersions, type Tag, type Version } from '../version/version.js'
import { compareBuild } from './compare.js'
import { compareLists, compareNumbers, compareTags, order, type Comparison } from './steps.js'

/**
 * The key that groups versions with the same epoch, major, minor and patch. It is an integer where
 * the numbers fit, because an integer is a quicker `Map` key than a string.
 */
const releaseOf = ({ epoch, major, minor, patch }: Version): number | string =>
  epoch === 0 && major < 1000 && minor < 1000 && patch < 1000
    ? (major * 1_000_000 + minor * 1000 + patch) | 0
    : `${epoch}!${major}.${minor}.${patch}`

type Siblings<V> = [V, ...V[]]

/**
 * Groups the versions by epoch, major, minor and patch, and sorts the groups. `sortSiblings` then
 * sorts the few versions within each group, so that most pairs of versions are never compared.
 */
export const sortByRelease = <V extends Version>(
  versions: ReadonlyArray<V>,
  sortSiblings: (siblings: ReadonlyArray<V>) => ReadonlyArray<V>,
): ReadonlyArray<V> => {
  const releases = [...groupBy(checkVersions(versions), releaseOf).values()] as Siblings<V>[]
  const sorted: V[] = []
  for (const siblings of releases.sort((a, b) => compareNumbers(a[0], b[0])))
    for (const version of siblings.length > 1 ? sortSiblings(siblings) : siblings)
      sorted.push(version)
  return Object.freeze(sorted)
}

/** A version with the values that are slow to get during a comparison, each worked out once. */
interface Keyed {
  readonly version: Version
  /** The version's tag, if the version is the usual kind of prerelease: one tag with one number. */
  readonly tag: Tag | undefined
  /** The sort key of the branch. Most pairs differ in their tags, so it is made only for a tie. */
  branchKey: string | undefined
}

const keyed = (version: Version): Keyed => {
  const { tags } = version
  const tag = tags.length === 1 ? tags[0] : undefined
  return {
    version,
    tag: tag?.weight && tag.extra.length === 0 ? tag : undefined,
    branchKey: undefined,
  }
}

const compareBranchKeys = (a: Keyed, b: Keyed): number => {
  const [ours, theirs] = [a.version.branch, b.version.branch]
  if (ours._tag === 'None' || theirs._tag === 'None') return 0
  return order((a.branchKey ??= branchKey(ours.value)), (b.branchKey ??= branchKey(theirs.value)))
}

/**
 * Compares two versions of one group as `compareBuild` does, but faster. It repeats the first steps
 * of `compareBuild` on the prepared values, and calls that function only for the rare ties.
 */
const compareKeyed = (a: Keyed, b: Keyed): number =>
  compareLists(a.version.extra, b.version.extra) ||
  (a.tag && b.tag
    ? b.tag.weight - a.tag.weight || a.tag.number - b.tag.number
    : compareTags(a.version, b.version)) ||
  compareBranchKeys(a, b) ||
  compareBuild(a.version, b.version)

/** Whether the version equals its plain `major.minor.patch`, as `1.2.0.0` and `1.2-stable` do. */
const isBare = ({ extra, tags, branch, metadata }: Version): boolean =>
  branch._tag === 'None' &&
  metadata._tag === 'None' &&
  (extra.length === 0 || extra.every((number) => number === 0)) &&
  (tags.length === 0 || tags.every(({ weight }) => weight === 0))

/**
 * Sorts one group. The versions for which `isBare` holds are all equal, and a long list has
 * thousands of them, so they are not sorted but inserted as one block.
 */
const sortSiblings = (siblings: ReadonlyArray<Version>): ReadonlyArray<Version> => {
  const bare: Version[] = []
  const rest: Keyed[] = []
  for (const version of siblings)
    if (isBare(version)) bare.push(version)
    else rest.push(keyed(version))
  if (rest.length === 0) return siblings
  const others = rest.sort(compareKeyed).map(({ version }) => version)
  const [release] = bare
  let split = others.length
  while (release && split > 0 && compareBuild(others[split - 1] as Version, release) > 0) split--
  return others.slice(0, split).concat(bare, others.slice(split))
}

/** Gives a new list, earliest first by `compareBuild`. Equal versions keep their order. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  sortByRelease(versions, sortSiblings)

/** Gives the latest version for the direction 1, or the earliest for -1. The first wins a tie. */
export const extreme = <V extends Version>(
  versions: ReadonlyArray<V>,
  comparison: Comparison,
  direction: 1 | -1,
): Option<V> => {
  let best: V | undefined
  for (const version of checkVersions(versions))
    if (!best || comparison(version, best) === direction) best = version
  return optional(best)
}

/** Gives the latest version by `compareBuild`, or none for an empty list. */
export const max = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, 1)

/** Gives the earliest version by `compareBuild`, or none for an empty list. */
export const min = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, -1)
