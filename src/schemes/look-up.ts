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
  /** No range has it. It keeps a version that was looked up from passing for a range. */
  readonly lookedUp?: never
  /** The text that was parsed. */
  readonly original: string
}

/** A scheme that was looked up at run time. */
export interface AnyScheme extends FullScheme<AnyVersion, AnyRange> {
  /** The last part of its import path, such as `'debian'`. */
  readonly name: string
  readonly equals: (a: AnyVersion, b: AnyVersion) => boolean
  readonly gt: (a: AnyVersion, b: AnyVersion) => boolean
  readonly gte: (a: AnyVersion, b: AnyVersion) => boolean
  readonly lt: (a: AnyVersion, b: AnyVersion) => boolean
  readonly lte: (a: AnyVersion, b: AnyVersion) => boolean
}

/** The main name of each scheme, which is also the end of its import path. */
export const schemeNames: ReadonlyArray<string> = /* @__PURE__ */ (() =>
  Object.freeze(CATALOG.map(([, [name]]) => name)))()

type Functions = FullScheme<AnyVersion, AnyRange>

const schemeOf = (name: string, functions: Functions): AnyScheme => {
  const { compare } = functions
  return Object.freeze<AnyScheme>({
    ...functions,
    name,
    equals: (a, b) => compare(a, b) === 0,
    gt: (a, b) => compare(a, b) > 0,
    gte: (a, b) => compare(a, b) >= 0,
    lt: (a, b) => compare(a, b) < 0,
    lte: (a, b) => compare(a, b) <= 0,
  })
}

/** Throws if two schemes claim one name, as the later one would win in silence. */
export const indexByName = (
  catalog: ReadonlyArray<readonly [functions: object, names: ReadonlyArray<string>]>,
): ReadonlyMap<string, AnyScheme> => {
  const schemes = new Map<string, AnyScheme>()
  for (const [functions, names] of catalog) {
    // Each scheme checks at run time that a version is its own, which is what these types cannot say.
    const scheme = schemeOf(names[0] ?? '', functions as Functions)
    for (const name of names) {
      if (schemes.has(name)) throw new Error(`Two schemes have the name "${name}".`)
      schemes.set(name, scheme)
    }
  }
  return schemes
}

const SCHEMES = /* @__PURE__ */ indexByName(CATALOG)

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
