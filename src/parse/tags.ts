// Reads the tags in a version's suffix. A "tag" is a word that the registry knows, with optional
// numbers, such as `rc.1`. A "spelling" is a tag's name or one of its aliases: `beta` or `b`.
import { defaultRegistry } from '../registry/presets.js'
import { findTag, type RegisteredTag, type Registry } from '../registry/registry.js'
import { emptyList } from '../support/list.js'
import type { Tag } from '../version/version.js'
import {
  codeAt,
  digitsValue,
  DOT,
  HYPHEN,
  isDigit,
  isInWord,
  isSpace,
  skipDigits,
  UNDERSCORE,
} from './characters.js'

/** A tag, and where it was written. */
export interface PlacedTag {
  readonly tag: Tag
  readonly start: number
  readonly end: number
}

/**
 * tag = spelling ["-" | "_" | "." | space] [digits ("." digits)*]
 *
 * The tag does not take digits that start a separate word, like the 12 of `alpha.12ab`, or a number
 * too large to be a safe integer. Such digits are left to be read as an ordinary word.
 */
const readTag = (
  text: string,
  start: number,
  nameEnd: number,
  name: string,
  known: RegisteredTag,
): PlacedTag => {
  const code = codeAt(text, nameEnd)
  const isApart = code === DOT || code === HYPHEN || code === UNDERSCORE || isSpace(code)
  let number: number | undefined
  let extra: ReadonlyArray<number> = emptyList
  let end = nameEnd
  for (let first = isApart ? end + 1 : end; isDigit(codeAt(text, first)); first = end + 1) {
    const last = skipDigits(text, first)
    const value = digitsValue(text, first, last)
    if (value > Number.MAX_SAFE_INTEGER || (first > end && isInWord(text, last))) break
    if (number === undefined) number = value
    else extra = Object.freeze([...extra, value])
    end = last
    if (codeAt(text, end) !== DOT) break
  }
  const tag = { type: known.name, name, number: number ?? 1, extra, weight: known.weight }
  return { tag: Object.freeze(tag), start, end }
}

/**
 * The tags of the default registry, by spelling. Most parses use that registry, and a map is faster
 * to search than the registry's list.
 */
const DEFAULT_TAGS: ReadonlyMap<string, RegisteredTag> = /* @__PURE__ */ (() =>
  new Map(
    defaultRegistry.tags.flatMap((tag) => [tag.name, ...tag.aliases].map((name) => [name, tag])),
  ))()

/** Gives the end of the spelling at `position`: the next digit, or else the end of the word. */
const skipSpelling = (text: string, position: number, wordEnd: number): number => {
  while (position < wordEnd && !isDigit(codeAt(text, position))) position++
  return position
}

/**
 * Whether a word could consist of tags, as `rc1dev2` does. This rules out most commit hashes. The
 * word must not start with a digit, and each spelling after the first must have more than one
 * letter, because a word such as `a1b2c3d` is more likely a hash.
 */
const mayBeTags = (text: string, start: number, wordEnd: number): boolean => {
  let position = skipSpelling(text, start, wordEnd)
  if (position === start) return false
  while ((position = skipDigits(text, position)) < wordEnd) {
    const end = skipSpelling(text, position, wordEnd)
    // The Turkish İ is two characters in lower case, so it does not count as a single letter.
    if (end - position === 1 && text[position] !== 'İ') return false
    position = end
  }
  return true
}

/**
 * tags = tag+
 *
 * Gives `undefined` unless the tags cover the whole word.
 */
export const readTags = (
  text: string,
  start: number,
  wordEnd: number,
  registry: Registry,
): PlacedTag[] | undefined => {
  if (!mayBeTags(text, start, wordEnd)) return undefined
  let tags: PlacedTag[] | undefined
  let position = start
  do {
    const nameEnd = skipSpelling(text, position, wordEnd)
    const name = text.slice(position, nameEnd).toLowerCase()
    const known = registry === defaultRegistry ? DEFAULT_TAGS.get(name) : findTag(registry, name)
    if (!known) return undefined
    const placed = readTag(text, position, nameEnd, name, known)
    tags = tags ? [...tags, placed] : [placed]
    position = placed.end
  } while (skipDigits(text, position) < wordEnd)
  return tags
}
