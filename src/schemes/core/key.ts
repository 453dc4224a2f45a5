// The building blocks of the schemes' sort keys. A sort key is a string of digits and lower-case
// letters whose plain string order is the order of the versions. Users store these keys in
// databases, so the encodings must never change.

const LEADING_ZEROS = /^0+(?=\d)/

/** Turns `007` into `7`, and `00` into `0`. A plain `0` is common, so it skips the regex. */
export const withoutLeadingZeros = (digits: string): string =>
  digits[0] === '0' && digits[1] ? digits.replace(LEADING_ZEROS, '') : digits

/**
 * The letters that encode the length of a number: `a` for one digit, up to `y` for 25. A longer
 * number gets `z` and its length in three digits.
 */
const LENGTHS = 'abcdefghijklmnopqrstuvwxy'

/**
 * The key that orders numbers of any length by value: `a9` for 9, and `b10` for 10. It starts with
 * a letter, so a caller can use any digit as the key of something that sorts below all numbers.
 */
export const numberKey = (digits: string): string => {
  const value = withoutLeadingZeros(digits) || '0'
  return (LENGTHS[value.length - 1] ?? `z${`${value.length}`.padStart(3, '0')}`) + value
}

/**
 * The first UTF-16 code unit that `textKey` writes as five characters. Lower code units take two
 * characters, from `10` to `yz`.
 */
const FIRST_WIDE_UNIT = 34 * 36

/**
 * The key that orders texts by their UTF-16 code units. The closing `0` sorts a text before any
 * longer text that starts with it.
 */
export const textKey = (text: string): string => {
  let key = ''
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    key +=
      unit < FIRST_WIDE_UNIT ? (unit + 36).toString(36) : `z${unit.toString(36).padStart(4, '0')}`
  }
  return `${key}0`
}

/**
 * The key that orders lists of identifiers as SemVer does. A number sorts before a word, and a list
 * sorts before any longer list that starts with it.
 */
export const identifiersKey = (identifiers: ReadonlyArray<string>): string =>
  identifiers
    .map((word) => (/\D/.test(word) ? `2${textKey(word)}` : `1${numberKey(word)}`))
    .join('')

/** Adds 1 to a number that is written in digits, however long it is. */
export const plusOne = (digits: string): string => `${BigInt(digits) + 1n}`
