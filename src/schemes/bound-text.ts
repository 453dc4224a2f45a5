// Recognizes the wildcards, ranges and short versions that security advisories write in place of an
// exact version. A scheme's `parse` cannot be trusted to refuse them: Debian and Maven read `2.x`
// as one version.

/** A wildcard: `2.x`, `2.*` or Gradle's `2.+`. The group captures the numbers before it. */
const WILDCARD = /^\s*v?(?:\d+:)?((?:\d+\.)*)[x*+](?:\.[x*\d]+)*\s*$/i

/** The numbers before a wildcard, such as `2.1.` for `2.1.x`, or `undefined` for other text. */
export const wildcardStem = (text: string): string | undefined => WILDCARD.exec(text)?.[1]

/** The signs of a range, as in `>=1.0`, `[1.0,2.0)`, `1.0 || 2.0`, `1.0, 2.0` and `1.0 - 2.0`. */
const RANGE_SYNTAX = /^\s*[=^~[(]|[<>*]|\|\||\d(?:, | - )v?\d/i

export const isRangeText = (text: string): boolean => RANGE_SYNTAX.test(text) || WILDCARD.test(text)

/** A version with one or two numbers, such as `6`, `6.0` or `6.0-rc.1`. */
const SHORT = /^(v?\d+)(?:(\.\d+)(-[a-z].*)?)?$/i

/**
 * Pads a version of one or two numbers with zeros, for a scheme that requires three: `6.0-rc.1`
 * becomes `6.0.0-rc.1`. Any other text gives `undefined`.
 */
export const withZeros = (text: string): string | undefined => {
  const [, major, minor = '.0', prerelease = ''] = SHORT.exec(text) ?? []
  return major === undefined ? undefined : `${major}${minor}.0${prerelease}`
}
