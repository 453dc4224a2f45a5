import { isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'
import { hasUnknownSuffix, type Suffix } from './suffix.js'

/**
 * Whether a suffix has nothing but known tags such as `rc1`, a release word such as `Final`, or a
 * name such as `"Owl"`. The tags alone then decide whether the version is finished.
 */
export const isHarmless = ({ kind }: Suffix): boolean =>
  kind === 'none' || kind === 'release word' || kind === 'name'

/**
 * Tells whether a version is a finished release: it has no prerelease tag and no unknown suffix. An
 * unknown suffix counts against it because most such suffixes mark a prerelease. A release word
 * such as `Final` is allowed. So is a name after a space or in brackets, unless the name says that
 * the work is unfinished.
 *
 * @example isFinal(version) // true for 4.1.Final and 1.2 "Owl", false for 1.1.0-0 and 2.1 WIP
 */
export const isFinal = (version: Version): boolean =>
  isStable(version) && !hasUnknownSuffix(version)
