// All that an advisory needs to know of an ecosystem: how its versions are read and ordered. They are
// reduced to keys, so that each is parsed only once.
import type { Either } from 'fp-ts/lib/Either.js'
import { identifiersKey, numberKey } from '../schemes/core/key.js'
import { keyWithoutBuild, parseInstalled } from '../schemes/installed.js'
import { schemeFor, type AnyScheme } from '../schemes/look-up.js'
import { pointKey } from '../schemes/npm/order.js'
import { parse as parseSemver } from '../schemes/npm/version.js'
import { mapRight, right, unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { unknown, type OsvError } from './errors.js'

/** The place of a version in its order. */
export interface Place {
  readonly key: string
  /** The first key that is above this version. Without a build, that is above all its builds too. */
  readonly end: string
  /** The `end` of the same version without its build or its revision, where an advisory may leave those out. */
  readonly bareEnds?: ReadonlyArray<string>
}

export interface Order {
  readonly name: string
  readonly placeOf: (text: string) => Either<{ readonly message: string }, Place>
}

// Keys are digits and lower-case letters, so these two sort before and after every longer key.
const justAbove = (key: string): string => `${key}!`
const aboveBuilds = (key: string): string => `${key}~`

const placeAt = (key: string): Place => ({ key, end: justAbove(key) })

/** `bare` starts the key of every build. `key` is that of the version, whether it names one or not. */
const placeOfBuild = (bare: string, key: string, namesBuild: boolean): Place => ({
  key,
  end: namesBuild ? justAbove(key) : aboveBuilds(bare),
  bareEnds: [aboveBuilds(bare)],
})

const orderOf = (scheme: AnyScheme): Order => ({
  name: scheme.name,
  placeOf: (text) =>
    mapRight(parseInstalled(scheme, text), (version) => {
      const key = scheme.sortKey(version)
      if (scheme.name !== 'cargo') return placeAt(key)
      const bare = keyWithoutBuild(version)
      return placeOfBuild(bare ?? key, key, bare !== undefined)
    }),
})

const SEMVER: Order = {
  name: 'npm',
  placeOf: (text) => mapRight(parseSemver(text), (version) => placeAt(pointKey(version))),
}

/**
 * The `1` of `1.23.0-1`, which the tag of an image writes as `r1` or `debian-12-r1`. Java has a build
 * of its own before it: `21.0.7-9-debian-12-r0`.
 */
const REVISION = /^(?:(\d+)-)?(?:(?:[a-z]+-\d+-)?r)?(\d+)$/

/** In SemVer, a number behind a hyphen is a prerelease. Here it is a later packaging of the release. */
const BITNAMI: Order = {
  name: 'bitnami',
  placeOf: (text) =>
    mapRight(parseSemver(text), (version) => {
      const { major, minor, patch, suffix } = version
      const [first, second] = REVISION.exec(suffix)?.slice(1).filter(Boolean) ?? []
      const bare = `${pointKey(first === undefined ? version : { major, minor, patch, suffix: '' })}0`
      const build = bare + numberKey(first ?? '0')
      if (first === undefined) return placeOfBuild(bare, build, false)
      const bareEnds = [aboveBuilds(bare), aboveBuilds(build)]
      return second === undefined
        ? { key: build, end: aboveBuilds(build), bareEnds }
        : { ...placeAt(build + numberKey(second)), bareEnds }
    }),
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

/** How a version starts. The `v` of `v1.5` counts only in an order that takes it for a word. */
export type Start = 'number' | 'v' | 'word'

/** Their grammars take any text, and put every word before every number. */
const TAKES_ANY_TEXT = ['maven', 'rpm']

const NUMBER_FIRST = /^\s*(?:\+?\d+:)?(v?)\d+(?![\d:])/i

export const startOf = ({ name }: Order, text: string): Start => {
  if (name !== 'composer' && !TAKES_ANY_TEXT.includes(name)) return 'number'
  const v = NUMBER_FIRST.exec(text)?.[1]
  if (v === undefined) return 'word'
  return v !== '' && TAKES_ANY_TEXT.includes(name) ? 'v' : 'number'
}
