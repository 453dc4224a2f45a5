// Finds the parts of a valid range that may be typos, such as the `2.o` of `>=2.o`.
import type { Either } from 'fp-ts/lib/Either.js'
import type { RangeOptions, RangeParseError } from 'version-parser-ts'
import type { Mistake } from './lines.js'

type RangeReader = (text: string, options?: RangeOptions) => Either<RangeParseError, unknown>

/** A bound with its operator, such as `>= 2.0`. */
const TERM = /(?:[<>=~^]{1,2} ?)?[^\s|]+/g

/**
 * Gives what the option `strict` says about a range that is valid without it. `strict` stops at its
 * first doubt, so each later term is read alone. Otherwise `>=1.0-jre` would hide a `<2.o` behind it.
 */
export const rangeDoubtsWith =
  (parseRange: RangeReader) =>
  (text: string): Mistake[] => {
    const doubtsIn = (part: string, start: number): Mistake[] => {
      const strict = parseRange(part, { strict: true })
      if (strict._tag === 'Right' || strict.left._tag !== 'InvalidRange') return []
      const { position, message } = strict.left
      // The hyphen of `1 - 2` is no range by itself, and no doubt either.
      return parseRange(part)._tag === 'Right'
        ? [{ text, position: start + position, message }]
        : []
    }
    return doubtsIn(text, 0).flatMap((first) => [
      first,
      ...[...text.matchAll(TERM)]
        .filter(({ index }) => index > first.position)
        .flatMap(({ 0: term, index }) => doubtsIn(term, index)),
    ])
  }
