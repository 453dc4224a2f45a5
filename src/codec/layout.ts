import * as t from 'io-ts'
import { makeLayout, type Layout } from '../build-number/index.js'
import { mismatch, validated } from './failure.js'

/**
 * Decodes a layout, which is the set of limits for a build number, with `makeLayout`. Limits that
 * the input leaves out are taken from `base`.
 */
export const layoutOnTopOf = (base: Layout): t.Decoder<unknown, Layout> => {
  const validate: t.Validate<unknown, Layout> = (input, context) =>
    t.UnknownRecord.is(input)
      ? validated(makeLayout({ ...(base as object), ...input }), input, context)
      : mismatch(input, context, 'an object')
  return { name: 'Layout', validate, decode: (input) => validate(input, []) }
}
