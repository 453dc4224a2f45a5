// Chooses the version that is marked as the latest of its package, and explains a surprising choice.
import type { FullScheme } from 'version-parser-ts/schemes'
import { quote } from '../../src/support/text.js'
import type { Line } from './lines.js'
import { looksLikePrerelease } from './prerelease.js'

/** The one field that the versions of all schemes share: the text that was parsed. */
export interface Written {
  readonly original: string
}

export interface Mark {
  /** A bare `latest` is for a version that is neither surely finished nor surely a prerelease. */
  readonly label: 'latest stable' | 'latest prerelease' | 'latest'
  readonly notes: ReadonlyArray<string>
}

const STABLE_BY_RULE =
  'It looks like a prerelease, but this scheme has no rule that makes it one, so it counts as stable.'

/** Marks the latest finished version of one package, or the highest version if none is finished. */
export const markLatest =
  <V extends Written, R>(
    scheme: FullScheme<V, R>,
    isFinished: (version: V) => boolean,
    lineOf: (version: V) => Line<V>,
  ) =>
  (versions: ReadonlyArray<V>): [V, Mark][] => {
    const stable = scheme.latestStable(versions.filter(isFinished))
    if (stable._tag === 'None') {
      const highest = scheme.max(versions)
      if (highest._tag === 'None') return []
      const label = scheme.isStable(highest.value) ? 'latest' : 'latest prerelease'
      return [[highest.value, { label, notes: [] }]]
    }

    // Nobody wonders why `2.0-rc1` is passed over, but `33.0.0-jre` needs a reason.
    const isPlainPrerelease = (version: V): boolean =>
      !scheme.isStable(version) && looksLikePrerelease(version.original)
    const passedOver = scheme.max(
      versions.filter(
        (other) => scheme.compare(other, stable.value) > 0 && !isPlainPrerelease(other),
      ),
    )
    const notes = looksLikePrerelease(stable.value.original) ? [STABLE_BY_RULE] : []
    if (passedOver._tag === 'Some') {
      const { text, number } = lineOf(passedOver.value)
      const reason = scheme.isStable(passedOver.value)
        ? 'it has an unknown suffix, and most of those mark a prerelease'
        : 'this scheme takes it for a prerelease'
      notes.push(
        `${quote(text)} on line ${number} is later, but does not count as stable, because ${reason}.`,
      )
    }
    return [[stable.value, { label: 'latest stable', notes }]]
  }
