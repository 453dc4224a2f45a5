import type { Option } from 'fp-ts/lib/Option.js'
import { packageUrlType } from '../parse/extract/package-url.js'
import type { Brand, LookedUp } from '../support/brand.js'
import { optional } from '../support/result.js'
import { CATALOG } from './catalog.js'
import type { FullScheme } from './core/scheme.js'

/** A version of a scheme that was looked up. Pass it only to that scheme: any other throws a `TypeError`. */
export interface AnyVersion extends Brand, LookedUp {
  /** The text that was parsed. */
  readonly original: string
}

/** A range of a scheme that was looked up. Pass it only to that scheme. */
export interface AnyRange extends Brand {
  /** The text that was parsed. */
  readonly original: string
}

/** A scheme that was looked up at run time. */
export interface AnyScheme extends FullScheme<AnyVersion, AnyRange> {
  /** The last part of its import path, such as `'debian'`. */
  readonly name: string
}

/** The main name of each scheme, which is also the end of its import path. */
export const schemeNames: ReadonlyArray<string> = /* @__PURE__ */ (() =>
  Object.freeze(CATALOG.map(([, [name]]) => name)))()

// Each scheme checks at run time that a version is its own, which is what these types cannot say.
const SCHEMES: ReadonlyMap<string, AnyScheme> = /* @__PURE__ */ (() =>
  new Map(
    CATALOG.flatMap(([functions, names]) => {
      const scheme = Object.freeze({ ...functions, name: names[0] }) as unknown as AnyScheme
      return names.map((name) => [name, scheme] as const)
    }),
  ))()

/** The release or the host behind a name: `Debian:12`, `crates.io`. */
const AFTER_NAME = /[:.]/

/**
 * Finds a scheme by a whole package URL, or by a name that OSV records or GitHub give its ecosystem.
 * Letter case does not count, nor does what follows a colon or a dot in a name.
 *
 * @example schemeFor('Debian:12') // Some: the Debian scheme
 */
export const schemeFor = (name: unknown): Option<AnyScheme> => {
  const text = typeof name === 'string' ? name.trim() : ''
  const [start = ''] = text.split(AFTER_NAME, 1)
  return optional(SCHEMES.get(packageUrlType(text) ?? start.trim().toLowerCase()))
}
