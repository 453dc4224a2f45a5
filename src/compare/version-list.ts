import { compareBuild } from './compare.js'
import { findCoordinates } from '../parse/extract/coordinates.js'
import { extract, MAX_TEXT_LENGTH } from '../parse/extract/extract.js'
import { firstColumn } from '../parse/extract/prose.js'
import { FREE } from '../parse/extract/starts.js'
import { parse } from '../parse/parse.js'
import type { Version } from '../version/version.js'

/** What stands between the items of a list, or around those of one in JSON. */
const BETWEEN_ITEMS = /[\s,;[\]"']+/

/** Spares most texts the work: a list has a number behind a space, a comma or a semicolon. */
const MAY_BE_LIST = /[\s,;][^\s,;\d]{0,200}\d/

/** A remark on the version before it: `1.2 (API 2.1)`. */
const REMARK = /\([^()]*\)|(?<=\w )\[[^[\]]*\]/g

/** Bare numbers are no list by themselves, because `1 2 3` is a way to write 1.2.3. */
const IS_SURELY_VERSION = /^(?:v\d|(?:\d+[!:])?\d+\.\d)/i

/** Neither a version nor prose: a bare number, or what joins the last two items of a list. */
const NEUTRAL = /^(?:\d|(?:and|or|&)$)/i

/** More than a version can hold, so the start of a longer text tells enough. */
const MAX_ITEMS = 128

/** The version that a word is, or that it has behind a name: `pkg-1.2`, but not `python3.11`. */
const versionIn = (word: string): Version[] => {
  const result = IS_SURELY_VERSION.test(word)
    ? parse(word)
    : FREE.test(word)
      ? extract(word)
      : undefined
  return result?._tag === 'Right' ? [result.right] : []
}

/**
 * Tells whether a text has several different versions and few other words, as in a pasted list. `parse` takes
 * such a text for its first version, with the others as a branch.
 *
 * @example isVersionList('1.9, 1.10 and 2.0') // true, but false for '1.2 (API 2.1)'
 */
export const isVersionList = (text: unknown): boolean => {
  if (typeof text !== 'string' || !MAY_BE_LIST.test(text)) return false
  const start = text.slice(0, MAX_TEXT_LENGTH)
  const words = start.replace(REMARK, ' ').split(BETWEEN_ITEMS, MAX_ITEMS).filter(Boolean)
  const found = words.map(versionIn)
  // In a table, the first column has the version, unless the second has one too.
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
