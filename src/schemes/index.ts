export { isWithin, parseBounds, type Bounds } from './bounds.js'
export type { FullScheme, Scheme } from './core/scheme.js'
export { extractWithScheme } from './extract.js'
export {
  schemeFor,
  schemeNames,
  type AnyRange,
  type AnyScheme,
  type AnyVersion,
} from './look-up.js'
