// Reads the field `stages` of a definition.
import type { Either } from 'fp-ts/lib/Either.js'
import { findTag, type Registry } from '../../registry/registry.js'
import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { invalidFormula, type FormulaError } from './errors.js'
import { STABLE, type Stage } from './formula.js'
import { fieldsOf, isIntegerFrom, isRecord } from './json.js'

const refuse = (problem: string): Either<FormulaError, never> => invalidFormula('stages', problem)

const weightOf = (name: string, registry: Registry): Either<FormulaError, number> => {
  if (name === STABLE) return right(0)
  const tag = findTag(registry, name.toLowerCase())
  if (!tag) return refuse(`has ${quote(name)}, which is no tag. Correct it, or register that tag`)
  const proper = tag.weight === 0 ? STABLE : tag.name
  return proper === name
    ? right(tag.weight)
    : refuse(`has ${quote(name)}, which is a spelling of ${quote(proper)}. Use that name`)
}

const readStage = (
  name: string,
  adds: unknown,
  registry: Registry,
): Either<FormulaError, Stage> => {
  const weight = weightOf(name, registry)
  if (weight._tag === 'Left') return weight
  return isIntegerFrom(0, adds)
    ? right(Object.freeze({ name, weight: weight.right, adds }))
    : refuse(`needs a safe integer of 0 or more for ${quote(name)}. To subtract, use "offset"`)
}

/** As `compare` orders tags that have the same number. */
const earliestFirst = (a: Stage, b: Stage): number =>
  b.weight - a.weight || (a.name < b.name ? -1 : 1)

const orderFault = (earlier: Stage, later: Stage, isNumbered: boolean): string | undefined => {
  const [first, second] = [quote(earlier.name), quote(later.name)]
  // Such tags take turns, as in dev1, snapshot1 and dev2, which no sum can follow.
  if (isNumbered && earlier.weight === later.weight)
    return `has ${first} and ${second}, which have the same weight, so their numbers decide which is later. Keep one, or register them with different weights`
  return earlier.adds < later.adds
    ? undefined
    : `must rise in the order of the tags, where ${first} comes before ${second}. Give ${second} more than ${earlier.adds}`
}

/** The stages, earliest first. `isNumbered` says that the formula has a `tagNumber`. */
export const readStages = (
  definition: unknown,
  registry: Registry,
  isNumbered: boolean,
): Either<FormulaError, ReadonlyArray<Stage>> => {
  if (!isRecord(definition)) return refuse('must be a record such as {"rc": 50, "stable": 90}')
  const stages: Stage[] = []
  for (const [name, adds] of fieldsOf(definition)) {
    const stage = readStage(name, adds, registry)
    if (stage._tag === 'Left') return stage
    stages.push(stage.right)
  }
  if (!stages.some(({ name }) => name === STABLE))
    return refuse('lacks "stable". Say what a release adds')

  let earlier: Stage | undefined
  for (const stage of stages.sort(earliestFirst)) {
    const fault = earlier && orderFault(earlier, stage, isNumbered)
    if (fault) return refuse(fault)
    earlier = stage
  }
  return right(Object.freeze(stages))
}
