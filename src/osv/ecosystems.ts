// All that an advisory needs to know of an ecosystem: how its versions are read and ordered.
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

/** The normal form of `2.x-dev`, which sorts after every 2.x and may hold any of them. */
const COMPOSER_LINE = /\.9999999-dev$/

/** Composer's own number for the default branch, which is no release that is higher than all others. */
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

/** These only look like SemVer, and their advisories have ranges of that type. */
const LIKE_SEMVER = [BITNAMI, JULIA]

/** The order of a range of this type, in an entry of this ecosystem. */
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
 * Whether an empty span is taken at its word, and clears every version. Elsewhere it may stand for
 * builds that its bounds do not tell apart, as Bitnami's `1.8.0` does for Java's `1.8.0-251`. On npm,
 * a version number is published only once, so it has no such builds.
 */
export const trustsEmptySpans = (ecosystem: string | undefined): boolean =>
  ecosystem?.trim().toLowerCase() === 'npm'

/** How a version starts. The `v` of `v1.5` counts only in an order that takes it for a word. */
export type Start = 'number' | 'v' | 'word'

/** Their grammars take any text, and put every word before every number. */
const TAKES_ANY_TEXT = ['maven', 'rpm']

const NUMBER_FIRST = /^\s*(?:\+?\d+:)?(v?)\d+(?![\d:])/i

export const startOf = ({ name }: Order, text: string): Start => {
  if (name !== 'composer' && !TAKES_ANY_TEXT.includes(name)) return 'number'
  const v = NUMBER_FIRST.exec(withBranchName(name, text))?.[1]
  if (v === undefined) return 'word'
  return v !== '' && TAKES_ANY_TEXT.includes(name) ? 'v' : 'number'
}
