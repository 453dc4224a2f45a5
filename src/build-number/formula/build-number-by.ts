// Computes a build number by a project's own formula, such as major * 10000 + minor * 100 + patch.
// A formula may also have "stages": a fixed amount to add for each tag, such as `beta`, and for the
// release. Users store these numbers, so the result for a given formula and version must never
// change.
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { doesNotFitFormula, type DoesNotFitFormula, type Misfit } from './errors.js'
import { checkFormula, type FactorTerm, type Formula, type Stage, type Sum } from './formula.js'
import { isStageOf, PART_NAMES, valuesOf, type Values } from './values.js'

/**
 * The room that is left for the remaining parts. Together they must add less than `size`, or they
 * would overflow into an earlier part: with a minor factor of 100, `1.2.100` would equal `1.3.0`.
 */
interface Room {
  readonly size: number
  /** The advice on how to make more room, for the error message. */
  readonly advice: string
}

/**
 * The amount that one part adds, and the room that it leaves for later parts. The amount is a
 * `bigint`, because the sum must stay exact even where only a negative offset makes it a safe
 * integer.
 */
interface Step {
  readonly adds: bigint
  readonly room: Room
}

const UNBOUNDED: Room = { size: Infinity, advice: 'Stay below 2^53' }

/**
 * The room after a part has added `used`. It is the rest of `room`, or `own` if that is smaller.
 * `own` is the distance to the part's next value.
 */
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
  // A stage can lack room only if a factor does not divide the factor before it. With minor 100 and
  // patch 30, a patch number of 3 leaves a room of only 10.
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

/**
 * Adds up one number of the formula. `place` goes into error messages: it is a text such as " in
 * record 2" for a dotted formula, and is empty otherwise.
 */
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
 * Gives the build number of a version by a project's own formula, which `makeFormula` makes. The
 * numbers are ordered as `compareBuild` orders their versions, except that `+0` and a word such as
 * `Final` are ignored. A version for which that order would not hold is refused.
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
