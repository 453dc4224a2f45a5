import type * as t from 'io-ts'
import { makeFormulaWith, type Formula } from '../build-number/index.js'
import type { Registry } from '../registry/index.js'
import { validated } from './failure.js'

/** Decodes the definition of a formula, whose stages are tags of `registry`. */
export const formulaWith = (registry: Registry): t.Decoder<unknown, Formula> => {
  const validate: t.Validate<unknown, Formula> = (input, context) =>
    validated(makeFormulaWith(registry)(input), input, context)
  return { name: 'Formula', validate, decode: (input) => validate(input, []) }
}
