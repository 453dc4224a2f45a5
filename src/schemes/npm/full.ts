import type { FullScheme } from '../core/scheme.js'
import { compare, Eq, latestStable, max, min, Ord, sort, sortKey } from './order.js'
import { maxSatisfying, minSatisfying, parseRange, satisfies, type Range } from './range.js'
import { format, isStable, parse, Show, type Version } from './version.js'

/** npm has no grammar of its own, so its record is put together by hand. */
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
