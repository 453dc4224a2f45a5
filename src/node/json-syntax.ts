import * as E from 'fp-ts/lib/Either.js'
import { countLineBreaks, quote } from '../support/text.js'

/**
 * The longest text that `findStrayToken` searches. It parses the text many times, which is slow.
 */
const MAX_SEARCH_LENGTH = 2 ** 20

const attempt = (text: string): E.Either<Error, unknown> =>
  E.tryCatch((): unknown => JSON.parse(text), E.toError)

const hasStrayToken = (text: string): boolean =>
  E.exists(({ message }: Error) => message.startsWith('Unexpected token'))(E.swap(attempt(text)))

/**
 * Finds the position of an unexpected token, which Node's error message does not give. It is a
 * binary search for the shortest prefix of the text that causes that error.
 */
const findStrayToken = (text: string): number => {
  let low = 0
  let high = text.length
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (hasStrayToken(text.slice(0, middle))) high = middle
    else low = middle
  }
  return low
}

/**
 * The position in an error message of `JSON.parse`. Newer Node releases add a line and a column.
 */
const STATED_POSITION = /at position (\d+)(?: \(line \d+ column \d+\))?$/

const positionOf = (message: string, text: string): number | undefined => {
  const stated = STATED_POSITION.exec(message)?.[1]
  if (stated) return Number(stated)
  if (message.startsWith('Unexpected end')) return text.length
  return text.length > MAX_SEARCH_LENGTH ? undefined : findStrayToken(text)
}

const POSITION_OR_QUOTE = /(?: in JSON)? at position.*|^".*/s

/** Node's description of the syntax error, without the position and the excerpt of the text. */
const causeOf = (message: string): string =>
  message.startsWith('Unexpected token')
    ? 'Unexpected token'
    : message.replace(POSITION_OR_QUOTE, '') || 'Unexpected token'

const describe = ({ message }: Error, text: string): string => {
  const cause = causeOf(message)
  const position = positionOf(message, text)
  if (position === undefined) return cause
  const before = text.slice(0, position)
  const line = countLineBreaks(before) + 1
  const column = position - Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'))
  const token = cause === 'Unexpected token' ? ` ${quote(text.charAt(position))}` : ''
  return `${cause}${token} at line ${line}, column ${column}`
}

/**
 * Parses JSON like `JSON.parse`, but gives a syntax error as a message with its line and column.
 */
export const parseJson = (text: string): E.Either<string, unknown> =>
  E.mapLeft((error: Error) => describe(error, text))(attempt(text))
