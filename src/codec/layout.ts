import * as t from 'io-ts'
import { makeLayout, type Layout } from '../build-number/index.js'
import { mismatch, validated } from './failure.js'

/** Decodes the limits of `makeLayout`, and takes the missing ones from `base`. */
export const layoutOnTopOf = (base: Layout): t.Decoder<unknown, Layout> => {
  const validate: t.Validate<unknown, Layout> = (input, context) =>
    t.UnknownRecord.is(input)
      ? validated(makeLayout({ ...(base as object), ...input }), input, context)
      : mismatch(input, context, 'an object')
  return { name: 'Layout', validate, decode: (input) => validate(input, []) }
}
