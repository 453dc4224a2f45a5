import { checkVersion, type Version } from './version.js'

/**
 * number "." number "." number ["-" identifiers] ["+" identifiers]. No number has a leading zero, and
 * the look-ahead holds the prerelease to that too.
 */
const SHAPE =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-(?!0\d+(?:[.+]|$))[\da-z-]+(?:\.(?!0\d+(?:[.+]|$))[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i

export const isSemverText = (text: string): boolean => SHAPE.test(text)

/** Tells whether a version was written as strict SemVer 2.0, which has no `v` and no spaces. */
export const isSemver = (version: Version): boolean => isSemverText(checkVersion(version).original)
