// The strict parser. It lets the lenient parser (`parse`) read the text, and then checks what
// stands between the parts that were found. A "tag" is a word that the registry knows, such as
// `rc`.
import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { unreadable, type ParseError } from './errors.js'
import { readVersion } from './parse.js'
import { spansOf, textAt, type TagSpan } from './spans.js'

/** A leading `v`, unless it is the first letter of a word such as `version`. */
const PREFIX = /^v(?![a-z])/i

/**
 * A separator that is followed by more of the suffix. It does not match in `1.2.` or `1.2-+7`, so
 * the error points at the separator itself.
 */
const SEPARATOR = /^[-_.](?=[^+])/

/** Build metadata as SemVer spells it: `+build.7`. */
const METADATA = /^\+[\da-z-]+(?:\.[\da-z-]+)*/i

const OUTSIDE_ASCII = /[^ -~]/
const SPACE = /\s/
const SPACE_OR_OUTSIDE_ASCII = /[^!-~]/

const WORD = /^[\p{L}\p{M}\d]+/u
const CHARACTER = /^./su

const matchAt = (pattern: RegExp, text: string, position: number): string =>
  pattern.exec(text.slice(position))?.[0] ?? ''

const skip = (pattern: RegExp, text: string, position: number): number =>
  position + matchAt(pattern, text, position).length

/**
 * The offset of the first character in a tag that only the lenient parser accepts, or -1. That is a
 * space before the number, as in `beta 2`, or the Kelvin sign (U+212A), whose lower case is `k`.
 */
const strayIn = (text: string, span: TagSpan): number =>
  textAt(text, span).search(OUTSIDE_ASCII.test(span.tag.name) ? SPACE : SPACE_OR_OUTSIDE_ASCII)

/**
 * strict = ["v"] number ("." number)* ([separator] tag)* [metadata]
 *
 * Gives the position at which the text stops matching this rule, or the text's length if all of it
 * matches.
 */
const strictLength = (version: Version): number => {
  const { original: text } = version
  const { core, epoch, numbers, tags } = spansOf(version)
  let position = skip(PREFIX, text, 0)
  if (position < core.start) return position
  if (epoch) return epoch.end - 1

  for (const [index, number] of numbers.entries()) {
    if (index > 0 && text[position] === '.') position++
    if (position < number.start) return position
    position = number.end
  }
  for (const tag of tags) {
    if (skip(SEPARATOR, text, position) < tag.start) break
    const stray = strayIn(text, tag)
    if (stray >= 0) return tag.start + stray
    position = tag.end
  }
  return skip(text[position] === '+' ? METADATA : SEPARATOR, text, position)
}

const refuse = (text: string, position: number): Either<ParseError, never> => {
  const word = matchAt(WORD, text, position)
  const fault = word
    ? `an unknown word, ${quote(word)},`
    : `a stray ${quote(matchAt(CHARACTER, text, position))}`
  return unreadable(
    'InvalidCharacter',
    text,
    position,
    `has ${fault} at position ${position}. Write a version like 1.2.3 or 1.2.3-rc.1`,
  )
}

const readStrictly = (text: unknown, registry: Registry): Either<ParseError, Version> => {
  const result = readVersion(text, registry)
  if (result._tag === 'Left') return result
  const { original } = result.right
  const length = strictLength(result.right)
  return length < original.length ? refuse(original, length) : result
}

/** Gives a `parseStrict` that knows the tags of another registry. */
export const parseStrictWith = (
  registry: Registry,
): ((text: unknown) => Either<ParseError, Version>) => {
  checkRegistry(registry)
  return (text) => readStrictly(text, registry)
}

/**
 * Reads a version that has only an optional `v`, dotted numbers, known tags such as `rc.1`, and
 * build metadata. For such a text it gives the same record as `parse`, and it refuses any other
 * text.
 *
 * @example parseStrict('v2.1.0-rc.1') // Right, but a Left for '2.1.0 (4512)' and '404 not found'
 */
export const parseStrict = (text: unknown): Either<ParseError, Version> =>
  readStrictly(text, defaultRegistry)
