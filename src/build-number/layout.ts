import type { Either } from 'fp-ts/lib/Either.js'
import type { Brand } from '../support/brand.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'

/** The largest and smallest values that a build number holds. Every limit is inclusive. */
export interface LayoutLimits {
  readonly maxMajor: number
  readonly maxMinor: number
  readonly maxPatch: number
  readonly maxTagNumber: number
  /** 0 or less. */
  readonly minWeight: number
  readonly maxWeight: number
  readonly minResult: number
  readonly maxResult: number
}

/** A set of limits that `makeLayout` has checked. */
export interface Layout extends LayoutLimits, Brand {}

/** The reason why `makeLayout` refuses a limit. */
export interface LayoutError {
  readonly _tag: 'InvalidLayout'
  readonly message: string
  /** The limit at fault. */
  readonly field: string
}

const brand = (limits: LayoutLimits): Layout => Object.freeze(limits) as Layout

/** Throws for a value that is not a layout, such as a few limits that `makeLayout` has not completed. */
export const checkLayout = (layout: Layout): void => {
  for (const field in defaultLayout)
    if (typeof (layout as Unchecked<Layout>)?.[field as keyof Layout] !== 'number')
      misuse('a layout', 'makeLayout')
}

/**
 * The layout that `buildNumber` uses. Its major number stops at 8000, so that a float keeps its
 * sixth decimal.
 */
export const defaultLayout: Layout = /* @__PURE__ */ brand({
  maxMajor: 8000,
  maxMinor: 999,
  maxPatch: 999,
  maxTagNumber: 999,
  minWeight: -9,
  maxWeight: 990,
  minResult: -Number.MAX_SAFE_INTEGER,
  maxResult: Number.MAX_SAFE_INTEGER,
})

/** The layout of a Google Play `versionCode`. */
export const androidLayout: Layout = /* @__PURE__ */ brand({
  maxMajor: 210,
  maxMinor: 99,
  maxPatch: 99,
  maxTagNumber: 99,
  minWeight: 0,
  maxWeight: 9,
  minResult: 1,
  maxResult: 2_100_000_000,
})

/** The formula of every layout: each step is as wide as all that lies below it. */
export const encode = (
  layout: LayoutLimits,
  major: number,
  minor: number,
  patch: number,
  weight: number,
  tagNumber: number,
): number => {
  const release = (major * (layout.maxMinor + 1) + minor) * (layout.maxPatch + 1) + patch
  const stage = release * (layout.maxWeight - layout.minWeight + 1) - weight
  return stage * (layout.maxTagNumber + 1) + tagNumber
}

const refuse = (field: string, problem: string): Either<LayoutError, never> =>
  left({ _tag: 'InvalidLayout', message: `The limit ${quote(field)} ${problem}.`, field })

/**
 * Checks your own limits and makes a layout of them, for `buildNumberInt`. A limit that is left out
 * is taken from `defaultLayout`.
 *
 * @example makeLayout({ maxMajor: 99, maxPatch: 9999 })
 */
export const makeLayout = (limits: Partial<LayoutLimits>): Either<LayoutError, Layout> => {
  const layout = { ...defaultLayout, ...limits }
  for (const [field, value] of Object.entries<number>(layout)) {
    if (!Object.hasOwn(defaultLayout, field))
      return refuse(field, `is unknown. Use ${Object.keys(defaultLayout).join(', ')}`)
    if (!Number.isSafeInteger(value)) return refuse(field, 'must be a safe integer')
    if (field.startsWith('max') && value < 0) return refuse(field, 'must be 0 or more')
  }
  if (layout.minWeight > 0) return refuse('minWeight', 'must be 0 or less')
  if (layout.minResult > layout.maxResult) return refuse('minResult', 'must not exceed maxResult')
  return Number.isSafeInteger(encode(layout, layout.maxMajor + 1, 0, 0, 0, 0))
    ? right(brand(layout))
    : refuse('maxMajor', 'gives build numbers above 2^53. Lower it or another limit')
}
