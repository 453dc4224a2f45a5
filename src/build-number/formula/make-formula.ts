// Checks the definition of a build-number formula. A definition is one record of factors, such as
// `{ major: 100, minor: 1 }`, or a list of such records for a dotted number.
import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry, type Registry } from '../../registry/registry.js'
import { left, mapRight, right } from '../../support/result.js'
import type { FormulaDefinition } from './definition.js'
import { invalidFormula, invalidShape, type FormulaError } from './errors.js'
import { PARTS, type FactorTerm, type Formula, type Part, type Sum, type Term } from './formula.js'
import { fieldsOf, isIntegerFrom, isRecord } from './json.js'
import { readStages } from './stages.js'

/**
 * The type of the build numbers that a definition gives. It is `number` for one record of factors,
 * `string` for a list of records, and `number | string` for a definition of type `unknown`.
 */
export type FormulaResult<Definition> =
  Definition extends ReadonlyArray<unknown>
    ? string
    : never[] extends Definition
      ? number | string
      : number

type Checked<A> = Either<FormulaError, A>

/** The settings that all records of one definition share. */
interface Context {
  readonly registry: Registry
  /** Whether any record has a `tagNumber`. */
  readonly isNumbered: boolean
}

const FIELDS: ReadonlyArray<string> = [...PARTS, 'offset', 'max']

const readTerm = (part: Part, value: unknown, context: Context): Checked<Term> => {
  if (part === 'stages')
    return mapRight(readStages(value, context.registry, context.isNumbered), (stages) =>
      Object.freeze({ part, stages }),
    )
  return isIntegerFrom(1, value)
    ? right(Object.freeze({ part, factor: value }))
    : invalidFormula(part, 'must be a safe integer of 1 or more. Give that, or remove the field')
}

/**
 * The amount that must stay below the previous part's factor. It is the term's own factor, or for
 * `stages` the most that any stage adds.
 */
const stepOf = (term: Term): number =>
  term.part === 'stages' ? Math.max(...term.stages.map(({ adds }) => adds)) : term.factor

const readTerms = (fields: Map<string, unknown>, context: Context): Checked<Term[]> => {
  const terms: Term[] = []
  let above: FactorTerm | undefined
  for (const part of PARTS.filter((name) => fields.has(name))) {
    const term = readTerm(part, fields.get(part), context)
    if (term._tag === 'Left') return term
    if (above && stepOf(term.right) >= above.factor)
      return invalidFormula(
        part,
        `must stay below ${above.factor}, the factor of "${above.part}". Lower it, or raise that factor`,
      )
    terms.push(term.right)
    if (term.right.part !== 'stages') above = term.right
  }
  return right(terms)
}

const readSum = (record: unknown, context: Context): Checked<Sum> => {
  if (!isRecord(record))
    return invalidShape('Expected a record of factors, such as {"major": 100, "minor": 1}')
  const fields = fieldsOf(record)
  const unknown = [...fields.keys()].find((field) => !FIELDS.includes(field))
  if (unknown !== undefined) return invalidFormula(unknown, `is unknown. Use ${FIELDS.join(', ')}`)

  const { offset = 0, max = Number.MAX_SAFE_INTEGER } = Object.fromEntries(fields)
  if (!isIntegerFrom(-Infinity, offset)) return invalidFormula('offset', 'must be a safe integer')
  const lowest = Math.max(offset, 0)
  if (!isIntegerFrom(lowest, max))
    return invalidFormula('max', `must be a safe integer of ${lowest} or more, or nothing fits`)
  return mapRight(readTerms(fields, context), (terms) =>
    Object.freeze({ terms: Object.freeze(terms), offset, max }),
  )
}

const readDotted = (records: ReadonlyArray<unknown>, context: Context): Checked<Sum[]> => {
  if (records.length < 2 || records.length > 4)
    return invalidShape('A list needs two to four records. For one number, give one record')
  const sums: Sum[] = []
  for (const record of records) {
    const sum = readSum(record, context)
    if (sum._tag === 'Left')
      return left({ ...sum.left, message: `Record ${sums.length + 1}: ${sum.left.message}` })
    sums.push(sum.right)
  }
  return right(sums)
}

/**
 * Checks the records together. They must use at least one part of a version, use no part twice, and
 * follow the order of `PARTS`.
 */
const checkParts = (sums: ReadonlyArray<Sum>): Checked<ReadonlyArray<Sum>> => {
  let last: Part | undefined
  for (const { part } of sums.flatMap(({ terms }) => terms)) {
    if (last && PARTS.indexOf(part) <= PARTS.indexOf(last))
      return invalidFormula(
        part,
        `follows "${last}" in an earlier record. Give each part once, in the order ${PARTS.join(', ')}`,
      )
    last = part
  }
  return last
    ? right(Object.freeze(sums))
    : invalidShape('The formula has no part of a version. Give a factor such as "major"')
}

const readFormula = <A extends number | string>(
  definition: unknown,
  registry: Registry,
): Checked<Formula<A>> => {
  const records: ReadonlyArray<unknown> = Array.isArray(definition) ? definition : [definition]
  const isNumbered = records.some((record) => isRecord(record) && record.tagNumber !== undefined)
  const context = { registry, isNumbered }
  const read = Array.isArray(definition)
    ? readDotted(records, context)
    : mapRight(readSum(definition, context), (sum) => [sum])
  if (read._tag === 'Left') return read
  return mapRight(
    checkParts(read.right),
    (sums) => Object.freeze<Pick<Formula, keyof Formula>>({ registry, sums }) as Formula<A>,
  )
}

/** Gives a `makeFormula` that knows the tags of another registry. */
export const makeFormulaWith = (
  registry: Registry,
): (<D>(definition: D | FormulaDefinition) => Either<FormulaError, Formula<FormulaResult<D>>>) => {
  checkRegistry(registry)
  return (definition) => readFormula(definition, registry)
}

/**
 * Makes a formula for `buildNumberBy` from the factors by which a project multiplies the parts of
 * its versions. A list of such records gives dotted numbers. It checks the definition, takes any
 * value, and never throws.
 *
 * @example makeFormula({ major: 10000, minor: 100, patch: 1 } satisfies FormulaDefinition)
 */
export const makeFormula = <D>(
  definition: D | FormulaDefinition,
): Either<FormulaError, Formula<FormulaResult<D>>> => readFormula(definition, defaultRegistry)
