import type { Either } from 'fp-ts/lib/Either.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import type { ParseError } from '../../parse/errors.js'
import { parse as parseLeniently } from '../../parse/parse.js'
import type { NpmBrand } from '../../support/brand.js'
import { isSemverText } from '../../version/semver.js'
import { checkVersion, type Version as LenientVersion } from '../../version/version.js'
import { inScheme, refuseVersion, versionReader } from '../core/read.js'
import { showOf } from '../core/version.js'

/**
 * A `Version` is a version that is valid for npm. Use this scheme's functions on it. TypeScript
 * also lets you pass it to the lenient functions of the main entry point, but they follow other
 * rules: their `format` writes `1.0.0-beta.1` as `1.0.0-beta`.
 */
export interface Version extends LenientVersion, NpmBrand {}

export const NAME = 'npm'

const isValid = (text: string): boolean => isSemverText(text.startsWith('v') ? text.slice(1) : text)

/**
 * Endings that complete a cut-off version. Every prefix of a valid version becomes valid with one
 * of them, as `1.2` does with `.0`.
 */
const COMPLETIONS = ['', 'a', '0', '.0', '0.0', '.0.0', '0.0.0']

/** The length of the longest prefix that could still become a valid version: 4 for `1.2.x`. */
const validLength = (text: string): number => {
  let length = 0
  const goesOn = (rest: string): boolean => isValid(text.slice(0, length + 1) + rest)
  while (length < text.length && COMPLETIONS.some(goesOn)) length++
  return length
}

const read = (input: string): Either<ParseError, Version> => {
  const text = input.trim()
  return isValid(text)
    ? (inScheme(NAME, parseLeniently(input)) as Either<ParseError, Version>)
    : refuseVersion(NAME, input, {
        position: validLength(text),
        advice: 'Write one like 1.2.3 or 1.2.3-rc.1, with no leading zeros',
      })
}

/**
 * Reads what `semver.valid` accepts: SemVer 2.0, perhaps with white space around it or a `v` before
 * it.
 */
export const parse: (text: unknown) => Either<ParseError, Version> = /* @__PURE__ */ versionReader(
  NAME,
  read,
)

/** Tells whether a version has no prerelease part. */
export const isStable = (version: Version): boolean => checkVersion(version).suffix === ''

/**
 * Writes a version as `semver.valid` does, without a `v` and without build metadata. Unlike the
 * `format` of the main entry point, it takes no options.
 */
export const format = (version: Version): string => {
  const { major, minor, patch, suffix } = checkVersion(version)
  return `${major}.${minor}.${patch}${suffix && `-${suffix}`}`
}

/** Provides the fp-ts `Show` instance, which writes a version with `format`. */
export const Show: ShowOf<Version> = /* @__PURE__ */ showOf(format)
