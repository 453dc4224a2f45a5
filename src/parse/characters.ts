// The character codes and character tests that the parser is built from.

export const SPACE = 32
export const EXCLAMATION_MARK = 33
export const COMMA = 44
export const HYPHEN = 45
export const DOT = 46
export const ZERO = 48
export const COLON = 58
export const UNDERSCORE = 95

/** The spaces, dashes, brackets, quotes and other punctuation that end a word. */
const SEPARATOR = /[\s\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\u200b-\u200f\u2060−"'<>._:,;!?#`´=~^°+*/|]/u

const APOSTROPHE = /\p{L}['’]\p{L}/u

/**
 * The character code at a position, or 0 past the end of the text. `charCodeAt` would give NaN
 * there, which slows every caller down.
 */
export const codeAt = (text: string, position: number): number =>
  position < text.length ? text.charCodeAt(position) : 0

export const isDigit = (code: number): boolean => code >= 48 && code <= 57

export const isAsciiLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122

export const isAlphanumeric = (code: number): boolean => isDigit(code) || isAsciiLetter(code)

/** Whether the character is a tab or a space of any width. */
export const isSpace = (code: number): boolean =>
  code === SPACE || code === 9 || (code > 127 && /\p{Zs}/u.test(String.fromCharCode(code)))

/**
 * Whether the character at this position is part of a word. An apostrophe between two letters is
 * part of the word, as in `Ocean's`.
 */
export const isInWord = (text: string, position: number): boolean => {
  const code = codeAt(text, position)
  if (isAlphanumeric(code)) return true
  if (code === 0 || code === DOT || code === HYPHEN) return false
  return (
    !SEPARATOR.test(text.charAt(position)) ||
    APOSTROPHE.test(text.substring(position - 1, position + 2))
  )
}

export const skipDigits = (text: string, position: number): number => {
  while (isDigit(codeAt(text, position))) position++
  return position
}

export const digitsValue = (text: string, start: number, end: number): number => {
  let value = 0
  for (let position = start; position < end; position++)
    value = value * 10 + (text.charCodeAt(position) - ZERO)
  return value
}
