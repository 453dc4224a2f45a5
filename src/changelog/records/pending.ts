// Marks the newest release as pending (not published yet) if it has a placeholder date, such as
// `2024-xx-yy`, or a development version, such as `1.1.0-dev`. In an older release, these only mean
// that the date was forgotten, or that a development version was published.
import { optional } from '../../support/result.js'
import { isMarkLine } from '../heading/first-line.js'
import type { VersionHeading } from '../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../heading/inline.js'
import { HOLE } from '../heading/label.js'
import { DEVELOPMENT_LABEL, DEVELOPMENT_SUFFIX, hasBlankDate } from '../heading/marks.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { OutlineEntry } from '../outline/entries.js'
import type { Entry, Release } from './changelog.js'
import { isOldestFirst } from './direction.js'

const isInDevelopment = ({ candidate: { version, label } }: VersionHeading): boolean => {
  const suffix = DEVELOPMENT_SUFFIX.exec(version.original)
  return suffix ? suffix[1] === undefined : DEVELOPMENT_LABEL.test(wordsOf(label))
}

const hasBlank = ({ title }: VersionHeading, { version, date, notes }: Release): boolean =>
  date._tag === 'None' &&
  (hasBlankDate(title.slice(0, MAX_HEADING_LENGTH).replace(version.original, HOLE)) ||
    isMarkLine(notes))

/**
 * Sets `pending` on the newest release if it looks unpublished. A development version does not
 * count if the file has an Unreleased section, because that section holds the unpublished work.
 */
export const withPendingOnTop = (
  releases: Release[],
  entries: ReadonlyArray<OutlineEntry<VersionHeading>>,
  unreleased: Entry | undefined,
): Release[] => {
  const looksOpen = (index: number): boolean => {
    const [release, heading] = [releases[index], entries[index]?.heading]
    if (!release || !heading || release.yanked) return false
    return hasBlank(heading, release) || (!unreleased && isInDevelopment(heading))
  }
  const last = releases.length - 1
  if (!looksOpen(0) && !looksOpen(last)) return releases
  const newest = isOldestFirst({ releases, unreleased: optional(unreleased) }) ? last : 0
  return releases.map((release, index) =>
    index === newest && looksOpen(index) ? Object.freeze({ ...release, pending: true }) : release,
  )
}
