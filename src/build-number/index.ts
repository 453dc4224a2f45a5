export { buildNumber, buildNumberInt, buildNumberIntWith, buildNumberWith } from './build-number.js'
export { buildNumberDotted, buildNumberDottedWith, type DottedForm } from './dotted.js'
export type { BuildNumberError, DoesNotFit, UnknownTag } from './errors.js'
export {
  androidLayout,
  defaultLayout,
  makeLayout,
  type Layout,
  type LayoutError,
  type LayoutLimits,
} from './layout.js'
export { legacyBuildNumber, type LegacyBuildNumber } from './legacy.js'
