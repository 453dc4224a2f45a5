// Each version is parsed once and reduced to sort keys, which are strings that sort as the versions
// do. All later comparisons with an advisory are comparisons of strings.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Span } from './spans.js'

/** Where a version lies in the order of its ecosystem, as sort keys. */
export interface Place {
  /** The sort key of the version. */
  readonly key: string
  /**
   * The exclusive upper bound of a range whose `last_affected` is this version: a key just above
   * `key`. For a Cargo or Bitnami version without a build or revision, it is above all builds and
   * revisions of the version too, so that `0.16.1` covers `0.16.1+1.7.1`.
   */
  readonly end: string
  /**
   * For Cargo and Bitnami, the `end` of each shorter form under which an advisory may list this
   * version. The shorter forms leave out the build or the revision: Bitnami's `21.0.7-9-2` is
   * affected if `21.0.7` or `21.0.7-9` is listed.
   */
  readonly bareEnds?: ReadonlyArray<string>
  /**
   * For a Bitnami container image such as `4.6.0-debian-12-r7`, the keys of all package revisions
   * that the image may hold: `4.6.0-0`, `4.6.0-1` and so on. Advisories name package revisions, and
   * the image's `r7` does not tell which one it holds.
   */
  readonly among?: Span
  /**
   * For Bitnami, two labels that detect a comparison whose result cannot be trusted. `own` names
   * the release (major, minor and patch) and the class of the suffix: "usual" for a revision or no
   * suffix, and "other" for the rest. `foreign` names the same release with the opposite class.
   *
   * A version is never reported as not affected if its `foreign` label is the `own` label of a
   * version in the advisory, as with `9.0.35` and `9.0.35-rc.1`.
   */
  readonly marks?: { readonly own: string; readonly foreign: string }
  /** Whether the version is a Composer branch such as `2.x-dev`, whose code keeps changing. */
  readonly isBranch?: boolean
}

/** One ecosystem's way to parse and order versions. */
export interface Order {
  readonly name: string
  readonly placeOf: (text: string) => Either<{ readonly message: string }, Place>
}

// Keys consist of digits and lower-case letters. `!` sorts before these characters, and `~` after
// them. So `key!` is below every longer key that starts with `key`, and `key~` is above them all.
const justAbove = (key: string): string => `${key}!`
export const aboveBuilds = (key: string): string => `${key}~`

export const placeAt = (key: string): Place => ({ key, end: justAbove(key) })

/**
 * Gives the `Place` of a version in an order where builds count. `key` is the version's sort key,
 * and `namesBuild` says whether the version has a build. `bare` is the prefix that the keys of all
 * builds of the version share.
 */
export const placeOfBuild = (bare: string, key: string, namesBuild: boolean): Place => ({
  key,
  end: namesBuild ? justAbove(key) : aboveBuilds(bare),
  bareEnds: [aboveBuilds(bare)],
})
