export { intersects, isSubset, minVersion } from './algebra.js'
export { bump, type BumpKind } from './bump.js'
export { coerce } from './coerce.js'
export { diff } from './diff.js'
export { parseLoose } from './loose.js'
export {
  compare,
  Eq,
  equals,
  gt,
  gte,
  latestStable,
  lt,
  lte,
  max,
  min,
  Ord,
  sort,
  sortKey,
} from './order.js'
export { maxSatisfying, minSatisfying, parseRange, satisfies, type Range } from './range.js'
export { format, isStable, parse, Show, type Version } from './version.js'
