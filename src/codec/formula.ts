import * as t from 'io-ts'
import { definitionOf, type FormulaDefinition } from '../build-number/formula/definition.js'
import { makeFormulaWith, type Formula } from '../build-number/index.js'
import { defaultRegistry, type Registry } from '../registry/index.js'
import { validated } from './failure.js'
import { isRegistry } from './guards.js'
import { hasAllOf } from './same-record.js'

const termShape = t.union([
  t.type({
    part: t.literal('stages'),
    stages: t.array(t.type({ name: t.string, adds: t.number })),
  }),
  t.type({ part: t.refinement(t.string, (part) => part !== 'stages'), factor: t.number }),
])

const formulaShape = t.type({
  sums: t.array(t.type({ terms: t.array(termShape), offset: t.number, max: t.number })),
})

const hasFormulaShape = (value: unknown): value is Formula =>
  formulaShape.is(value) && 'registry' in value && isRegistry(value.registry)

/** A formula is encoded as its definition, so that must make the formula, with its own registry. */
const isFormula = (value: unknown): value is Formula => {
  const again = hasFormulaShape(value) && makeFormulaWith(value.registry)(definitionOf(value))
  return again && again._tag === 'Right' && hasAllOf(again.right, value)
}

/** The stages of its definitions are tags of `registry`. */
export const formulaWith = (registry: Registry): t.Type<Formula, FormulaDefinition> =>
  new t.Type(
    'FormulaFromJson',
    isFormula,
    (input, context) => validated(makeFormulaWith(registry)(input), input, context),
    definitionOf,
  )

/** Decodes parsed JSON with `makeFormula`, and encodes a formula as its definition. */
export const FormulaFromJson: t.Type<Formula, FormulaDefinition> = formulaWith(defaultRegistry)
