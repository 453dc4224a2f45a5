import type { Either } from 'fp-ts/lib/Either.js'
import { left } from './result.js'

/** The most characters that a version may have, for every parser in this package. */
export const MAX_LENGTH = 256

/** The error for a value that is not a string. */
export interface NotAString {
  readonly _tag: 'NotAString'
  readonly message: string
  /** The type of the value, such as `'number'` or `'null'`. */
  readonly received: string
  /** The name of the scheme (one ecosystem's version rules), if a scheme's parser failed. */
  readonly scheme?: string
}

/** The error for a text that is longer than its limit. */
export interface TooLong {
  readonly _tag: 'TooLong'
  readonly message: string
  readonly input: string
  /** The index of the first character past the limit. */
  readonly position: number
  /** The name of the scheme (one ecosystem's version rules), if a scheme's parser failed. */
  readonly scheme?: string
}

export const notAString = (value: unknown): Either<NotAString, never> => {
  const received = value === null ? 'null' : typeof value
  return left({ _tag: 'NotAString', message: `Expected a string, but got ${received}.`, received })
}

export const tooLong = (input: string, limit: number): Either<TooLong, never> =>
  left({
    _tag: 'TooLong',
    message: `The text has ${input.length} characters. Shorten it to ${limit}.`,
    input,
    position: limit,
  })
