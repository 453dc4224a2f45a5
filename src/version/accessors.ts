// Questions about the suffix of a version. A "tag" is a word of the suffix that the registry knows,
// such as `beta`. The "branch" is all the other words.
import type { Option } from 'fp-ts/lib/Option.js'
import { optional } from '../support/result.js'
import { checkVersion, type Tag, type TagType, type Version } from './version.js'

/** Gives the first tag of a version, such as the `rc1` of `1.2-rc1`, or `None` if it has no tag. */
export const tagInfo = (version: Version): Option<Tag> => optional(checkVersion(version).tags[0])

/** Gives the registered name of the first tag, or `'none'` if there is no tag. */
export const tagType = (version: Version): TagType => checkVersion(version).tags[0]?.type ?? 'none'

/** Gives the number of the first tag, such as the 2 of `beta2`, or 0 if there is no tag. */
export const tagNumber = (version: Version): number => checkVersion(version).tags[0]?.number ?? 0

/** Tells whether a version has any tag, such as `beta`. The tag `stable` counts too. */
export const hasTag = (version: Version): boolean => checkVersion(version).tags.length > 0

/**
 * Tells whether a version has a branch, which is any word of the suffix that is not a tag: the
 * `jre` of `1.2-jre`.
 */
export const hasBranch = (version: Version): boolean => checkVersion(version).branch._tag === 'Some'

/**
 * Tells whether a version has no prerelease tag, such as `beta` or `rc`. A prerelease tag is a tag
 * with a weight above 0. Unknown words are ignored, so `1.0-test` is stable. `isFinal` is the
 * stricter test, and is false for that version.
 */
export const isStable = (version: Version): boolean =>
  !hasTag(version) || version.tags.every((tag) => tag.weight <= 0)

/**
 * Tells whether the first tag has this registered name: `isTagType('beta')` is true for `1.0b2`.
 */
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
