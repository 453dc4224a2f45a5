// Finds the boundaries within the text of a version: where the prefix ends, where the suffix and
// the build metadata start, and where the version ends.
import { codeAt, isAlphanumeric, isDigit, isInWord } from './characters.js'

const PREFIX = /^(?:[\s\u200b-\u200f\u2060="'`\p{Ps}\p{Pi}\p{Pf}]|version|v\.?)*/iu
const OPENER = /["'`\p{Ps}\p{Pi}\p{Pf}]/u
const CLOSER = /["'`\p{Pe}\p{Pi}\p{Pf}]/u
const BLANK = /[\s\u200b-\u200f\u2060]/

/**
 * prefix = (blank | "=" | quote | opening bracket | "version" | "v." | "v")*
 *
 * Gives the position after the prefix.
 */
export const skipPrefix = (text: string): number =>
  isDigit(codeAt(text, 0)) ? 0 : text.length - text.replace(PREFIX, '').length

/**
 * The position at which the version ends. Trailing blanks are left out. Closing quotes and brackets
 * are left out too if the prefix, which ends at `start`, has an opening one: `(1.2)`.
 */
export const findEnd = (text: string, start: number): number => {
  let end = text.length
  if (isAlphanumeric(codeAt(text, end - 1))) return end
  const wrapped = OPENER.test(text.slice(0, start))
  while (
    end > start &&
    (BLANK.test(text.charAt(end - 1)) || (wrapped && CLOSER.test(text.charAt(end - 1))))
  )
    end--
  return end
}

/**
 * The position at which the suffix starts, given the text after the numbers. One separator is
 * skipped if there is one, so this is 1 for `-rc1` and 0 for `rc1`.
 */
export const findSuffix = (text: string): number => (isInWord(text, 0) ? 0 : 1)

/** A character that build metadata cannot contain. */
const NO_METADATA = /[^\p{L}\d.+_~-]/u

/** A plus sign that can start build metadata. The doubled pluses of `C++` cannot. */
const SINGLE_PLUS = /(?<!\+)\+[^+]/

/**
 * metadata = a single "+", then letters, digits and `.+_~-` up to the end
 *
 * Gives the position of the plus sign, or the length of the text if there is no build metadata.
 */
export const findMetadata = (text: string): number => {
  if (!text.includes('+')) return text.length
  const tail = text.split(NO_METADATA).pop() ?? ''
  const plus = tail.search(SINGLE_PLUS)
  return plus < 0 ? text.length : text.length - tail.length + plus
}
