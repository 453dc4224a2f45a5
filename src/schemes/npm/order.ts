import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareSemver } from '../../compare/semver.js'
import { extreme } from '../../compare/sort.js'
import { order } from '../../compare/steps.js'
import { checkVersion, checkVersions, type Version as RootVersion } from '../../version/version.js'
import { numberKey, textKey } from '../core/key.js'
import { ordOf } from '../core/version.js'
import type { Version } from './version.js'

/** A place in the order: all of a version that counts for it. */
export type Point = Pick<RootVersion, 'major' | 'minor' | 'patch' | 'suffix'>

/** A number is below a word, and a list below any that extends it. */
const identifiersKey = (identifiers: string): string =>
  identifiers
    .split('.')
    .map((word) => (/\D/.test(word) ? `2${textKey(word)}` : `1${numberKey(word)}`))
    .join('')

export const pointKey = ({ major, minor, patch, suffix }: Point): string =>
  [major, minor, patch].map((number) => numberKey(`${number}`)).join('') +
  (suffix ? identifiersKey(suffix) : '3')

/** Digits and lower-case letters in the order of `compare`. Build metadata does not count. */
export const sortKey = (version: Version): string => pointKey(checkVersion(version))

/** `semver.compare`: SemVer precedence, which ignores build metadata. */
export const compare: (a: Version, b: Version) => Ordering = compareSemver

export const Ord: OrdOf<Version> = /* @__PURE__ */ ordOf(compare)

const buildKey = ({ metadata }: RootVersion): string =>
  metadata._tag === 'Some' ? identifiersKey(metadata.value) : ''

const compareBuild = (a: RootVersion, b: RootVersion): Ordering =>
  compareSemver(a, b) || order(buildKey(a), buildKey(b))

/** A new list in the order of `semver.sort`, which breaks ties by the build metadata. */
export const sort = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  Object.freeze([...checkVersions(versions)].sort(compareBuild))

/** The latest version in the order of `sort`, or none for an empty list. */
export const max = (versions: ReadonlyArray<Version>): Option<Version> =>
  extreme(versions, compareBuild, 1)
