import { compareBuild } from './compare.js'
import { findCoordinates } from '../parse/extract/coordinates.js'
import { extract, MAX_TEXT_LENGTH } from '../parse/extract/extract.js'
import { firstColumn } from '../parse/extract/prose.js'
import { FREE } from '../parse/extract/starts.js'
import { parse } from '../parse/parse.js'
import type { Version } from '../version/version.js'

/** The separators between the items of a list, and the brackets and quotes of a JSON array. */
const BETWEEN_ITEMS = /[\s,;[\]"']+/

/**
 * A quick test that rules out most texts: a list has a digit in a word that follows a space, a
 * comma or a semicolon.
 */
const MAY_BE_LIST = /[\s,;][^\s,;\d]{0,200}\d/

/** A remark in brackets, which is no item of a list: the `(API 2.1)` of `1.2 (API 2.1)`. */
const REMARK = /\([^()]*\)|(?<=\w )\[[^[\]]*\]/g

/**
 * The start of a word that is surely a version: `v1` or `1.2`. A bare number does not count,
 * because `1 2 3` is a way to write 1.2.3 and not a list.
 */
const IS_SURELY_VERSION = /^(?:v\d|(?:\d+[!:])?\d+\.\d)/i

/** Neither a version nor prose: a bare number, or what joins the last two items of a list. */
const NEUTRAL = /^(?:\d|(?:and|or|&)$)/i

/**
 * The most words to look at. No single version has this many, so the start of a longer text is
 * enough to decide.
 */
const MAX_ITEMS = 128

/**
 * Gives the version in a word, as a list of one or none. The version may follow a name and a
 * separator, so `pkg-1.2` has a version, but `python3.11` does not.
 */
const versionIn = (word: string): Version[] => {
  const result = IS_SURELY_VERSION.test(word)
    ? parse(word)
    : FREE.test(word)
      ? extract(word)
      : undefined
  return result?._tag === 'Right' ? [result.right] : []
}

/**
 * Tells whether a text has several different versions and few other words, as a pasted list does.
 * `parse` reads such a text as its first version, and puts the other versions in the `branch`
 * field.
 *
 * @example isVersionList('1.9, 1.10 and 2.0') // true, but false for '1.2 (API 2.1)'
 */
export const isVersionList = (text: unknown): boolean => {
  if (typeof text !== 'string' || !MAY_BE_LIST.test(text)) return false
  const start = text.slice(0, MAX_TEXT_LENGTH)
  const words = start.replace(REMARK, ' ').split(BETWEEN_ITEMS, MAX_ITEMS).filter(Boolean)
  const found = words.map(versionIn)
  // A row of a table is no list, unless its second word is a version.
  if (firstColumn(start) !== undefined && found[1]?.length !== 1) return false
  const prose = words.filter((word, index) => found[index]?.length === 0 && !NEUTRAL.test(word))
  const [first, ...others] = found.flat()
  return (
    first !== undefined &&
    others.length > prose.length &&
    others.some((other) => compareBuild(first, other) !== 0) &&
    findCoordinates(start.trim()) === undefined
  )
}
