// Finds the entry that has the version of the cut already.
import { compareNumbers } from '../../../compare/steps.js'
import type { Version } from '../../../version/index.js'
import { dateBelow } from '../../heading/first-line.js'
import { DEVELOPMENT_LABEL, DEVELOPMENT_SUFFIX } from '../../heading/marks.js'
import { wordsOf } from '../../heading/vocabulary.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { compareInHistory } from '../../records/lineage.js'
import { outlineOf } from './open-entry.js'

export const isVersion = ({ version }: Release, wanted: Version): boolean =>
  compareInHistory(version, wanted) === 0

/** `1.1.0-dev` is cut as 1.1.0 or as a prerelease of it, but not as `1.1.0-post1`. */
const leadsTo = ({ version, label }: Release, wanted: Version): boolean =>
  (DEVELOPMENT_SUFFIX.test(version.original) ||
    (label._tag === 'Some' && DEVELOPMENT_LABEL.test(wordsOf(label.value)))) &&
  compareNumbers(version, wanted) === 0 &&
  (wanted.tags[0]?.weight ?? 0) >= 0

/** An ambiguous date counts too, though the release's record has none. */
export const isDated = (document: Document, release: Release): boolean =>
  (outlineOf(document, release).heading.candidate.date ?? dateBelow(release.notes)) !== undefined

/** `own` has a package's releases from the newest on. */
export const newestOut = (own: ReadonlyArray<Release>): Release | undefined =>
  own.find(({ pending }) => !pending)

/** The newest of a package's published releases, if it has no date. No other may be named. */
export const nameableRelease = (
  document: Document,
  own: ReadonlyArray<Release>,
): Release | undefined => {
  const newest = newestOut(own)
  return newest && !newest.yanked && !isDated(document, newest) ? newest : undefined
}

/** The newest of the releases that seem to be out, if it has no date and the one before it has. */
export const findUndated = (
  document: Document,
  own: ReadonlyArray<Release>,
): Release | undefined => {
  const [, older] = own.filter(({ pending }) => !pending)
  return older && isDated(document, older) ? nameableRelease(document, own) : undefined
}

/** A pending release with that version, one that leads to it, or else an undated one that has it. */
export const findPending = (
  document: Document,
  own: ReadonlyArray<Release>,
  wanted: Version,
): Release | undefined => {
  const pending = own.filter((release) => release.pending)
  const undated = findUndated(document, own)
  return (
    pending.find((release) => isVersion(release, wanted)) ??
    pending.find((release) => leadsTo(release, wanted)) ??
    (undated && isVersion(undated, wanted) ? undated : undefined)
  )
}
