import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareIdentifiers, compareSemver, isNumber } from '../../compare/semver.js'
import { extreme, sortByRelease } from '../../compare/sort.js'
import { order } from '../../compare/steps.js'
import { unwrap } from '../../support/result.js'
import {
  checkVersion,
  checkVersions,
  type Version as LenientVersion,
} from '../../version/version.js'
import { identifiersKey, numberKey } from '../core/key.js'
import { eqOf, ordOf } from '../core/version.js'
import { isStable, type Version } from './version.js'

/** The fields of a version that decide its order. `suffix` is the prerelease part. */
export type Point = Pick<LenientVersion, 'major' | 'minor' | 'patch' | 'suffix'>

/** The sort key. A release ends in `3`, above the `1` or `2` that starts a prerelease's key. */
export const pointKey = ({ major, minor, patch, suffix }: Point): string =>
  [major, minor, patch].map((number) => numberKey(`${number}`)).join('') +
  (suffix ? identifiersKey(suffix.split('.')) : '3')

/** Gives a string of digits and lower-case letters that sorts as `compare` does, for a database. */
export const sortKey = (version: Version): string => pointKey(checkVersion(version))

/** Compares as `semver.compare` does, which ignores build metadata. */
export const compare: (a: Version, b: Version) => Ordering = compareSemver

/** Tells whether two versions are equal, however they were spelled. */
export const equals = (a: Version, b: Version): boolean => compare(a, b) === 0

/** Tells whether `a` is later than `b`. */
export const gt = (a: Version, b: Version): boolean => compare(a, b) > 0

/** Tells whether `a` is later than `b` or equal to it. */
export const gte = (a: Version, b: Version): boolean => compare(a, b) >= 0

/** Tells whether `a` is earlier than `b`. */
export const lt = (a: Version, b: Version): boolean => compare(a, b) < 0

/** Tells whether `a` is earlier than `b` or equal to it. */
export const lte = (a: Version, b: Version): boolean => compare(a, b) <= 0

/** Provides the fp-ts `Eq` instance, in which versions are equal if `compare` gives 0. */
export const Eq: EqOf<Version> = /* @__PURE__ */ eqOf(compare)

/** Provides the fp-ts `Ord` instance, which orders versions by `compare`. */
export const Ord: OrdOf<Version> = /* @__PURE__ */ ordOf(compare)

const buildOf = ({ metadata }: LenientVersion): string => unwrap(metadata) ?? ''

/** Orders versions by build metadata alone. A version without metadata comes first. */
const compareMetadata = (a: LenientVersion, b: LenientVersion): Ordering => {
  const ours = buildOf(a)
  const theirs = buildOf(b)
  return ours && theirs ? compareIdentifiers(ours, theirs) : order(ours.length, theirs.length)
}

/** A key that sorts versions as `compareMetadata` does. It is empty if there is no metadata. */
export const metadataKey = (version: LenientVersion): string =>
  buildOf(version) && identifiersKey(buildOf(version).split('.'))

const compareBuild = (a: LenientVersion, b: LenientVersion): Ordering =>
  compareSemver(a, b) || compareMetadata(a, b)

/**
 * A version prepared for sorting, with its prerelease part split at the last dot: `beta.12` has the
 * `head` `beta.` and the `last` identifier `12`.
 */
interface Keyed {
  readonly version: Version
  readonly head: string
  readonly last: string
  readonly isNumber: boolean
}

const keyed = (version: Version): Keyed => {
  const { suffix } = version
  const start = suffix.lastIndexOf('.') + 1
  const last = suffix.slice(start)
  return { version, head: suffix.slice(0, start), last, isNumber: isNumber(last) }
}

/**
 * Compares two versions that have the same three numbers. Most such prereleases differ only in
 * their last identifier, which is quick to compare. Other pairs fall back on `compareBuild`.
 */
const compareKeyed = (a: Keyed, b: Keyed): Ordering => {
  const areAlike = a.head === b.head && a.isNumber === b.isNumber && a.last !== '' && b.last !== ''
  const byLength = areAlike && a.isNumber ? order(a.last.length, b.last.length) : 0
  return byLength || (areAlike && order(a.last, b.last)) || compareBuild(a.version, b.version)
}

/** Gives a new list in the order of `semver.sort`, which breaks ties by the build metadata. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  sortByRelease(versions, (siblings) =>
    siblings
      .map(keyed)
      .sort(compareKeyed)
      .map(({ version }) => version),
  )

/** Gives the latest version in the order of `sort`, or none for an empty list. */
export const max = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, 1)

/** Gives the earliest version in the order of `sort`, or none for an empty list. */
export const min = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, -1)

/** Gives the latest version that is not a prerelease, if there is one. */
export const latestStable = (versions: ReadonlyArray<Version>): Option<Version> =>
  max(checkVersions(versions).filter(isStable))
