// Reads the numbers at the start of a version, such as the `1.2.3` of `1.2.3-rc1`. A "joiner" is
// the separator between two of the numbers, and is passed around as its character code.
import { emptyList } from '../support/list.js'
import {
  codeAt,
  COLON,
  COMMA,
  DOT,
  EXCLAMATION_MARK,
  HYPHEN,
  isDigit,
  isInWord,
  isSpace,
  SPACE,
  UNDERSCORE,
  ZERO,
} from './characters.js'

export interface Numbers {
  epoch: number
  major: number
  minor: number
  patch: number
  extra: ReadonlyArray<number>
  /** How many numbers were written, not counting the epoch. */
  count: number
  /** The position after the last number that was read. */
  end: number
  /** Whether reading stopped at a number too large to be a safe integer. It starts at `end`. */
  overflow: boolean
}

const skipSpaces = (text: string, position: number): number => {
  while (isSpace(codeAt(text, position))) position++
  return position
}

/**
 * joiner = space* "." space* | "-" | "_" | "," | space
 *
 * Gives the joiner at `position`, or 0 if there is none. `code` is the character at `position`.
 */
const joinerAt = (text: string, position: number, code: number): number => {
  if (code === DOT || code === HYPHEN || code === UNDERSCORE || code === COMMA) return code
  if (code === 0 || !isSpace(code)) return 0
  return codeAt(text, skipSpaces(text, position)) === DOT ? DOT : SPACE
}

/** Where the next number would start after a dot that may have spaces around it. */
const skipSpacedDot = (text: string, position: number): number =>
  skipSpaces(text, skipSpaces(text, position) + 1)

const addLevel = (numbers: Numbers, value: number): void => {
  const level = numbers.count++
  if (level === 0) numbers.major = value
  else if (level === 1) numbers.minor = value
  else if (level === 2) numbers.patch = value
  else numbers.extra = Object.freeze([...numbers.extra, value])
}

/**
 * epoch = digits ("!" | ":"), followed by a digit
 *
 * `end` is the position after the digits, and `code` is the character at that position.
 */
const endsEpoch = (text: string, end: number, code: number): boolean =>
  (code === EXCLAMATION_MARK || code === COLON) && isDigit(codeAt(text, end + 1))

/**
 * Whether the digits that stop at `end` start a word, like the 7 of `1-7Seas`. The first number and
 * a number after a dot never start a word, so the 0 of `1.0b2` is the minor number.
 */
const startsWord = (text: string, end: number, joiner: number): boolean =>
  joiner !== 0 && joiner !== DOT && isInWord(text, end)

const overflowAt = (numbers: Numbers, position: number): Numbers =>
  Object.assign(numbers, { end: position, overflow: true })

/** numbers = [epoch] digits (joiner digits)*, with the same joiner throughout. */
export const readNumbers = (text: string, start: number): Numbers => {
  const numbers: Numbers = {
    epoch: 0,
    major: 0,
    minor: 0,
    patch: 0,
    extra: emptyList,
    count: 0,
    end: start,
    overflow: false,
  }
  let joiner = 0
  for (let position = start; ;) {
    // This loop finds the end and the value in one pass. Helper functions would need two.
    let end = position
    let value = 0
    let next: number
    for (; isDigit((next = codeAt(text, end))); end++) value = value * 10 + (next - ZERO)
    if (end === position || startsWord(text, end, joiner)) return numbers
    if (value > Number.MAX_SAFE_INTEGER) return overflowAt(numbers, position)

    if (position === start && endsEpoch(text, end, next)) {
      numbers.epoch = value
      position = end + 1
      continue
    }
    addLevel(numbers, value)
    numbers.end = end

    const found = joinerAt(text, end, next)
    joiner ||= found
    if (found === 0 || found !== joiner) return numbers
    position = joiner !== DOT || isDigit(codeAt(text, end + 1)) ? end + 1 : skipSpacedDot(text, end)
  }
}
