import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import type { DoesNotFit } from '../errors.js'

/** The reason why `makeFormula` refuses a definition. */
export interface FormulaError {
  readonly _tag: 'InvalidFormula'
  readonly message: string
  /** The field at fault. It is empty if the fault lies in the definition as a whole. */
  readonly field: string
}

/** The error for a version that has a part which the formula cannot hold. */
export interface DoesNotFitFormula {
  readonly _tag: 'DoesNotFit'
  readonly message: string
  readonly input: string
  readonly part:
    | Exclude<DoesNotFit['part'], 'tag weight'>
    | 'fourth number'
    | 'tag'
    | 'stage'
    | 'suffix'
    | 'metadata'
    | 'build counter'
  /** The value of the part. It is a string for a tag, a suffix or metadata, and else a number. */
  readonly value: number | string
  /** The upper or lower limit that `value` is outside of. It is 0 if `value` is a string. */
  readonly limit: number
}

export const invalidFormula = (field: string, problem: string): Either<FormulaError, never> =>
  left({ _tag: 'InvalidFormula', message: `The field ${quote(field)} ${problem}.`, field })

export const invalidShape = (problem: string): Either<FormulaError, never> =>
  left({ _tag: 'InvalidFormula', message: `${problem}.`, field: '' })

/** The part of a version that does not fit a formula, with advice on what to change. */
export interface Misfit extends Pick<DoesNotFitFormula, 'part' | 'value' | 'limit'> {
  readonly advice: string
}

export const doesNotFitFormula = (
  { original: input }: Version,
  { part, value, limit, advice }: Misfit,
): Either<DoesNotFitFormula, never> => {
  const fault =
    typeof value === 'string'
      ? `its ${part} ${quote(value)} has no place in it`
      : `its ${part} is ${value}, and the limit is ${limit}`
  const message = `${quote(input)} does not fit the formula: ${fault}. ${advice}.`
  return left({ _tag: 'DoesNotFit', message, input, part, value, limit })
}
