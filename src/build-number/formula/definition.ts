// The definition of a build-number formula, as a user writes it and as JSON stores it.
import type { Formula, Sum } from './formula.js'

/**
 * The factors that make up one number. Each part of the version is multiplied by its factor, and
 * the products are added up. Every field is optional, but a formula needs at least one part.
 */
interface Factors {
  /** The major number is multiplied by this factor. Without it, the major number must be 0. */
  readonly major?: number | undefined
  /** The minor number is multiplied by this factor. Without it, the minor number must be 0. */
  readonly minor?: number | undefined
  /** The patch number is multiplied by this factor. Without it, the patch number must be 0. */
  readonly patch?: number | undefined
  /**
   * The fourth number, as in `1.2.3.4`, is multiplied by this factor. Without it, a fourth number
   * must be 0.
   */
  readonly fourth?: number | undefined
  /**
   * This record gives the amount to add for each tag, and under `stable` for a release:
   * `{ beta: 0, rc: 50, stable: 90 }`. A later stage must add more. Without it, only releases fit
   * the formula.
   */
  readonly stages?: { readonly stable: number; readonly [tag: string]: number } | undefined
  /**
   * A tag's number, such as the 2 of `rc2`, is multiplied by this factor. Without it, a tag's
   * number must be 1, which is also the number of a bare `rc`.
   */
  readonly tagNumber?: number | undefined
  /**
   * A counter in the build metadata, such as `+185`, is multiplied by this factor. Without it, the
   * counter must be missing or 0.
   */
  readonly build?: number | undefined
  /** The offset is added to the sum, and may be negative. The default is 0. */
  readonly offset?: number | undefined
  /** The result may be at most this. The default is `Number.MAX_SAFE_INTEGER`. */
  readonly max?: number | undefined
}

/**
 * The argument of `makeFormula`. One record of factors defines a single number. A list of two to
 * four records defines a dotted number such as `26.8.103`, with one record for each of its numbers.
 */
export type FormulaDefinition = Factors | ReadonlyArray<Factors>

const factorsOf = ({ terms, offset, max }: Sum): Factors => ({
  ...Object.fromEntries(
    terms.map((term): [string, unknown] => [
      term.part,
      term.part === 'stages'
        ? Object.fromEntries(term.stages.map(({ name, adds }) => [name, adds]))
        : term.factor,
    ]),
  ),
  ...(offset !== 0 && { offset }),
  ...(max !== Number.MAX_SAFE_INTEGER && { max }),
})

/** Turns a checked formula back into its definition. Default values are left out. */
export const definitionOf = ({ sums }: Pick<Formula, 'sums'>): FormulaDefinition =>
  sums.length === 1 && sums[0] ? factorsOf(sums[0]) : sums.map(factorsOf)
