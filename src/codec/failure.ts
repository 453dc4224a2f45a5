// Builds the error messages of the io-ts codecs.
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { quote } from '../support/text.js'

/**
 * Whether a context entry is a union or an intersection. io-ts adds an entry for the member that it
 * tries, but that entry is not a key in the data, and must be left out of the path.
 */
const isCombination = (entry: t.ContextEntry | undefined): boolean => {
  const tag = (entry?.type as { _tag?: string } | undefined)?._tag
  return tag === 'UnionType' || tag === 'IntersectionType'
}

const INDEX = /^\d{1,15}$/
const PLAIN_KEY = /^[\w$]{1,60}$/

const step = (key: string): string => {
  if (INDEX.test(key)) return `[${key}]`
  return PLAIN_KEY.test(key) ? `.${key}` : `[${quote(key)}]`
}

/**
 * Puts the path of the bad value before a message: `tags[0].name: …`. The `PathReporter` of io-ts
 * omits the path when an error has a message, so the message has to include it.
 */
const withPlace = (context: t.Context, problem: string): string => {
  const steps = context.filter((_, index) => index > 0 && !isCombination(context[index - 1]))
  const place = steps
    .map(({ key }) => step(key))
    .join('')
    .replace(/^\./, '')
  return place ? `${place}: ${problem}` : problem
}

export const fail = <A>(value: unknown, context: t.Context, problem: string): t.Validation<A> =>
  t.failure(value, context, withPlace(context, problem))

/** Turns an `Either` of this package into an io-ts `Validation`, and keeps the error's message. */
export const validated = <A>(
  result: Either<{ readonly message: string }, A>,
  value: unknown,
  context: t.Context,
): t.Validation<A> => (result._tag === 'Left' ? fail(value, context, result.left.message) : result)

const describe = (value: unknown): string => {
  if (typeof value === 'string') return quote(value)
  if (value === undefined) return 'nothing'
  if (value === null || typeof value === 'number' || typeof value === 'boolean')
    return String(value)
  return Array.isArray(value) ? 'a list' : `a value of type ${typeof value}`
}

const expectation = (value: unknown, expected: string): string =>
  `Expected ${expected}, but got ${describe(value)}.`

export const mismatch = <A>(
  value: unknown,
  context: t.Context,
  expected: string,
): t.Validation<A> => fail(value, context, expectation(value, expected))

/**
 * Adds a short message to each io-ts error that has none. Without a message, `PathReporter` would
 * print the whole type and the whole value.
 */
export const explained = <A>(result: t.Validation<A>): t.Validation<A> =>
  result._tag === 'Right'
    ? result
    : t.failures(
        result.left.map(({ value, context, message }) => ({
          value,
          context,
          message:
            message ?? withPlace(context, expectation(value, context.at(-1)?.type.name ?? '')),
        })),
      )
