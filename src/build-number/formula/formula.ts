// The record that `makeFormula` makes, and that `buildNumberBy` reads.
import type { Registry } from '../../registry/registry.js'
import type { FormulaBrand } from '../../support/brand.js'
import { misuse, type Unchecked } from '../../support/misuse.js'

/** The parts of a version that a formula can hold, from the most significant to the least. */
export const PARTS = ['major', 'minor', 'patch', 'fourth', 'stages', 'tagNumber', 'build'] as const

export type Part = (typeof PARTS)[number]

/** The name of the release among the stages, whatever the registry has. */
export const STABLE = 'stable'

export interface Stage {
  readonly name: string
  /** That of the tag, or 0 for the release. */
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
  /** Earliest first. */
  readonly stages: ReadonlyArray<Stage>
}

export type Term = FactorTerm | StagesTerm

/** One record of a definition, which gives one number. */
export interface Sum {
  /** In the order of `PARTS`. */
  readonly terms: ReadonlyArray<Term>
  readonly offset: number
  readonly max: number
}

/** A project's own way to number its versions, which gives a number or a dotted string. */
export interface Formula<A extends number | string = number | string> extends FormulaBrand<A> {
  /** It reads the words of every version that is numbered by the formula. */
  readonly registry: Registry
  /** @internal */
  readonly sums: ReadonlyArray<Sum>
}

/** Throws for a value that is not a formula, such as a definition that has not been checked. */
export const checkFormula = (formula: Formula): Formula =>
  (formula as Unchecked<Formula>)?.registry && Array.isArray(formula.sums)
    ? formula
    : misuse('a formula', 'makeFormula')
