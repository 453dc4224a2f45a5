import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { checkVersion, type Version } from '../version/version.js'
import { naturalKey } from './keys.js'
import { compareBranches, compareNumbers, compareTags, compareTagTypes, order } from './steps.js'

/** -1 if `a` is the earlier version, 1 if `b` is, or 0. A total order that ignores metadata. */
export const compare = (a: Version, b: Version): Ordering =>
  compareNumbers(checkVersion(a), checkVersion(b)) ||
  compareTags(a, b) ||
  compareBranches(a, b) ||
  compareTagTypes(a, b)

const metadataKey = ({ metadata }: Version): string =>
  metadata._tag === 'Some' ? naturalKey(metadata.value) : ''

/** `compare`, with ties broken by the metadata: none first, and runs of digits as numbers. */
export const compareBuild = (a: Version, b: Version): Ordering =>
  compare(a, b) || order(metadataKey(a), metadataKey(b))

/** Whether both are the same version, however they were spelled. */
export const equals = (a: Version, b: Version): boolean => compare(a, b) === 0

/** Whether `a` is later than `b`. */
export const gt = (a: Version, b: Version): boolean => compare(a, b) > 0

/** Whether `a` is later than `b`, or equal. */
export const gte = (a: Version, b: Version): boolean => compare(a, b) >= 0

/** Whether `a` is earlier than `b`. */
export const lt = (a: Version, b: Version): boolean => compare(a, b) < 0

/** Whether `a` is earlier than `b`, or equal. */
export const lte = (a: Version, b: Version): boolean => compare(a, b) <= 0
