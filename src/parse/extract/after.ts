// Reads the version that follows a product's name, in a text that may name several products.
import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry, type Registry } from '../../registry/registry.js'
import { escapePattern, quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { unreadable, type ParseError } from '../errors.js'
import { cleanText, MAX_TEXT_LENGTH, readLeading } from './extract.js'
import { isFileName, withoutFileParts } from './file-name.js'

const LETTER_OR_DIGIT = String.raw`[\p{L}\p{M}\p{N}]`
const STARTS_IN_WORD = new RegExp(`^${LETTER_OR_DIGIT}`, 'u')
const ENDS_IN_WORD = new RegExp(`${LETTER_OR_DIGIT}$`, 'u')

/**
 * Builds a pattern that matches the name as whole words. `Chrome` does not match in
 * `HeadlessChrome`, nor `ssl` in `mod_ssl`. An underscore may follow the name, as in `OpenSSH_9.2`.
 */
const patternFor = (name: string): RegExp =>
  new RegExp(
    (STARTS_IN_WORD.test(name) ? `(?<!${LETTER_OR_DIGIT}|_)` : '') +
      escapePattern(name).replace(/\s+/g, String.raw`\s+`) +
      (ENDS_IN_WORD.test(name) ? `(?!${LETTER_OR_DIGIT})` : ''),
    'giu',
  )

const PUNCTUATION = String.raw`[\t\p{Zs}/:=@_"'()[\]-]{0,200}`

/**
 * The text that may stand between a name and its version, such as `/`, ` v`, `": "` or
 * `, version `. It never includes a line break.
 */
const GAP = new RegExp(String.raw`^(?:,?${PUNCTUATION}version)?${PUNCTUATION}(?:v\.?)?(?=\d)`, 'iu')

const FIRST_WORD = /^[^\s()[\]"',;/]+/

/**
 * Drops the platform and the extension from the first word, if that word looks like a file name.
 * This also keeps the 64 of `Firefox 64-bit` from being read as a version.
 */
const withoutPlatform = (text: string): string =>
  text.replace(FIRST_WORD, (word) => (isFileName(word) ? withoutFileParts(word) : word))

const ENDS_IN_VERSION = /\d\.\d+[-+~]$/
const STARTS_DOTTED = /^\d+\.\d/

/**
 * Whether the name is inside the suffix of another version, and is followed by a build number. In
 * `10.11.4-MariaDB-1`, the 1 is not the version of MariaDB. `before` is the text before the name.
 */
const isBuildOfAnother = (before: string, after: string): boolean =>
  ENDS_IN_VERSION.test(before) && !STARTS_DOTTED.test(after)

/**
 * Finds the first occurrence of the name that is followed by a version. Gives the text from the
 * start of that version on.
 */
const findAfter = (name: string, text: string): string | undefined => {
  for (const { 0: found, index } of text.matchAll(patternFor(name))) {
    const rest = text.slice(index + found.length)
    const gap = GAP.exec(rest)?.[0]
    if (gap === undefined) continue
    const after = withoutPlatform(rest.slice(gap.length))
    if (/^\d/.test(after) && !isBuildOfAnother(text.slice(0, index), after)) return after
  }
  return undefined
}

/**
 * Finds the version that directly follows a product's name, even if the version is a single number.
 * The name is plain text, and is matched as whole words in any letter case.
 *
 * @example extractAfter('Chrome')(userAgent) // Right: 120.0.6099.71, not the 5.0 of Mozilla/5.0
 */
export const extractAfter = (
  name: string,
  registry: Registry = defaultRegistry,
): ((text: unknown) => Either<ParseError, Version>) => {
  if (typeof name !== 'string') throw new TypeError('Expected a string as the name of a product.')
  checkRegistry(registry)
  const wanted = name.trim()
  const canMatch = wanted !== '' && wanted.length <= MAX_TEXT_LENGTH
  return (input) => {
    const text = cleanText(input)
    if (text._tag === 'Left') return text
    const found = canMatch ? findAfter(wanted, text.right) : undefined
    return found === undefined
      ? unreadable(
          'NoVersionNumber',
          String(input),
          0,
          `has no version directly after ${quote(name)}`,
        )
      : readLeading(found, registry)
  }
}
