import type { Either } from 'fp-ts/lib/Either.js'
import { unreadable, type ParseError } from '../../parse/errors.js'
import { MAX_TEXT_LENGTH } from '../../parse/extract/extract.js'
import type { RangeOptions } from '../../range/range.js'
import { notAString, tooLong } from '../../support/input.js'
import { inScheme } from '../core/read.js'
import { NAME, parse, type Version } from './version.js'

// The length limits are copied from the `semver` package, which skips a number of over 16 digits.
const NUMBER = String.raw`(\d{1,16})`
const NUMBERS = String.raw`(?<!\d)${NUMBER}(?:\.${NUMBER})?(?:\.${NUMBER})?`
const IDENTIFIER = String.raw`(?:\d{0,256}[a-z-][a-z\d-]{0,250}|0|[1-9]\d{0,256})`
const PRERELEASE = String.raw`(?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?`
const BUILD = String.raw`(?:\+[a-z\d-]{1,250}(?:\.[a-z\d-]{1,250})*)?`

const RELEASE = /* @__PURE__ */ (() => new RegExp(String.raw`${NUMBERS}(?!\d)`))()
const WITH_SUFFIX = /* @__PURE__ */ (() =>
  new RegExp(String.raw`${NUMBERS}(${PRERELEASE}${BUILD})(?!\d)`, 'i'))()

/**
 * Builds a version from the first numbers in a text, as `semver.coerce` does. It drops the
 * prerelease part and the build metadata, unless `includePrerelease` is set.
 *
 * @example coerce('node v18.2') // Right: 18.2.0
 */
export const coerce = (text: unknown, options?: RangeOptions): Either<ParseError, Version> => {
  const input = typeof text === 'number' ? `${text}` : text
  if (typeof input !== 'string') return inScheme(NAME, notAString(input))
  if (input.length > MAX_TEXT_LENGTH) return inScheme(NAME, tooLong(input, MAX_TEXT_LENGTH))
  const match = (options?.includePrerelease ? WITH_SUFFIX : RELEASE).exec(input)
  if (!match)
    return inScheme(NAME, unreadable('NoVersionNumber', input, 0, 'holds no number like 1 or 1.2'))
  const [, major = '', minor = '0', patch = '0', suffix = ''] = match
  return parse(`${major}.${minor}.${patch}${suffix}`)
}
