import type { Option } from 'fp-ts/lib/Option.js'
import type { BranchBrand, Brand } from '../support/brand.js'
import { emptyList } from '../support/list.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { none } from '../support/result.js'

/** The words of a version that are not tags, as they were written. */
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

/** A release stage within a version, such as the `b2` of `1.0b2`. */
export interface Tag {
  /** The registered name: `'beta'`. */
  readonly type: TagType
  /** The spelling that was written, in lower case: `'b'`. */
  readonly name: string
  /** 1 unless written. A written 0 stays 0. */
  readonly number: number
  /** Further numbers: `alpha.1.2` gives `[2]`. */
  readonly extra: ReadonlyArray<number>
  /** From the registry that parsed it. Higher is earlier, and 0 is the release itself. */
  readonly weight: number
}

/** A parsed version: a deeply frozen plain record that only this package makes. */
export interface Version extends Brand {
  /** 0 unless written, as in `1!2.0` or `1:2.0`. */
  readonly epoch: number
  readonly major: number
  readonly minor: number
  readonly patch: number
  /** Numbers after the third: `1.2.3.4` gives `[4]`. */
  readonly extra: ReadonlyArray<number>
  readonly tags: ReadonlyArray<Tag>
  readonly branch: Option<BranchName>
  /** The text after the plus sign. */
  readonly metadata: Option<string>
  /** The raw text between the numbers and the metadata, without its first separator. */
  readonly suffix: string
  /** The text that was parsed. */
  readonly original: string
}

/** Throws for a value that is not a version. No other record, here or in `semver`, has a `suffix`. */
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

/** What `parse` gives for three plain numbers, without the time that parsing takes. */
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

/** Major, minor, patch and any further numbers. */
export const numbersOf = (version: Version): ReadonlyArray<number> => [
  version.major,
  version.minor,
  version.patch,
  ...version.extra,
]

/** The tags that count for the order: one of weight 0 only names the release itself. */
export const weightedTags = (version: Version): ReadonlyArray<Tag> =>
  version.tags.filter((tag) => tag.weight !== 0)
