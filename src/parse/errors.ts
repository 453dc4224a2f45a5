import type { Either } from 'fp-ts/lib/Either.js'
import type { NotAString, TooLong } from '../support/input.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'

/** The error for a text that cannot be read as a version, with the position of the fault. */
export interface Unreadable {
  readonly _tag: 'Empty' | 'NoVersionNumber' | 'NumberTooLarge' | 'InvalidCharacter'
  readonly message: string
  readonly input: string
  /** The index in `input` at which reading stopped, from 0. */
  readonly position: number
  /** The name of the scheme (one ecosystem's version rules), if a scheme's parser failed. */
  readonly scheme?: string
}

/**
 * Splits `Unreadable` into a union with one member for each `_tag`, so that TypeScript's `Extract`
 * can select a member by its `_tag`.
 */
type UnreadableAs<Tag> = Tag extends unknown ? Unreadable & { readonly _tag: Tag } : never

/** The reason why a value is not a version. `_tag` tells the kinds apart. */
export type ParseError = NotAString | TooLong | UnreadableAs<Unreadable['_tag']>

export const unreadable = (
  _tag: Unreadable['_tag'],
  input: string,
  position: number,
  problem: string,
): Either<Unreadable, never> =>
  left({ _tag, message: `${quote(input)} ${problem}.`, input, position })

export const invalidCharacter = (input: string, position: number): Either<Unreadable, never> =>
  unreadable(
    'InvalidCharacter',
    input,
    position,
    `has a control character at position ${position}. Remove it`,
  )

export const numberTooLarge = (input: string, position: number): Either<Unreadable, never> =>
  unreadable('NumberTooLarge', input, position, `has a number that is too large. Stay below 2^53`)

const STARTS_AS_RANGE = /^\s*[<>^~*]/
const HOLDS_VERSION = /\d\.\d|v\d/i
const VISIBLE = /[^\s\u200b-\u200f\u2060]/

/**
 * The advice for a text that does not start with a version number. It names no function, because
 * the message may reach end users who know nothing of this package.
 */
const hint = (input: string): string => {
  if (STARTS_AS_RANGE.test(input)) return 'It looks like a range. Write a single version'
  return HOLDS_VERSION.test(input) ? 'Remove the text before the version' : 'Write one like 1.2.3'
}

export const noVersionNumber = (input: string, position: number): Either<Unreadable, never> =>
  VISIBLE.test(input)
    ? unreadable(
        'NoVersionNumber',
        input,
        position,
        `does not start with a version number. ${hint(input)}`,
      )
    : unreadable('Empty', input, 0, 'is empty. Write a version like 1.2.3')
