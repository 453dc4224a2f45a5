import { skipPrefix } from '../parse/edges.js'
import { readNumbers } from '../parse/numbers.js'
import { readVersion } from '../parse/parse.js'
import type { Registry } from '../registry/registry.js'
import { isSemverText } from '../version/semver.js'
import type { Version } from '../version/version.js'

/** The part of a range after an operator: a whole version, or its first numbers as in `^1.2`. */
export interface Bound {
  readonly version: Version
  /** How many numbers were written before any wildcard. */
  readonly levels: number
  /** Whether the bound stands for many versions, as `1.2` and `1.2.x` do. */
  readonly partial: boolean
}

/**
 * A bound with a wildcard, such as `1.2.x`. The groups are the numbers before the first wildcard,
 * and the numbers and wildcards after it. A suffix is allowed and ignored, as in npm.
 */
const WILDCARD = /^[v=]*((?:\d+[!:])?(?:\d+\.)*)[x*]((?:\.(?:[x*]|\d+))*)(?:[+-][\w.+-]*)?$/i

/** Up to three numbers or wildcards, with no leading zeros. */
const NPM_NUMBERS = /^[v=]*(?:[xX*]|0|[1-9]\d*)(?:\.(?:[xX*]|0|[1-9]\d*)){0,2}/

/** `1.2-rc`: a prerelease before the third number. */
const EARLY_PRERELEASE = /^[^.+-]*(?:\.[^.+-]*)?-/

/**
 * Characters of range syntax, which no bound may contain. Without this test, the lenient parser
 * would accept `1.0,<2.0` as the version 1.0 with a suffix.
 */
const RANGE_SIGN = /[<>=^|,*]/

/**
 * Whether npm accepts the text as a bound. It must be SemVer, except that numbers may be wildcards,
 * and may be left out if no prerelease follows.
 */
export const isNpmBound = (text: string): boolean =>
  isSemverText(text.replace(NPM_NUMBERS, '0.0.0')) && !EARLY_PRERELEASE.test(text)

/** Whether a number follows a wildcard, as in `1.x.3`. */
export const hasStrayNumber = (text: string): boolean => /\d/.test(WILDCARD.exec(text)?.[2] ?? '')

export const readBound = (text: string, registry: Registry): Bound | undefined => {
  const fixed = WILDCARD.exec(text)?.[1]
  const written = fixed === undefined ? text : `${fixed}0`
  const result = readVersion(written, registry)
  const start = skipPrefix(written)
  if (result._tag === 'Left' || RANGE_SIGN.test(written.slice(start))) return undefined
  const { count } = readNumbers(written, start)
  const version = result.right
  return fixed === undefined
    ? { version, levels: count, partial: count < 3 && version.suffix === '' }
    : { version, levels: count - 1, partial: true }
}
