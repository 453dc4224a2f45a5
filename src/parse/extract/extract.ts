// Finds a version inside other text. Package coordinates (the fixed forms of package managers, such
// as `numpy==1.26.4`) are tried first, and any other text is left to the heuristics in `guess`.
// Unless a comment says "git tag", a "tag" is a word that the registry knows, such as `beta`.
import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry, type Registry } from '../../registry/registry.js'
import { notAString, tooLong } from '../../support/input.js'
import { right } from '../../support/result.js'
import { CONTROL } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { invalidCharacter, noVersionNumber, unreadable, type ParseError } from '../errors.js'
import { readVersion } from '../parse.js'
import { readWithTags } from '../with-tags.js'
import { blank, findInBanner, findInLine } from './banner.js'
import { findCoordinates } from './coordinates.js'
import { tagsBehindDropped } from './dropped.js'
import { isFileName, namesArchitecture } from './file-name.js'
import { packageUrlVersion } from './package-url.js'
import { firstColumn, hasTagInProse, looksLikeTag } from './prose.js'
import { isUserAgent } from './user-agent.js'
import { reduceWord } from './word.js'

export const MAX_TEXT_LENGTH = 4096

/** A terminal's codes for colour and style. `tput` also resets the character set, with `(B`. */
// eslint-disable-next-line no-control-regex -- they start with the escape character
const COLOUR = /\x1b(?:\[[\d;:]*[mK]|\(B)/g

/**
 * Matches the version at the start of a text, up to its last letter or digit. A caret is included
 * only before a letter or six digits, which keeps RPM's `1.0^git1` whole and leaves out the `^2` of
 * git's `v1.0^2`.
 */
const TOKEN = /^(?:\d+[!:])?(?:[\p{sc=Latn}\d._+~-]|\^(?=[a-z]|\d{6}))*[\p{sc=Latn}\d]/u

/**
 * Matches what may be a tag after a version and a space. That is a word with a number
 * (`2.0 beta 2`), or a word that no other word follows (`2.0 (beta)`), or a final number that may
 * belong to the tag before it (`2.0-beta 2`).
 */
const LOOSE_TAG = /^ \(?([a-z]+(?:[ .-]?\d+(?:\.\d+)*\b|\b(?! ?\w))|\d+$)/i

/**
 * Matches a version such as `1_1_1k`. `parse` would read the `1k` as a word, so the underscores are
 * replaced with dots first.
 */
const UNDERSCORES_THEN_LETTER = /^\d+(?:_\d+)+[a-z]/i

/**
 * Matches a text that starts like a version: an optional prefix, and then a digit. Testing this
 * first saves other texts the cost of a failed parse and its error message.
 */
const MAY_BE_WHOLE = /^(?:\W|version|v)*\d/i

const SEVERAL_WORDS = /[\s"'([]/
const JOINED_NUMBERS = /\d[.,_-]\d/
const STARTS_DOTTED = /^\W*v?\d+\.\d/i
const HAS_FOLDER = /\S\/\S/

/**
 * Whether the whole text is meant as one version, and is not a text that merely starts with a
 * number. Words other than tags make that doubtful, as in `7zip-19.00`. Such a text counts only if
 * it also has a tag that is unlikely to be an accident. The `RC5` of `1.2 cool topic RC5` is such a
 * tag, but the `a` (alpha) of `1.2 is a fix` is not.
 */
const isWholeVersion = (version: Version): boolean => {
  const { original, suffix, branch, tags } = version
  return branch._tag === 'None'
    ? suffix === '' || JOINED_NUMBERS.test(original)
    : STARTS_DOTTED.test(original) &&
        !HAS_FOLDER.test(original) &&
        !isFileName(original) &&
        tags.some((tag) => tag.name.length > 1 || tag.number !== 1) &&
        !hasTagInProse(version)
}

/** Reads the version with which a text starts. */
export const readLeading = (text: string, registry: Registry): Either<ParseError, Version> => {
  const token = TOKEN.exec(text)?.[0] ?? ''
  const plain = readVersion(
    (UNDERSCORES_THEN_LETTER.test(token) ? token.replaceAll('_', '.') : token) +
      tagsBehindDropped(text.slice(token.length), registry),
    registry,
  )
  const tag = LOOSE_TAG.exec(text.slice(token.length))?.[1]
  const tagged = tag && plain._tag === 'Right' && readWithTags(plain.right, tag, registry)
  return tagged ? right(tagged) : plain
}

/** The `^{}` that git writes after a git tag, to mean the commit that the tag points to. */
const PEELED = /\^\{\w*\}/g

/**
 * Matches a checksum that is a separate word and starts with its algorithm, such as
 * `sha256:9f86d081`. It does not match a package with its version, such as `sha2-0.10.8`.
 */
const CHECKSUM =
  /(?<![\w.+-])(?:sha\d{0,3}|md5|crc32|blake[23][bs]?|h1)[-_:=](?:[\w+/]{20,200}={0,2}|[\da-f]{4,19})(?![\w+/]|\.\d)/gi

/**
 * Checks the input, and removes a terminal's colour codes from it. It refuses a value that is not a
 * string, is too long, or has control characters other than tabs and line breaks.
 */
export const cleanText = (input: unknown): Either<ParseError, string> => {
  if (typeof input !== 'string') return notAString(input)
  if (input.length > MAX_TEXT_LENGTH) return tooLong(input, MAX_TEXT_LENGTH)
  let text = input
  if (input.search(CONTROL) >= 0) {
    const control = input
      .replace(COLOUR, blank)
      .replace(/[\r\n]/g, ' ')
      .search(CONTROL)
    if (control >= 0) return invalidCharacter(input, control)
    text = input.replace(COLOUR, '')
  }
  return right(text)
}

const holdsNone = (input: string): Either<ParseError, never> =>
  unreadable('NoVersionNumber', input, 0, 'holds no version like 1.2 or v2')

const namesSeveral = (input: string): Either<ParseError, never> =>
  unreadable(
    'NoVersionNumber',
    input,
    0,
    'is a user agent, which names several products. Say which of them you need the version of',
  )

/**
 * Finds the version by heuristics, in a text that is not package coordinates. `input` is the text
 * as the caller gave it, for error messages.
 */
export const guess = (
  text: string,
  input: string,
  registry: Registry,
): Either<ParseError, Version> => {
  const column = firstColumn(text)
  const ofColumn = column !== undefined && looksLikeTag(column) && guess(column, input, registry)
  if (ofColumn && ofColumn._tag === 'Right') return ofColumn
  if (MAY_BE_WHOLE.test(text)) {
    const whole = readVersion(text, registry)
    if (whole._tag === 'Right' && isWholeVersion(whole.right)) return whole
  }
  if (text.trim() === '') return noVersionNumber(input, 0)
  const rest = text.replace(CHECKSUM, '').trim()
  const found = SEVERAL_WORDS.test(rest) ? findInBanner(rest) : findInLine(reduceWord(rest, true))
  return found ? readLeading(found, registry) : holdsNone(input)
}

/**
 * If the input holds package coordinates, reads their version with `parse`. Any other text is
 * passed to `otherwise`.
 */
export const extractBy = <V>(
  input: unknown,
  parse: (text: string) => Either<ParseError, V>,
  otherwise: (text: string, input: string) => Either<ParseError, V>,
): Either<ParseError, V> => {
  const clean = cleanText(input)
  if (clean._tag === 'Left') return clean
  if (isUserAgent(clean.right)) return namesSeveral(String(input))
  const text = clean.right.replace(PEELED, '')
  const stated = packageUrlVersion(clean.right.trim()) ?? findCoordinates(text.trim())
  if (stated === undefined) return otherwise(text, String(input))
  return stated === '' ? holdsNone(String(input)) : parse(stated)
}

/**
 * Matches a simple git tag, which is a name without digits or dots and then dotted numbers:
 * `pkg-v1.2.3`, `@scope/pkg@1.2` or `refs/tags/v1.2`.
 */
const PLAIN_TAG = /^@?[a-z][a-z/-]{0,200}[-/@]v?(\d{1,9}(?:\.\d{1,9}){1,5})$/i

/**
 * A fast path that gives the numbers of a simple git tag, or `undefined` for any other input. Most
 * git tags are simple, and the full search would find the same numbers more slowly.
 */
const numbersOfPlainTag = (input: unknown): string | undefined => {
  const match = typeof input === 'string' && PLAIN_TAG.exec(input)
  if (!match) return undefined
  const [tag, numbers] = match
  return MAY_BE_WHOLE.test(tag) || namesArchitecture(tag) || isUserAgent(tag) ? undefined : numbers
}

export const extractVersion = (input: unknown, registry: Registry): Either<ParseError, Version> => {
  const numbers = numbersOfPlainTag(input)
  if (numbers !== undefined) return readVersion(numbers, registry)
  return extractBy(
    input,
    (text) => readVersion(text, registry),
    (text, written) => guess(text, written, registry),
  )
}

/** Gives an `extract` that knows the tags of another registry. */
export const extractWith = (
  registry: Registry,
): ((text: unknown) => Either<ParseError, Version>) => {
  checkRegistry(registry)
  return (text) => extractVersion(text, registry)
}

/**
 * Finds the version in a git tag, a file name, a URL, a container image reference, package
 * coordinates such as `numpy==1.26.4`, or a program's output. For a text that names several
 * products, such as a user agent, use `extractAfter`.
 *
 * @example extract('refs/tags/v1.2.3-rc1') // Right: 1.2.3-rc1
 */
export const extract = (text: unknown): Either<ParseError, Version> =>
  extractVersion(text, defaultRegistry)
