import type { Option } from 'fp-ts/lib/Option.js'
import type { BranchBrand, Brand } from '../support/brand.js'
import { emptyList } from '../support/list.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { none } from '../support/result.js'

/**
 * The words of a version's suffix that are not tags, such as the `jre` of `1.2-jre-rc1`. They keep
 * their letter case.
 */
export type BranchName = string & BranchBrand

/** The registered name of a tag, in lower case. Any name is possible with a custom registry. */
export type TagType =
  | 'nightly'
  | 'canary'
  | 'experimental'
  | 'unstable'
  | 'dev'
  | 'snapshot'
  | 'next'
  | 'alpha'
  | 'beta'
  | 'milestone'
  | 'preview'
  | 'rc'
  | 'patch'
  | 'stable'
  | 'post'
  | (string & {})

/**
 * A word of a version that names a release stage, with its number: the `b2` of `1.0b2`. A registry
 * decides which words are tags.
 */
export interface Tag {
  /** The tag's name in the registry. It is `'beta'` for `1.0b2`. */
  readonly type: TagType
  /** The name or alias that was written, in lower case. It is `'b'` for `1.0b2`. */
  readonly name: string
  /** The number after the word, or 1 if none was written. A written 0 stays 0. */
  readonly number: number
  /** The numbers after the first: `alpha.1.2` gives `[2]`. */
  readonly extra: ReadonlyArray<number>
  /**
   * The tag's position in the order, from the registry that parsed it. A higher weight is earlier,
   * 0 is the release itself, and a negative weight comes after the release.
   */
  readonly weight: number
}

/** A parsed version: a deeply frozen plain record that only this package makes. */
export interface Version extends Brand {
  /** The epoch, which is the 1 of `1!2.0` or `1:2.0`. It is 0 if none was written. */
  readonly epoch: number
  readonly major: number
  readonly minor: number
  readonly patch: number
  /** The numbers after the third: `1.2.3.4` gives `[4]`. */
  readonly extra: ReadonlyArray<number>
  /** The words of the suffix that the registry knows, such as `rc1`, in the order written. */
  readonly tags: ReadonlyArray<Tag>
  /** The other words of the suffix, such as the `jre` of `1.2-jre-rc1`. */
  readonly branch: Option<BranchName>
  /** The build metadata, without its plus sign. */
  readonly metadata: Option<string>
  /**
   * The text between the numbers and the build metadata, as written but without its first
   * separator. It is `jre-rc1` for `1.2-jre-rc1+7`.
   */
  readonly suffix: string
  /** The text that was parsed. */
  readonly original: string
}

/**
 * Throws for a value that is not a version. Checking `suffix` is enough, because no other record of
 * this package or of npm's `semver` has a string in that field.
 */
export const checkVersion = (version: Version): Version =>
  typeof (version as Unchecked<Version>)?.suffix === 'string'
    ? version
    : misuse('a version', 'parse')

export const checkVersions = <V extends Version>(versions: ReadonlyArray<V>): ReadonlyArray<V> => {
  const given: unknown = versions
  if (!Array.isArray(given)) misuse('a list of versions', 'parse')
  for (const version of versions) checkVersion(version)
  return versions
}

type Numbers = Pick<Version, 'epoch' | 'major' | 'minor' | 'patch' | 'extra'>

const releaseText = (epoch: number, major: number, minor: number, patch: number): string =>
  `${epoch > 0 ? `${epoch}!` : ''}${major}.${minor}.${patch}`

/** The epoch and the numbers in their normal spelling: `1!2.0.0` for `v1:2`. */
export const numbersText = ({ epoch, major, minor, patch, extra }: Numbers): string =>
  [releaseText(epoch, major, minor, patch), ...extra].join('.')

/** Builds the version that `parse` would give for these numbers, without the cost of parsing. */
export const makeRelease = (epoch: number, major: number, minor: number, patch: number): Version =>
  Object.freeze<Pick<Version, keyof Version>>({
    epoch,
    major,
    minor,
    patch,
    extra: emptyList,
    tags: emptyList,
    branch: none,
    metadata: none,
    suffix: '',
    original: releaseText(epoch, major, minor, patch),
  }) as Version

/** The major, minor and patch numbers, followed by any further numbers. */
export const numbersOf = (version: Version): ReadonlyArray<number> => [
  version.major,
  version.minor,
  version.patch,
  ...version.extra,
]

/**
 * The tags that affect the order. A tag of weight 0, such as `stable`, only names the release
 * itself and is left out.
 */
export const weightedTags = (version: Version): ReadonlyArray<Tag> =>
  version.tags.filter((tag) => tag.weight !== 0)
