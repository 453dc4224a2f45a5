// Finds a scheme by its name at run time, for programs that handle several ecosystems.
import type { Option } from 'fp-ts/lib/Option.js'
import { packageUrlType } from '../parse/extract/package-url.js'
import type { Brand, LookedUp } from '../support/brand.js'
import { optional } from '../support/result.js'
import { CATALOG } from './catalog.js'
import type { FullScheme } from './core/scheme.js'

/**
 * An `AnyVersion` is a version that was parsed by a scheme from `schemeFor`. Pass it only to that
 * scheme. All such schemes share this type, so TypeScript cannot catch a mix-up, and another scheme
 * throws a `TypeError` at run time.
 */
export interface AnyVersion extends Brand, LookedUp {
  /** The text that was parsed. */
  readonly original: string
}

/**
 * An `AnyRange` is a range that was parsed by a scheme from `schemeFor`. Pass it only to that
 * scheme, as any other scheme throws a `TypeError`.
 */
export interface AnyRange extends Brand {
  /** This field is never set. It stops TypeScript from accepting an `AnyVersion` as a range. */
  readonly lookedUp?: never
  /** The text that was parsed. */
  readonly original: string
}

/** An `AnyScheme` is a scheme that `schemeFor` found at run time, with its name and functions. */
export interface AnyScheme extends FullScheme<AnyVersion, AnyRange> {
  /** The scheme's main name, such as `'debian'`, which is the last part of its import path. */
  readonly name: string
  readonly equals: (a: AnyVersion, b: AnyVersion) => boolean
  readonly gt: (a: AnyVersion, b: AnyVersion) => boolean
  readonly gte: (a: AnyVersion, b: AnyVersion) => boolean
  readonly lt: (a: AnyVersion, b: AnyVersion) => boolean
  readonly lte: (a: AnyVersion, b: AnyVersion) => boolean
}

/** Lists the main name of each scheme, which is also the last part of its import path. */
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

/**
 * Maps every name and alias to its scheme. It throws if two schemes share a name, because the later
 * scheme would otherwise silently replace the earlier one.
 */
export const indexByName = (
  catalog: ReadonlyArray<readonly [functions: object, names: ReadonlyArray<string>]>,
): ReadonlyMap<string, AnyScheme> => {
  const schemes = new Map<string, AnyScheme>()
  for (const [functions, names] of catalog) {
    // The cast erases the scheme's own version and range types. That is safe because each scheme
    // checks at run time that a value belongs to it.
    const scheme = schemeOf(names[0] ?? '', functions as Functions)
    for (const name of names) {
      if (schemes.has(name)) throw new Error(`Two schemes have the name "${name}".`)
      schemes.set(name, scheme)
    }
  }
  return schemes
}

const SCHEMES = /* @__PURE__ */ indexByName(CATALOG)

/** The separator at which an ecosystem's name ends, as in `Debian:12` and `crates.io`. */
const AFTER_NAME = /[:.]/

/**
 * Finds a scheme by a package URL such as `pkg:deb/debian/curl@7.1`, or by the name of its
 * ecosystem in OSV or GitHub advisories. Letter case is ignored, and so is anything after a colon
 * or a dot in a name.
 *
 * @example schemeFor('Debian:12') // Some: the Debian scheme
 */
export const schemeFor = (name: unknown): Option<AnyScheme> => {
  const text = typeof name === 'string' ? name.trim() : ''
  const [start = ''] = text.split(AFTER_NAME, 1)
  return optional(SCHEMES.get(packageUrlType(text) ?? start.trim().toLowerCase()))
}
