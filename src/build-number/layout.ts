// A "layout" is a set of limits, which decides how much room each part of a version gets in a build
// number. A "tag" is a known word of the suffix, such as `rc`. Its "weight" says how far ahead of
// the release it comes.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Brand } from '../support/brand.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'

/** The largest and smallest values that a build number can hold. Every limit is inclusive. */
export interface LayoutLimits {
  /** The major number may be at most this. The default is 8000. */
  readonly maxMajor: number
  /** The minor number may be at most this. The default is 999. */
  readonly maxMinor: number
  /** The patch number may be at most this. The default is 999. */
  readonly maxPatch: number
  /** A tag's number, such as the 2 of `rc2`, may be at most this. The default is 999. */
  readonly maxTagNumber: number
  /**
   * A tag's weight must be at least this. A tag with a negative weight, such as `post`, comes after
   * its release. The limit must be 0 or less, and the default is -9.
   */
  readonly minWeight: number
  /**
   * A tag's weight may be at most this. A higher weight means an earlier prerelease. The default is
   * 990.
   */
  readonly maxWeight: number
  /** The build number must be at least this. The default is `-Number.MAX_SAFE_INTEGER`. */
  readonly minResult: number
  /** The build number may be at most this. The default is `Number.MAX_SAFE_INTEGER`. */
  readonly maxResult: number
}

/** A set of limits for `buildNumberInt`, which `makeLayout` has checked. */
export interface Layout extends LayoutLimits, Brand {}

/** The reason why `makeLayout` refuses a limit. */
export interface LayoutError {
  readonly _tag: 'InvalidLayout'
  readonly message: string
  /** The name of the limit at fault, such as `maxMajor`. */
  readonly field: string
}

const brand = (limits: LayoutLimits): Layout => Object.freeze(limits) as Layout

/**
 * Throws for a value that is not a layout, such as a partial set of limits that was not passed
 * through `makeLayout`.
 */
export const checkLayout = (layout: Layout): void => {
  for (const field in defaultLayout)
    if (typeof (layout as Unchecked<Layout>)?.[field as keyof Layout] !== 'number')
      misuse('a layout', 'makeLayout')
}

/**
 * The layout that `buildNumber` uses, and the default of `buildNumberInt`. The major number is
 * limited to 8000, so that the floating-point result of `buildNumber` is still exact to six
 * decimals.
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

/**
 * Computes a build number. The parts work like the digits of a mixed-radix number: one step of a
 * part is worth the whole range of the parts after it. The weight is subtracted, so a prerelease
 * gets a lower number than its release.
 */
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
