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

/**
 * Whether a value is a valid build-number formula. A formula is encoded as its definition, so
 * making a formula from that definition and the same registry must give the same formula again.
 */
const isFormula = (value: unknown): value is Formula => {
  const again = hasFormulaShape(value) && makeFormulaWith(value.registry)(definitionOf(value))
  return again && again._tag === 'Right' && hasAllOf(again.right, value)
}

/** Gives a codec like `FormulaFromJson` that looks up the tags in `stages` in another registry. */
export const formulaWith = (registry: Registry): t.Type<Formula, FormulaDefinition> =>
  new t.Type(
    'FormulaFromJson',
    isFormula,
    (input, context) => validated(makeFormulaWith(registry)(input), input, context),
    definitionOf,
  )

/** Decodes parsed JSON with `makeFormula`, and encodes a formula as its definition. */
export const FormulaFromJson: t.Type<Formula, FormulaDefinition> = formulaWith(defaultRegistry)
