import { parse } from '../parse/parse.js'
import { compareBuild } from './compare.js'

/** What stands between the items of a list, or around those of one in JSON. */
const BETWEEN_ITEMS = /[\s,;[\]"']+/

/** Spares most texts the work: a list has a second number behind a space, a comma or a semicolon. */
const MAY_BE_LIST = /[\s,;]["']?v?\d/i

const STARTS_AS_VERSION = /^v?\d/i

/** Bare numbers are no list by themselves, because `1 2 3` is a way to write 1.2.3. */
const IS_SURELY_VERSION = /^(?:v\d|(?:\d+[!:])?\d+\.\d)/i

/** More than a version can hold, so the start of a longer text tells enough. */
const MAX_ITEMS = 128

/**
 * Tells whether a text holds nothing but several different versions, as a pasted list does. `parse`
 * takes such a text for its first version, with the others as a branch.
 *
 * @example isVersionList('1.9, 1.10') // true, but false for '1.2 (API 2.1)'
 */
export const isVersionList = (text: unknown): boolean => {
  if (typeof text !== 'string' || !MAY_BE_LIST.test(text)) return false
  const items = text.split(BETWEEN_ITEMS, MAX_ITEMS).filter(Boolean)
  if (!items.every((item) => STARTS_AS_VERSION.test(item))) return false
  const [first, ...others] = items
    .filter((item) => IS_SURELY_VERSION.test(item))
    .map(parse)
    .flatMap((result) => (result._tag === 'Right' ? result.right : []))
  return first !== undefined && others.some((other) => compareBuild(first, other) !== 0)
}
