// A formula as its user writes it, and as JSON stores it.
import type { Formula, Sum } from './formula.js'

/** The factors of one number. Each part that is given is multiplied by its factor. */
interface Factors {
  readonly major?: number | undefined
  readonly minor?: number | undefined
  readonly patch?: number | undefined
  readonly fourth?: number | undefined
  /** What each tag adds, and what a release adds as `stable`. */
  readonly stages?: { readonly stable: number; readonly [tag: string]: number } | undefined
  readonly tagNumber?: number | undefined
  /** For a counter in the build metadata, such as `+185`. */
  readonly build?: number | undefined
  /** Is added to the sum. */
  readonly offset?: number | undefined
  /** The highest result. */
  readonly max?: number | undefined
}

/** What `makeFormula` takes: the factors of one number, or a list of two to four for dotted numbers. */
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

export const definitionOf = ({ sums }: Pick<Formula, 'sums'>): FormulaDefinition =>
  sums.length === 1 && sums[0] ? factorsOf(sums[0]) : sums.map(factorsOf)
