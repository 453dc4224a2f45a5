// Users store these numbers, so what a formula gives for a version never changes.
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { doesNotFitFormula, type DoesNotFitFormula, type Misfit } from './errors.js'
import { checkFormula, type FactorTerm, type Formula, type Stage, type Sum } from './formula.js'
import { isStageOf, PART_NAMES, valuesOf, type Values } from './values.js'

/** What the remaining parts must add less than, or they would reach the next step of an earlier part. */
interface Room {
  readonly size: number
  /** How to make it larger. */
  readonly advice: string
}

/** What a part adds, and the room that it leaves. A `bigint` stays exact until the offset is added. */
interface Step {
  readonly adds: bigint
  readonly room: Room
}

const UNBOUNDED: Room = { size: Infinity, advice: 'Stay below 2^53' }

/** What is left of the room after `used`, or the room up to the part's own next step if that is less. */
const narrowed = (room: Room, used: number, own: Room): Room =>
  own.size <= room.size - used ? own : { ...room, size: room.size - used }

const factorStep = (
  { part, factor }: FactorTerm,
  value: number,
  room: Room,
): Either<Misfit, Step> => {
  const limit = Math.min(Math.floor((room.size - 1) / factor), Number.MAX_SAFE_INTEGER)
  if (value > limit) return left({ part: PART_NAMES[part], value, limit, advice: room.advice })
  const own = { size: factor, advice: `Raise the factor of "${part}" to make room` }
  return right({ adds: BigInt(value) * BigInt(factor), room: narrowed(room, value * factor, own) })
}

const stageStep = (
  stages: ReadonlyArray<Stage>,
  { tag }: Values,
  room: Room,
): Either<Misfit, Step> => {
  const [{ adds }, next] = stages.slice(stages.findIndex(isStageOf(tag))) as [Stage, Stage?]
  // Only a factor that does not divide the one above it leaves too little room for a stage.
  if (adds >= room.size)
    return left({ part: 'stage', value: adds, limit: room.size - 1, advice: room.advice })
  const own = next
    ? { size: next.adds - adds, advice: `Raise the stage ${quote(next.name)} to make room` }
    : UNBOUNDED
  return right({ adds: BigInt(adds), room: narrowed(room, adds, own) })
}

const resultOf = (total: bigint, max: number, place: string): Either<Misfit, number> => {
  const value = Number(total)
  if (value < 0) return left({ part: 'result', value, limit: 0, advice: `Raise "offset"${place}` })
  const advice = `Lower the factors or "offset"${place}, or raise "max" if there is room`
  return value > max ? left({ part: 'result', value, limit: max, advice }) : right(value)
}

/** `place` names the record in a message, if the formula has several. */
const addUp = (sum: Sum, values: Values, place: string): Either<Misfit, number> => {
  let total = BigInt(sum.offset)
  let room = UNBOUNDED
  for (const term of sum.terms) {
    const step =
      term.part === 'stages'
        ? stageStep(term.stages, values, room)
        : factorStep(term, values[term.part], room)
    if (step._tag === 'Left') return step
    total += step.right.adds
    room = step.right.room
  }
  return resultOf(total, sum.max, place)
}

const numbersBy = (formula: Formula, version: Version): Either<Misfit, number[]> => {
  const values = valuesOf(formula, version)
  if (values._tag === 'Left') return values
  const numbers: number[] = []
  for (const sum of formula.sums) {
    const place = formula.sums.length > 1 ? ` in record ${numbers.length + 1}` : ''
    const number = addUp(sum, values.right, place)
    if (number._tag === 'Left') return number
    numbers.push(number.right)
  }
  return right(numbers)
}

/**
 * Gives the number of a version by a project's own formula. The numbers compare as `compareBuild`
 * compares their versions, and a version for which that would not hold is refused.
 *
 * @example buildNumberBy(twoDigitsEach)(version) // Right: 10203 for 1.2.3, but a Left for 1.2.100
 */
export const buildNumberBy = <A extends number | string>(
  formula: Formula<A>,
): ((version: Version) => Either<DoesNotFitFormula, A>) => {
  checkFormula(formula)
  return (version) => {
    const numbers = numbersBy(formula, version)
    if (numbers._tag === 'Left') return doesNotFitFormula(version, numbers.left)
    return right((numbers.right.length > 1 ? numbers.right.join('.') : numbers.right[0]) as A)
  }
}
