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
} from './characters.js'

export interface Numbers {
  epoch: number
  major: number
  minor: number
  patch: number
  extra: ReadonlyArray<number>
  /** How many were written. */
  count: number
  end: number
  /** Whether the number that starts at `end` is past the safe integers. */
  overflow: boolean
}

const skipSpaces = (text: string, position: number): number => {
  while (isSpace(codeAt(text, position))) position++
  return position
}

/** joiner = space* "." space* | "-" | "_" | "," | space. Gives 0 where there is none. */
const joinerAt = (text: string, position: number): number => {
  const code = codeAt(text, position)
  if (isSpace(code)) return codeAt(text, skipSpaces(text, position)) === DOT ? DOT : SPACE
  return code === DOT || code === HYPHEN || code === UNDERSCORE || code === COMMA ? code : 0
}

const addLevel = (numbers: Numbers, value: number): void => {
  const level = numbers.count++
  if (level === 0) numbers.major = value
  else if (level === 1) numbers.minor = value
  else if (level === 2) numbers.patch = value
  else numbers.extra = Object.freeze([...numbers.extra, value])
}

/** numbers = [digits ("!" | ":")] digits (joiner digits)*, with the same joiner throughout. */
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
  let position = start
  for (;;) {
    let end = position
    let value = 0
    let next: number
    for (; isDigit((next = codeAt(text, end))); end++) value = value * 10 + (next - 48)
    if (end === position) {
      if (joiner !== DOT || !isSpace(next)) return numbers
      position++
      continue
    }
    // In 1-7Seas the digits belong to the word; in 1.0b2 they do not.
    if (joiner !== 0 && joiner !== DOT && isInWord(text, end)) return numbers
    if (value > Number.MAX_SAFE_INTEGER) {
      numbers.overflow = true
      numbers.end = position
      return numbers
    }

    const marksEpoch = position === start && (next === EXCLAMATION_MARK || next === COLON)
    if (marksEpoch && isDigit(codeAt(text, end + 1))) {
      numbers.epoch = value
      position = end + 1
      continue
    }
    addLevel(numbers, value)
    numbers.end = end

    const found = next === DOT || next === 0 ? next : joinerAt(text, end)
    joiner ||= found
    if (found === 0 || found !== joiner) return numbers
    position = (joiner === DOT && next !== DOT ? skipSpaces(text, end) : end) + 1
  }
}
