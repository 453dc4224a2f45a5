// What all readers of the schemes do alike: the limits of the lenient parser, and its errors.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError, Unreadable } from '../../parse/errors.js'
import { MAX_LENGTH, notAString, tooLong } from '../../support/input.js'
import { left } from '../../support/result.js'
import { CONTROL, quote } from '../../support/text.js'

/** Where a grammar stopped, and what it wants there. */
export interface Fault {
  readonly position: number
  /** A sentence, without its full stop. */
  readonly advice: string
  /** By default, `NoVersionNumber` at the start and `InvalidCharacter` after it. */
  readonly _tag?: Unreadable['_tag']
}

export const isFault = (result: object): result is Fault => 'advice' in result

/** Names the scheme in an error that the lenient parser made. */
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

/** The error for a fault in the text of a version, without the white space around it. */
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

/** Hands `read` any string within the limit. */
export const versionReader =
  <V>(scheme: string, read: (input: string) => Either<ParseError, V>) =>
  (input: unknown): Either<ParseError, V> => {
    if (typeof input !== 'string') return inScheme(scheme, notAString(input))
    return input.length > MAX_LENGTH ? inScheme(scheme, tooLong(input, MAX_LENGTH)) : read(input)
  }

const BLANK_OR_CONTROL = /* @__PURE__ */ (() => new RegExp(`\\s|${CONTROL.source}`))()

/** No scheme takes an empty text, or one with white space or a control character inside. */
export const blankIn = (text: string): Fault | undefined => {
  const position = text ? text.search(BLANK_OR_CONTROL) : 0
  return position < 0
    ? undefined
    : { position, advice: 'Remove the space or control character', _tag: 'InvalidCharacter' }
}

/** A fault where `valid`, which matches as much of a text as is right, stops short of its end. */
export const faultAfter = (
  valid: RegExp,
  text: string,
  advice: string,
  start = 0,
): Fault | undefined => {
  const length = valid.exec(text)?.[0].length
  return length === text.length ? undefined : { position: start + (length ?? 0), advice }
}
