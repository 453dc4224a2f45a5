export { buildNumber, buildNumberInt, buildNumberIntWith, buildNumberWith } from './build-number.js'
export { buildNumberDotted, buildNumberDottedWith, type DottedForm } from './dotted.js'
export type { BuildNumberError, DoesNotFit, UnknownTag } from './errors.js'
export { buildNumberBy } from './formula/build-number-by.js'
export type { DoesNotFitFormula, FormulaError } from './formula/errors.js'
export type { Formula } from './formula/formula.js'
export { makeFormula, makeFormulaWith, type FormulaResult } from './formula/make-formula.js'
export {
  androidLayout,
  defaultLayout,
  makeLayout,
  type Layout,
  type LayoutError,
  type LayoutLimits,
} from './layout.js'
export { legacyBuildNumber, type LegacyBuildNumber } from './legacy.js'
export type { FormulaDefinition } from './formula/definition.js'
