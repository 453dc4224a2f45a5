// Finds an unpublished release whose heading already has the version that is cut, such as
// `1.2 (TBD)`. Throughout, `own` lists the releases of one package, newest first.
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

/**
 * Whether a release is a development version of `wanted`. `1.1.0-dev` can be cut as 1.1.0 or as a
 * prerelease of 1.1.0, but not as `1.1.0-post1`.
 */
const leadsTo = ({ version, label }: Release, wanted: Version): boolean =>
  (DEVELOPMENT_SUFFIX.test(version.original) ||
    (label._tag === 'Some' && DEVELOPMENT_LABEL.test(wordsOf(label.value)))) &&
  compareNumbers(version, wanted) === 0 &&
  (wanted.tags[0]?.weight ?? 0) >= 0

/**
 * Whether a date is written in or right below a release's heading. An ambiguous date such as
 * `03/02/2024` counts, even if the parsed release has no `date`.
 */
export const isDated = (document: Document, release: Release): boolean =>
  (outlineOf(document, release).heading.candidate.date ?? dateBelow(release.notes)) !== undefined

/** The newest published release. */
export const newestOut = (own: ReadonlyArray<Release>): Release | undefined =>
  own.find(({ pending }) => !pending)

/**
 * The newest published release, if it has no date and is not yanked. It may in fact be unreleased,
 * so it is the only published release that the caller may name as the entry to release.
 */
export const nameableRelease = (
  document: Document,
  own: ReadonlyArray<Release>,
): Release | undefined => {
  const newest = newestOut(own)
  return newest && !newest.yanked && !isDated(document, newest) ? newest : undefined
}

/**
 * The newest release that was parsed as published, if it has no date although the release before it
 * has one. The missing date suggests that it is still unreleased.
 */
export const findUndated = (
  document: Document,
  own: ReadonlyArray<Release>,
): Release | undefined => {
  const [, older] = own.filter(({ pending }) => !pending)
  return older && isDated(document, older) ? nameableRelease(document, own) : undefined
}

/**
 * Finds the release to cut as `wanted`. In order of preference, that is a pending release with this
 * version, a pending development version of it, or the newest release if it has this version and
 * lacks a date.
 */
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
