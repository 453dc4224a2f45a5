// The io-ts building blocks for this package's JSON formats. Decoded lists and objects are frozen,
// and a list stops decoding at its first bad item.
import type { Option } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { freezeList } from '../support/list.js'
import { mapRight, none, optional } from '../support/result.js'
import { quote } from '../support/text.js'
import { explained, fail, mismatch } from './failure.js'
import { optionOf } from './guards.js'

export const list = <A, O>(item: t.Type<A, O>): t.Type<ReadonlyArray<A>, ReadonlyArray<O>> =>
  new t.Type(
    'a list',
    t.readonlyArray(item).is,
    (input, context) => {
      if (!Array.isArray(input)) return mismatch(input, context, 'a list')
      const items: A[] = []
      for (const [index, value] of input.entries()) {
        const result = item.validate(value, t.appendContext(context, `${index}`, item, value))
        if (result._tag === 'Left') return explained(result)
        items.push(result.right)
      }
      return t.success(freezeList(items))
    },
    (items) => items.map(item.encode),
  )

/**
 * A codec for an object with these fields. Any other key is refused, as it is most likely a typo.
 */
export const record = <P extends t.Props>(
  fields: P,
): t.Type<t.TypeOf<t.TypeC<P>>, t.OutputOf<t.TypeC<P>>> => {
  const shape = t.type(fields, 'an object')
  const known = Object.keys(fields)
  return new t.Type(
    shape.name,
    shape.is,
    (input, context) => {
      if (!t.UnknownRecord.is(input)) return mismatch(input, context, shape.name)
      const stray = Object.keys(input).find((key) => !known.includes(key))
      if (stray !== undefined)
        return fail(input, context, `The key ${quote(stray)} is unknown. Use ${known.join(', ')}.`)
      return mapRight(explained(shape.validate(input, context)), (value) =>
        Object.freeze({ ...value }),
      )
    },
    shape.encode,
  )
}

/** A codec for a field that may be left out, and then decodes as `fallback`. */
export const withDefault = <A, O>(codec: t.Type<A, O>, fallback: A): t.Type<A, O> =>
  new t.Type(
    codec.name,
    codec.is,
    (input, context) =>
      input === undefined ? t.success(fallback) : codec.validate(input, context),
    codec.encode,
  )

export const oneOf = <const A extends string>(...choices: A[]): t.Type<A> => {
  const is = (input: unknown): input is A => choices.includes(input as A)
  const name = `one of ${choices.map(quote).join(', ')}`
  return new t.Type(
    name,
    is,
    (input, context) => (is(input) ? t.success(input) : t.failure(input, context)),
    t.identity,
  )
}

/**
 * A codec for a value that is stored as another type. `read` converts from the stored type, and
 * `write` converts back.
 */
export const converted = <A, S, O>(
  stored: t.Type<S, O>,
  is: t.Is<A>,
  read: t.Validate<S, A>,
  write: (value: A) => S,
): t.Type<A, O> => stored.pipe(new t.Type(stored.name, is, read, write), stored.name)

/** A codec for an `Option` that is stored as its value, or as null for `None`. */
export const nullable = <A, O>(codec: t.Type<A, O>): t.Type<Option<A>, O | null> =>
  new t.Type(
    `${codec.name} or null`,
    optionOf(codec).is as t.Is<Option<A>>,
    (input, context) =>
      input === null ? t.success(none) : mapRight(codec.validate(input, context), optional<A>),
    (option) => (option._tag === 'Some' ? codec.encode(option.value) : null),
  )
