// Reads the `stages` field of a formula's definition, such as `{ rc: 50, stable: 90 }`. The field
// gives the amount that each tag, and the release itself, adds to the build number. A tag's
// "weight" is its rank in the registry, where higher is earlier.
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

/** Orders stages by weight and then by name, as `compare` orders tags with equal numbers. */
const earliestFirst = (a: Stage, b: Stage): number =>
  b.weight - a.weight || (a.name < b.name ? -1 : 1)

/** The error text if two neighbouring stages would give numbers in the wrong order. */
const orderFault = (earlier: Stage, later: Stage, isNumbered: boolean): string | undefined => {
  const [first, second] = [quote(earlier.name), quote(later.name)]
  // Tags of equal weight are ordered by their numbers, as in dev1 < snapshot1 < dev2. No sum of a
  // stage and a tag number can reproduce that order.
  if (isNumbered && earlier.weight === later.weight)
    return `has ${first} and ${second}, which have the same weight, so their numbers decide which is later. Keep one, or register them with different weights`
  return earlier.adds < later.adds
    ? undefined
    : `must rise in the order of the tags, where ${first} comes before ${second}. Give ${second} more than ${earlier.adds}`
}

/**
 * Checks the stages, and gives them earliest first. `isNumbered` says whether the formula has a
 * `tagNumber` factor.
 */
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
