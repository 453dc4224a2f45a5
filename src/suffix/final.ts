import { isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'
import { hasUnknownSuffix, type Suffix } from './suffix.js'

/** Whether a suffix leaves the stage of a version to its tags. */
export const isHarmless = ({ kind }: Suffix): boolean =>
  kind === 'none' || kind === 'release word' || kind === 'name'

/**
 * Tells whether a version is a finished release, which is stable and has no unknown suffix. Most
 * unknown suffixes mark a prerelease. A release word such as `Final` is allowed, and so is a name
 * after a space or in brackets, unless it says that the work is unfinished.
 *
 * @example isFinal(version) // true for 4.1.Final and 1.2 "Owl", false for 1.1.0-0 and 2.1 WIP
 */
export const isFinal = (version: Version): boolean =>
  isStable(version) && !hasUnknownSuffix(version)
