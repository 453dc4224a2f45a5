import { skipPrefix } from '../parse/edges.js'
import { readNumbers } from '../parse/numbers.js'
import { readVersion } from '../parse/parse.js'
import type { Registry } from '../registry/registry.js'
import { isSemverText } from '../version/semver.js'
import type { Version } from '../version/version.js'

/** What follows an operator: a version, or the start of one. */
export interface Bound {
  readonly version: Version
  /** How many numbers were written before any wildcard. */
  readonly levels: number
  /** Whether it stands for many versions, as `1.2` and `1.2.x` do. */
  readonly partial: boolean
}

/** `1.2.x`: the numbers before the first wildcard, and what follows it. npm ignores a suffix there. */
const WILDCARD = /^[v=]*((?:\d+[!:])?(?:\d+\.)*)[x*]((?:\.(?:[x*]|\d+))*)(?:[+-][\w.+-]*)?$/i

/** Up to three numbers or wildcards, with no leading zeros. */
const NPM_NUMBERS = /^[v=]*(?:[xX*]|0|[1-9]\d*)(?:\.(?:[xX*]|0|[1-9]\d*)){0,2}/

/** `1.2-rc`: a prerelease before the third number. */
const EARLY_PRERELEASE = /^[^.+-]*(?:\.[^.+-]*)?-/

/** `parse` would take the rest of `1.0,<2.0` for a branch. */
const RANGE_SIGN = /[<>=^|,*]/

/** SemVer, in which numbers may be wildcards, or missing if no prerelease follows. */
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
