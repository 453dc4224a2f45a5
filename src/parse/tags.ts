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
 * Digits that start a word of their own, as in `alpha.12ab`, or that are past the safe integers are
 * left for the branch.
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

/** Most parses use the default registry, and a map finds a spelling faster than its list does. */
const DEFAULT_TAGS: ReadonlyMap<string, RegisteredTag> = /* @__PURE__ */ (() =>
  new Map(
    defaultRegistry.tags.flatMap((tag) => [tag.name, ...tag.aliases].map((name) => [name, tag])),
  ))()

/** A spelling ends at the first digit of its word. */
const skipSpelling = (text: string, position: number, wordEnd: number): number => {
  while (position < wordEnd && !isDigit(codeAt(text, position))) position++
  return position
}

/**
 * Whether a word can be tags at all, which most commit hashes cannot. It starts with a spelling, and
 * a later spelling of one letter is more likely part of a hash, as in `a1b2c3d`.
 */
const mayBeTags = (text: string, start: number, wordEnd: number): boolean => {
  let position = skipSpelling(text, start, wordEnd)
  if (position === start) return false
  while ((position = skipDigits(text, position)) < wordEnd) {
    const end = skipSpelling(text, position, wordEnd)
    // In lower case, the Turkish İ is two characters.
    if (end - position === 1 && text[position] !== 'İ') return false
    position = end
  }
  return true
}

/** tags = tag+, where the tags fill a whole word. Gives nothing if the word is anything else. */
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
