import type { FullScheme } from '../core/scheme.js'
import { compare, Eq, latestStable, max, min, Ord, sort, sortKey } from './order.js'
import { maxSatisfying, minSatisfying, parseRange, satisfies, type Range } from './range.js'
import { format, isStable, parse, Show, type Version } from './version.js'

/**
 * The record of npm's functions, for `schemeFor`. Other schemes generate this record from a
 * `Grammar`. The npm scheme builds on the main parser instead, so its functions are listed here.
 */
export const fullScheme: FullScheme<Version, Range> = {
  parse,
  format,
  Show,
  compare,
  Eq,
  Ord,
  sort,
  min,
  max,
  sortKey,
  isStable,
  latestStable,
  parseRange,
  satisfies,
  minSatisfying,
  maxSatisfying,
}
