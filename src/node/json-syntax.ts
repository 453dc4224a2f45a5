import * as E from 'fp-ts/lib/Either.js'
import { countLineBreaks, quote } from '../support/text.js'

/** Past this length, the search for a stray token would take too long. */
const MAX_SEARCH_LENGTH = 2 ** 20

const attempt = (text: string): E.Either<Error, unknown> =>
  E.tryCatch((): unknown => JSON.parse(text), E.toError)

const hasStrayToken = (text: string): boolean =>
  E.exists(({ message }: Error) => message.startsWith('Unexpected token'))(E.swap(attempt(text)))

/** Node gives no position for a stray token, so this finds the shortest start that holds it. */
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

/** Later releases of Node add the line and column. */
const STATED_POSITION = /at position (\d+)(?: \(line \d+ column \d+\))?$/

const positionOf = (message: string, text: string): number | undefined => {
  const stated = STATED_POSITION.exec(message)?.[1]
  if (stated) return Number(stated)
  if (message.startsWith('Unexpected end')) return text.length
  return text.length > MAX_SEARCH_LENGTH ? undefined : findStrayToken(text)
}

const POSITION_OR_QUOTE = /(?: in JSON)? at position.*|^".*/s

/** Node's words for the mistake, without its position and its own quotes of the text. */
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

/** `JSON.parse`, with the line and column of a mistake. */
export const parseJson = (text: string): E.Either<string, unknown> =>
  E.mapLeft((error: Error) => describe(error, text))(attempt(text))
