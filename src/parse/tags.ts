import { findTag, type Registry } from '../registry/registry.js'
import { emptyList } from '../support/list.js'
import type { Tag } from '../version/version.js'
import {
  codeAt,
  DOT,
  HYPHEN,
  isDigit,
  isInWord,
  isSpace,
  skipDigits,
  UNDERSCORE,
} from './characters.js'

/**
 * tag numbers = ["-" | "_" | "." | space] digits ("." digits)*
 *
 * Adds them to `numbers` and gives where they end. Digits that start a word of their own, as in
 * `alpha.12ab`, or that are past the safe integers are left for the branch.
 */
const readTagNumbers = (text: string, position: number, numbers: number[]): number => {
  const code = codeAt(text, position)
  const apart = code === DOT || code === HYPHEN || code === UNDERSCORE || isSpace(code)
  for (
    let start = apart ? position + 1 : position;
    isDigit(codeAt(text, start));
    start = position + 1
  ) {
    let end = start
    let value = 0
    for (let next; isDigit((next = codeAt(text, end))); end++) value = value * 10 + (next - 48)
    if (value > Number.MAX_SAFE_INTEGER || (start > position && isInWord(text, end))) break
    numbers.push(value)
    position = end
    if (codeAt(text, position) !== DOT) break
  }
  return position
}

/**
 * tags = (spelling [tag numbers])+, where the spellings and their digits fill a whole word.
 *
 * Adds them to `tags` and gives where they end: at `start` if the word is anything else.
 */
export const readTags = (
  text: string,
  start: number,
  wordEnd: number,
  registry: Registry,
  tags: Tag[],
): number => {
  const before = tags.length
  let position = start
  do {
    const nameStart = position
    while (position < wordEnd && !isDigit(codeAt(text, position))) position++
    const name = text.slice(nameStart, position).toLowerCase()
    // A later tag of one letter is more likely part of a commit hash, as in a1b2c3d.
    const known = name.length > (nameStart > start ? 1 : 0) && findTag(registry, name)
    if (!known) {
      while (tags.length > before) tags.pop()
      return start
    }
    const numbers: number[] = []
    position = readTagNumbers(text, position, numbers)
    tags.push(
      Object.freeze({
        type: known.name,
        name,
        number: numbers[0] ?? 1,
        extra: numbers.length > 1 ? Object.freeze(numbers.slice(1)) : emptyList,
        weight: known.weight,
      }),
    )
  } while (skipDigits(text, position) < wordEnd)
  return position
}
