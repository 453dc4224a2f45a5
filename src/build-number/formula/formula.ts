// The checked form of a build-number formula, which `makeFormula` makes and `buildNumberBy` reads.
// A "tag" is a word of a version's suffix that the registry knows, such as `rc`.
import type { Registry } from '../../registry/registry.js'
import type { FormulaBrand } from '../../support/brand.js'
import { misuse, type Unchecked } from '../../support/misuse.js'

/** The parts of a version that a formula can hold, from the most significant to the least. */
export const PARTS = ['major', 'minor', 'patch', 'fourth', 'stages', 'tagNumber', 'build'] as const

export type Part = (typeof PARTS)[number]

/** The key of the release in `stages`. It is fixed, whatever tags the registry has. */
export const STABLE = 'stable'

/** A tag or the release itself, with the amount that it adds to the build number. */
export interface Stage {
  readonly name: string
  /** The tag's weight in the registry, where higher is earlier. It is 0 for the release. */
  readonly weight: number
  readonly adds: number
}

/** A part that is multiplied by its factor. */
export interface FactorTerm {
  readonly part: Exclude<Part, 'stages'>
  readonly factor: number
}

export interface StagesTerm {
  readonly part: 'stages'
  /** The stages, from the earliest to the latest. */
  readonly stages: ReadonlyArray<Stage>
}

export type Term = FactorTerm | StagesTerm

/** The sum that gives one number. A dotted formula has one sum for each of its numbers. */
export interface Sum {
  /** The terms, in the order of `PARTS`. */
  readonly terms: ReadonlyArray<Term>
  readonly offset: number
  readonly max: number
}

/**
 * A project's own rule for build numbers, made by `makeFormula`. `A` is the type of the result: a
 * number, or a string for a dotted formula.
 */
export interface Formula<A extends number | string = number | string> extends FormulaBrand<A> {
  /**
   * The registry that decides which words of a version are tags, whichever registry parsed the
   * version.
   */
  readonly registry: Registry
  /** @internal */
  readonly sums: ReadonlyArray<Sum>
}

/** Throws for a value that is not a formula, such as a definition that has not been checked. */
export const checkFormula = (formula: Formula): Formula =>
  (formula as Unchecked<Formula>)?.registry && Array.isArray(formula.sums)
    ? formula
    : misuse('a formula', 'makeFormula')
