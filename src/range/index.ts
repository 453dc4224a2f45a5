export { parseNpmRange, parseRange, parseRangeWith } from './parse-range.js'
export type { InvalidRange, Range, RangeOptions, RangeParseError } from './range.js'
export { maxSatisfying, minSatisfying, satisfies } from './satisfies.js'
