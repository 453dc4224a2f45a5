import { rangeParserOf, satisfiesOf } from '../core/range.js'
import type { Scheme } from '../core/scheme.js'
import { compareOf, maxOf, ordOf, parserOf, sortKeyOf, sortOf } from '../core/version.js'
import { ranges, type Range } from './range.js'
import { grammar, type Version } from './version.js'

export type { Range, Version }
export { isStable } from './version.js'

type Api = Scheme<Version, Range>

/** Reads a version as librpm does: `2:1.0~rc1-3.el9`. */
export const parse: Api['parse'] = /* @__PURE__ */ parserOf(grammar)
export const compare: Api['compare'] = /* @__PURE__ */ compareOf(grammar)
export const Ord: Api['Ord'] = /* @__PURE__ */ ordOf(compare)
export const sort: Api['sort'] = /* @__PURE__ */ sortOf(grammar)
export const max: Api['max'] = /* @__PURE__ */ maxOf(grammar)
export const sortKey: Api['sortKey'] = /* @__PURE__ */ sortKeyOf(grammar)

/** Reads a range such as `>= 1.0-2, < 2.0`. */
export const parseRange: Api['parseRange'] = /* @__PURE__ */ rangeParserOf(ranges)
export const satisfies: Api['satisfies'] = /* @__PURE__ */ satisfiesOf(ranges)
