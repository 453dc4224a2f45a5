import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import { checkVersion, type Tag, type TagType, type Version } from './version.js'

/** The first tag, if there is one. */
export const tagInfo = (version: Version): Option<Tag> => optional(checkVersion(version).tags[0])

/** The type of the first tag, or `'none'`. */
export const tagType = (version: Version): TagType => checkVersion(version).tags[0]?.type ?? 'none'

/** The number of the first tag, or 0 without a tag. */
export const tagNumber = (version: Version): number => checkVersion(version).tags[0]?.number ?? 0

/** Whether there is any tag, even `stable`. */
export const hasTag = (version: Version): boolean => checkVersion(version).tags.length > 0

/** Whether there are words besides the tags. */
export const hasBranch = (version: Version): boolean => checkVersion(version).branch._tag === 'Some'

/** Whether no tag has a weight above 0. A branch does not count here: see `isFinal`. */
export const isStable = (version: Version): boolean =>
  !hasTag(version) || version.tags.every((tag) => tag.weight <= 0)

/** Tests the first tag by its registered name: `isTagType('beta')` holds for `1.0b2`. */
export const isTagType =
  (type: TagType) =>
  (version: Version): boolean =>
    tagType(version) === type.toLowerCase()

/** Whether the first tag is `alpha`. */
export const isAlpha = (version: Version): boolean => tagType(version) === 'alpha'

/** Whether the first tag is `beta`. */
export const isBeta = (version: Version): boolean => tagType(version) === 'beta'

/** Whether the first tag is `rc`. */
export const isReleaseCandidate = (version: Version): boolean => tagType(version) === 'rc'

/** Whether the first tag is `snapshot`. */
export const isSnapshot = (version: Version): boolean => tagType(version) === 'snapshot'

/** Whether the first tag is `dev`. */
export const isDev = (version: Version): boolean => tagType(version) === 'dev'

/** Whether the first tag is `patch`. */
export const isPatch = (version: Version): boolean => tagType(version) === 'patch'
