import { checkVersion, type Version } from './version.js'

/**
 * semver = number "." number "." number ["-" identifiers] ["+" identifiers]
 *
 * No number may have a leading zero. The look-aheads apply that rule to the numeric identifiers of
 * the prerelease too.
 */
const SHAPE =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-(?!0\d+(?:[.+]|$))[\da-z-]+(?:\.(?!0\d+(?:[.+]|$))[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i

export const isSemverText = (text: string): boolean => SHAPE.test(text)

/** Tells whether a version was written as strict SemVer 2.0, which has no `v` and no spaces. */
export const isSemver = (version: Version): boolean => isSemverText(checkVersion(version).original)
