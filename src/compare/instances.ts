import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { format } from '../normalize/format.js'
import type { Version } from '../version/version.js'
import { compare, equals } from './compare.js'

/** This is the fp-ts `Eq` instance for versions, based on `equals`. Use it as in `RA.uniq(Eq)`. */
export const Eq: EqOf<Version> = /* @__PURE__ */ Object.freeze({ equals })

/**
 * This is the fp-ts `Ord` instance for versions, based on `compare`. Use it as in `RA.sort(Ord)`.
 */
export const Ord: OrdOf<Version> = /* @__PURE__ */ Object.freeze({ equals, compare })

/** This is the fp-ts `Show` instance for versions, based on `format`. */
export const Show: ShowOf<Version> = /* @__PURE__ */ Object.freeze({ show: format })
