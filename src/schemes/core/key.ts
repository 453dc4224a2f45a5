// The pieces of the schemes' sort keys. Users store those, so these never change.

const LEADING_ZEROS = /^0+(?=\d)/

/** A lone 0 is common, and is spared the pattern. */
export const withoutLeadingZeros = (digits: string): string =>
  digits[0] === '0' && digits[1] ? digits.replace(LEADING_ZEROS, '') : digits

/** One letter for each count of digits. A `z` and the count itself stand for more. */
const LENGTHS = 'abcdefghijklmnopqrstuvwxy'

/** Orders digits by value, at any length. It starts with a letter, so a digit can mark what is lower. */
export const numberKey = (digits: string): string => {
  const value = withoutLeadingZeros(digits) || '0'
  return (LENGTHS[value.length - 1] ?? `z${`${value.length}`.padStart(3, '0')}`) + value
}

/** The code units below it take two characters, from `10` to `yz`. */
const FIRST_WIDE_UNIT = 34 * 36

/** Orders a text by its UTF-16 code units. The closing 0 puts it before any text that extends it. */
export const textKey = (text: string): string => {
  let key = ''
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    key +=
      unit < FIRST_WIDE_UNIT ? (unit + 36).toString(36) : `z${unit.toString(36).padStart(4, '0')}`
  }
  return `${key}0`
}

/** SemVer's identifiers: a number is below a word, and a list is below any that extends it. */
export const identifiersKey = (identifiers: ReadonlyArray<string>): string =>
  identifiers
    .map((word) => (/\D/.test(word) ? `2${textKey(word)}` : `1${numberKey(word)}`))
    .join('')

/** The next number, at any length. */
export const plusOne = (digits: string): string => `${BigInt(digits) + 1n}`
