import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { format } from '../normalize/format.js'
import type { Version } from '../version/version.js'
import { compare, equals } from './compare.js'

/** The fp-ts instance of `equals`, as in `RA.uniq(Eq)`. */
export const Eq: EqOf<Version> = /* @__PURE__ */ Object.freeze({ equals })

/** The fp-ts instance of `compare`, as in `RA.sort(Ord)`. */
export const Ord: OrdOf<Version> = /* @__PURE__ */ Object.freeze({ equals, compare })

/** The fp-ts instance of `format`. */
export const Show: ShowOf<Version> = /* @__PURE__ */ Object.freeze({ show: format })
