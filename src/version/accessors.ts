import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import { checkVersion, type Tag, type TagType, type Version } from './version.js'

/** Gives the first tag, if there is one. */
export const tagInfo = (version: Version): Option<Tag> => optional(checkVersion(version).tags[0])

/** Gives the registered name of the first tag, or `'none'` if there is no tag. */
export const tagType = (version: Version): TagType => checkVersion(version).tags[0]?.type ?? 'none'

/** Gives the number of the first tag, or 0 if there is no tag. */
export const tagNumber = (version: Version): number => checkVersion(version).tags[0]?.number ?? 0

/** Tells whether a version has any tag, even `stable`. */
export const hasTag = (version: Version): boolean => checkVersion(version).tags.length > 0

/** Tells whether a version has a branch, which is any word that is not a tag. */
export const hasBranch = (version: Version): boolean => checkVersion(version).branch._tag === 'Some'

/**
 * Tells whether a version is free of prerelease tags, which are those with a weight above 0. An
 * unknown suffix does not count here, but it does for `isFinal`.
 */
export const isStable = (version: Version): boolean =>
  !hasTag(version) || version.tags.every((tag) => tag.weight <= 0)

/** Tests the first tag by its registered name: `isTagType('beta')` holds for `1.0b2`. */
export const isTagType =
  (type: TagType) =>
  (version: Version): boolean =>
    tagType(version) === type.toLowerCase()

/** Tells whether the first tag is `alpha`. */
export const isAlpha = (version: Version): boolean => tagType(version) === 'alpha'

/** Tells whether the first tag is `beta`. */
export const isBeta = (version: Version): boolean => tagType(version) === 'beta'

/** Tells whether the first tag is `rc`. */
export const isReleaseCandidate = (version: Version): boolean => tagType(version) === 'rc'

/** Tells whether the first tag is `snapshot`. */
export const isSnapshot = (version: Version): boolean => tagType(version) === 'snapshot'

/** Tells whether the first tag is `dev`. */
export const isDev = (version: Version): boolean => tagType(version) === 'dev'

/** Tells whether the first tag is `patch`. */
export const isPatch = (version: Version): boolean => tagType(version) === 'patch'
