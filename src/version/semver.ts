import { checkVersion, type Version } from './version.js'

const SHAPE = /^\d+\.\d+\.\d+(?:-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i

/** A number with a leading zero, among the first three or as an identifier of the prerelease. */
const LEADING_ZERO = /^(?:[\d.]*-|[^+]*\.)?0\d+(?:[.+]|$)|^(?:\d+\.){2}0\d/

export const isSemverText = (text: string): boolean => SHAPE.test(text) && !LEADING_ZERO.test(text)

/** Whether the original text was strict SemVer 2.0, which has no `v` and no spaces. */
export const isSemver = (version: Version): boolean => isSemverText(checkVersion(version).original)
