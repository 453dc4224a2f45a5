import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { naturalKey } from '../normalize/keys.js'
import { checkVersion, type Version } from '../version/version.js'
import { compareBranches, compareNumbers, compareTags, compareTagTypes, order } from './steps.js'

/**
 * Gives -1 if `a` is the earlier version, 1 if `b` is, and 0 if they are equal. The order is total,
 * and ignores build metadata.
 */
export const compare = (a: Version, b: Version): Ordering =>
  compareNumbers(checkVersion(a), checkVersion(b)) ||
  compareTags(a, b) ||
  compareBranches(a, b) ||
  compareTagTypes(a, b)

/** The sort key of the build metadata, which orders versions that are otherwise equal. */
export const metadataKey = ({ metadata }: Version): string =>
  metadata._tag === 'Some' ? naturalKey(metadata.value) : ''

/**
 * Compares as `compare` does, and breaks ties by the build metadata. A version without metadata
 * comes first, and runs of digits count as numbers.
 */
export const compareBuild = (a: Version, b: Version): Ordering =>
  compare(a, b) || order(metadataKey(a), metadataKey(b))

/** Tells whether two versions are equal, however they were spelled. */
export const equals = (a: Version, b: Version): boolean => compare(a, b) === 0

/** Tells whether `a` is later than `b`. */
export const gt = (a: Version, b: Version): boolean => compare(a, b) > 0

/**
 * Tells whether `a` is later than `b` or equal to it. To ask whether a client is new enough, use
 * `isAtLeast`, because `2.0.0 (4512)` sorts before `2.0.0`.
 */
export const gte = (a: Version, b: Version): boolean => compare(a, b) >= 0

/**
 * Tells whether `a` is earlier than `b`. To ask whether a client is too old, use `isAtLeast`,
 * because `2.0.0.Final` sorts before `2.0.0`.
 */
export const lt = (a: Version, b: Version): boolean => compare(a, b) < 0

/** Tells whether `a` is earlier than `b` or equal to it. */
export const lte = (a: Version, b: Version): boolean => compare(a, b) <= 0
