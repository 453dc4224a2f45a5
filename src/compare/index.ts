export { compare, compareBuild, equals, gt, gte, lt, lte } from './compare.js'
export { Eq, Ord, Show } from './instances.js'
export { sortKey } from './sort-key.js'
export { max, min, sort } from './sort.js'
