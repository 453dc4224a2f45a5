// What advisories write where a version is due. A scheme may read some of it, and mean something else.

/** `2.x`, `2.*` or Gradle's `2.+`. The group has the numbers before the wildcard. */
const WILDCARD = /^\s*v?(?:\d+:)?((?:\d+\.)*)[x*+](?:\.[x*\d]+)*\s*$/i

/** The numbers with which all versions of a wildcard start: `2.1.` for `2.1.x`. */
export const wildcardStem = (text: string): string | undefined => WILDCARD.exec(text)?.[1]

/** An operator, an interval, or two versions with something between them. */
const RANGE_SYNTAX = /^\s*[=^~[(]|[<>*]|\|\||\d(?:, | - )v?\d/i

export const isRangeText = (text: string): boolean => RANGE_SYNTAX.test(text) || WILDCARD.test(text)

/** One or two numbers, perhaps with a prerelease: `6.0` or `6.0-rc.1`. */
const SHORT = /^(v?\d+)(?:(\.\d+)(-[a-z].*)?)?$/i

/** A short version with three numbers, for a scheme that wants them. */
export const withZeros = (text: string): string | undefined => {
  const [, major, minor = '.0', prerelease = ''] = SHORT.exec(text) ?? []
  return major === undefined ? undefined : `${major}${minor}.0${prerelease}`
}
