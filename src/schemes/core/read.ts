// The input checks and errors that the parsers of all schemes share. The length limit and the error
// types are the same as for the lenient `parse` of the main entry point.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError, Unreadable } from '../../parse/errors.js'
import { MAX_LENGTH, notAString, tooLong } from '../../support/input.js'
import { left } from '../../support/result.js'
import { CONTROL, quote } from '../../support/text.js'

/** A syntax error: the index at which parsing stopped, and advice on what to write there. */
export interface Fault {
  readonly position: number
  /** A sentence, without its full stop. */
  readonly advice: string
  /** The kind of error. The default is `NoVersionNumber` at index 0, else `InvalidCharacter`. */
  readonly _tag?: Unreadable['_tag']
}

export const isFault = (result: object): result is Fault => 'advice' in result

/** Adds the scheme's name to an error from shared code, as a field and before the message. */
export const inScheme = <E extends { readonly message: string }, A>(
  scheme: string,
  result: Either<E, A>,
): Either<E, A> =>
  result._tag === 'Left'
    ? left({ ...result.left, scheme, message: `${scheme}: ${result.left.message}` })
    : result

export const refuse = <const Tag>(
  scheme: string,
  _tag: Tag,
  kind: 'version' | 'range',
  input: string,
  { position, advice }: Fault,
): Either<{ _tag: Tag; message: string; input: string; position: number }, never> =>
  left({
    _tag,
    message: `${quote(input)} is not a valid ${scheme} ${kind}, at position ${position}. ${advice}.`,
    scheme,
    input,
    position,
  })

/**
 * Turns a `Fault` into a `ParseError`. The fault's position counts from the start of the trimmed
 * version, and the error's position from the start of `input`.
 */
export const refuseVersion = (
  scheme: string,
  input: string,
  { position, advice, _tag }: Fault,
): Either<ParseError, never> => {
  const start = input.search(/\S/)
  const usual = position === 0 ? 'NoVersionNumber' : 'InvalidCharacter'
  return start < 0
    ? refuse(scheme, 'Empty', 'version', input, { position: 0, advice: 'Write one like 1.2.3' })
    : refuse(scheme, _tag ?? usual, 'version', input, { position: start + position, advice })
}

/** Wraps `read` with the checks that the input is a string and is within the length limit. */
export const versionReader =
  <V>(scheme: string, read: (input: string) => Either<ParseError, V>) =>
  (input: unknown): Either<ParseError, V> => {
    if (typeof input !== 'string') return inScheme(scheme, notAString(input))
    return input.length > MAX_LENGTH ? inScheme(scheme, tooLong(input, MAX_LENGTH)) : read(input)
  }

const BLANK_OR_CONTROL = /* @__PURE__ */ (() => new RegExp(`\\s|${CONTROL.source}`))()

/**
 * The fault for a text that is empty, or that contains white space or a control character. No
 * scheme accepts such a version.
 */
export const blankIn = (text: string): Fault | undefined => {
  const position = text ? text.search(BLANK_OR_CONTROL) : 0
  return position < 0
    ? undefined
    : { position, advice: 'Remove the space or control character', _tag: 'InvalidCharacter' }
}

/**
 * Returns a fault unless `valid` matches the whole text. The pattern must match the longest valid
 * prefix, as the end of the match is the fault's position. `start` is the index of `text` in the
 * whole version.
 */
export const faultAfter = (
  valid: RegExp,
  text: string,
  advice: string,
  start = 0,
): Fault | undefined => {
  const length = valid.exec(text)?.[0].length
  return length === text.length ? undefined : { position: start + (length ?? 0), advice }
}
