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

export interface Numbers {
  epoch: number
  /** At least three, with 0 for those left out. */
  values: [number, number, number, ...number[]]
  /** How many were written. */
  count: number
  end: number
  /** Whether the number that starts at `end` is past the safe integers. */
  overflow: boolean
}

const SPACE = 32
const EXCLAMATION_MARK = 33
const COMMA = 44
const COLON = 58

const skipSpaces = (text: string, position: number): number => {
  while (isSpace(codeAt(text, position))) position++
  return position
}

/** joiner = space* "." | "-" | "_" | "," | space. Gives 0 where there is none. */
const joinerAt = (text: string, position: number): number => {
  const code = codeAt(text, position)
  if (isSpace(code)) return codeAt(text, skipSpaces(text, position)) === DOT ? DOT : SPACE
  return code === DOT || code === HYPHEN || code === UNDERSCORE || code === COMMA ? code : 0
}

/** numbers = [digits ("!" | ":")] digits (joiner digits)*, with the same joiner throughout. */
export const readNumbers = (text: string, start: number): Numbers => {
  const numbers: Numbers = { epoch: 0, values: [0, 0, 0], count: 0, end: start, overflow: false }
  let joiner = 0
  let position = start
  while (isDigit(codeAt(text, position))) {
    const end = skipDigits(text, position)
    // In 1-7Seas the digits belong to the word; in 1.0b2 they do not.
    if (joiner !== 0 && joiner !== DOT && isInWord(text, end)) break
    const value = digitsValue(text, position, end)
    if (value > Number.MAX_SAFE_INTEGER) return { ...numbers, end: position, overflow: true }

    const next = codeAt(text, end)
    const marksEpoch = next === EXCLAMATION_MARK || next === COLON
    if (marksEpoch && position === start && isDigit(codeAt(text, end + 1))) {
      numbers.epoch = value
      position = end + 1
      continue
    }
    numbers.values[numbers.count++] = value
    numbers.end = end

    const found = joinerAt(text, end)
    joiner ||= found
    if (found === 0 || found !== joiner) break
    position = joiner === DOT ? skipSpaces(text, skipSpaces(text, end) + 1) : end + 1
  }
  return numbers
}
