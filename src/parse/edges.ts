import { codeAt, isAlphanumeric, isDigit, isInWord } from './characters.js'

const PREFIX = /^(?:[\s\u200b-\u200f\u2060="'`\p{Ps}\p{Pi}\p{Pf}]|version|v\.?)*/iu
const OPENER = /["'`\p{Ps}\p{Pi}\p{Pf}]/u
const CLOSER = /["'`\p{Pe}\p{Pi}\p{Pf}]/u
const BLANK = /[\s\u200b-\u200f\u2060]/

/** prefix = (blank | "=" | quote | opening bracket | "version" | "v." | "v")* */
export const skipPrefix = (text: string): number =>
  isDigit(codeAt(text, 0)) ? 0 : text.length - text.replace(PREFIX, '').length

/** Where the version ends: before blanks, and before the quotes or brackets that wrap all of it. */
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

/** Where the suffix starts in the text after the numbers: past one separator, if there is one. */
export const findSuffix = (text: string): number => (isInWord(text, 0) ? 0 : 1)

const NO_METADATA = /[^\p{L}\d.+_~-]/u

/** Not the pluses of `C++`. */
const SINGLE_PLUS = /(?<!\+)\+[^+]/

/** metadata = a single "+", then letters, digits and `.+_~-` up to the end. Gives where the plus is. */
export const findMetadata = (text: string): number => {
  if (!text.includes('+')) return text.length
  const tail = text.split(NO_METADATA).pop() ?? ''
  const plus = tail.search(SINGLE_PLUS)
  return plus < 0 ? text.length : text.length - tail.length + plus
}
