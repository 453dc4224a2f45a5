// How the versions of each OSV ecosystem are parsed and ordered. Most ecosystems use their scheme,
// which is this package's implementation of their version rules.
import type { Either } from 'fp-ts/lib/Either.js'
import { identifiersKey } from '../schemes/core/key.js'
import { keyWithoutBuild, parseInstalled } from '../schemes/installed.js'
import { schemeFor, type AnyScheme } from '../schemes/look-up.js'
import { pointKey } from '../schemes/npm/order.js'
import { parse as parseSemver } from '../schemes/npm/version.js'
import { mapRight, right, unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { BITNAMI } from './bitnami.js'
import { unknown, type OsvError } from './errors.js'
import { placeAt, placeOfBuild, type Order } from './place.js'

/**
 * The end of the normal form of a Composer branch such as `2.x-dev`. The branch sorts after every
 * 2.x release, but may hold the code of any of them.
 */
const COMPOSER_LINE = /\.9999999-dev$/

/**
 * `9999999-dev`, which is Composer's name for the default branch. It must not be taken for a
 * release that is higher than all others.
 */
const COMPOSER_DEFAULT_BRANCH = /^\s*v?9999999[._-]?dev\b/i

const withBranchName = (orderName: string, text: string): string =>
  orderName === 'composer' ? text.replace(COMPOSER_DEFAULT_BRANCH, 'dev-main') : text

const orderOf = (scheme: AnyScheme): Order => ({
  name: scheme.name,
  placeOf: (text) =>
    mapRight(parseInstalled(scheme, withBranchName(scheme.name, text)), (version) => {
      const key = scheme.sortKey(version)
      if (scheme.name === 'composer')
        return { ...placeAt(key), isBranch: COMPOSER_LINE.test(scheme.format(version)) }
      if (scheme.name !== 'cargo') return placeAt(key)
      const bare = keyWithoutBuild(version)
      return placeOfBuild(bare ?? key, key, bare !== undefined)
    }),
})

const SEMVER: Order = {
  name: 'npm',
  placeOf: (text) => mapRight(parseSemver(text), (version) => placeAt(pointKey(version))),
}

/** SemVer in which the build counts: `4.3.1` < `4.3.1+2` < `4.3.1+10`. */
const JULIA: Order = {
  name: 'julia',
  placeOf: (text) =>
    mapRight(parseSemver(text), (version) =>
      placeAt(`${pointKey(version)}0${identifiersKey(unwrap(version.metadata)?.split('.') ?? [])}`),
    ),
}

/**
 * The orders of ecosystems whose versions only look like SemVer. They apply even to ranges of the
 * type `SEMVER`, which the advisories of these ecosystems use.
 */
const LIKE_SEMVER = [BITNAMI, JULIA]

/** Gives the order of versions for a range, from its type and the ecosystem of its entry. */
export const orderFor = (
  ecosystem: string | undefined,
  type: 'ECOSYSTEM' | 'SEMVER',
): Either<OsvError, Order> => {
  const name = ecosystem?.split(':', 1)[0]?.trim().toLowerCase()
  const own = LIKE_SEMVER.find((order) => order.name === name)
  if (own ?? type === 'SEMVER') return right(own ?? SEMVER)
  const scheme = unwrap(schemeFor(ecosystem))
  if (scheme) return right(orderOf(scheme))
  const cause =
    ecosystem === undefined
      ? 'The entry names no ecosystem'
      : `The ecosystem ${quote(ecosystem)} has no scheme`
  return unknown(
    'UnknownEcosystem',
    `${cause}, so its versions cannot be compared. Check this advisory by hand.`,
  )
}

/**
 * Whether a range that is fixed in the version that introduced it really affects nothing. That is
 * so only on npm, where a version number is published only once. Elsewhere, such a range may stand
 * for builds that its bounds do not tell apart, as Bitnami's `1.8.0` does for Java's `1.8.0-251`.
 */
export const trustsEmptySpans = (ecosystem: string | undefined): boolean =>
  ecosystem?.trim().toLowerCase() === 'npm'

/**
 * What a version starts with. `v1.5` counts as `v` only for Maven and RPM, which sort the `v` as a
 * word. In an order other than theirs and Composer's, every version counts as `number`.
 */
export type Start = 'number' | 'v' | 'word'

/** The schemes that accept any text as a version, and sort every word before every number. */
const TAKES_ANY_TEXT = ['maven', 'rpm']

const NUMBER_FIRST = /^\s*(?:\+?\d+:)?(v?)\d+(?![\d:])/i

export const startOf = ({ name }: Order, text: string): Start => {
  if (name !== 'composer' && !TAKES_ANY_TEXT.includes(name)) return 'number'
  const v = NUMBER_FIRST.exec(withBranchName(name, text))?.[1]
  if (v === undefined) return 'word'
  return v !== '' && TAKES_ANY_TEXT.includes(name) ? 'v' : 'number'
}
