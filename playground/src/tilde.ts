// Debian and RPM need a `~` to put a prerelease before its release. This note warns where it is missing.
import type { AnyScheme, AnyVersion } from 'version-parser-ts/schemes'
import { groupBy, withoutTrailingZeros } from '../../src/support/list.js'
import { quote } from '../../src/support/text.js'
import { looksLikePrerelease } from './prerelease.js'

/**
 * The start of a version: `1:2.0` of `1:2.0rc1-3`. The group `revision` matches if a package's
 * revision follows the numbers directly, as in `2.0-0.1.rc1`.
 */
const START = /^(?<start>(?:\d*:)?v?(?<numbers>\d+(?:\.\d+)*))(?<revision>-\d[^-]*$)?/i

const startOf = ({ original }: AnyVersion): Partial<Record<string, string>> =>
  START.exec(original)?.groups ?? {}

/**
 * The key that groups `2.0rc1`, `2.0.0-1` and `1:2.0`. It ignores the epoch, because packagers
 * raise the epoch to put a release after its `2.0rc1`.
 */
const numbersKey = (version: AnyVersion): string =>
  withoutTrailingZeros((startOf(version).numbers ?? '').split('.').map(Number)).join('.')

/** The release that would follow a prerelease: `2.0` for `2.0rc1`, and `2.0-1` for `2.0-0.1.rc1`. */
const presumedRelease = (scheme: AnyScheme, version: AnyVersion): AnyVersion | undefined => {
  const { start, revision } = startOf(version)
  const release = scheme.parse(start && revision ? `${start}-1` : start)
  return release._tag === 'Right' ? release.right : undefined
}

/**
 * Gives the note for a prerelease that sorts after every release with its numbers in `versions`, which
 * are those of one package. If no such release is listed, the presumed release stands in.
 */
export const tildeNotes =
  (scheme: AnyScheme) =>
  (versions: ReadonlyArray<AnyVersion>): ((version: AnyVersion) => string | undefined) => {
    const byNumbers = groupBy(versions, numbersKey)
    // Thousands of prereleases may share their numbers, so each group is searched only once.
    const releases = new Map<string, AnyVersion | undefined>()
    const listedRelease = (key: string): AnyVersion | undefined => {
      if (!releases.has(key)) {
        const group = byNumbers.get(key) ?? []
        const last = scheme.latestStable(
          group.filter(({ original }) => !looksLikePrerelease(original)),
        )
        releases.set(key, last._tag === 'Some' ? last.value : undefined)
      }
      return releases.get(key)
    }
    return (version) => {
      if (version.original.includes('~') || !looksLikePrerelease(version.original)) return undefined
      const release = listedRelease(numbersKey(version)) ?? presumedRelease(scheme, version)
      return release && scheme.compare(version, release) > 0
        ? `This scheme puts it after the release ${quote(release.original)}. A prerelease needs a "~", as in 2.0.0~rc1.`
        : undefined
    }
  }
