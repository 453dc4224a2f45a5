import { compareBuild } from '../../compare/index.js'
import { optional } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Source } from '../blocks/source.js'
import { isPossible, resolveDate, usualOrder, type WrittenDate } from '../heading/dates.js'
import { dateBelow, isPendingBelow } from '../heading/first-line.js'
import type { VersionHeading } from '../heading/heading.js'
import type { OutlineEntry } from '../outline/entries.js'
import { warning, type Warning } from '../outline/warning.js'
import type { Release } from './changelog.js'
import { readEntry } from './entry.js'
import { byPackage } from './names.js'

const dateWarning = (date: WrittenDate, line: number): Warning =>
  isPossible(date)
    ? warning(
        'AmbiguousDate',
        line,
        `${quote(date.text)} could be day-first or month-first, and is left out. Write it as YYYY-MM-DD.`,
      )
    : warning('InvalidDate', line, `${quote(date.text)} is no day of the calendar. Correct it.`)

const repeatWarnings = (releases: ReadonlyArray<Release>): Warning[] => {
  const warnings: Warning[] = []
  let first: Release | undefined
  for (const release of [...releases].sort((a, b) => compareBuild(b.version, a.version))) {
    const { version, line } = release
    if (first && compareBuild(first.version, version) === 0) {
      const message = `${quote(version.original)} is already on line ${first.line}. Merge or renumber them.`
      warnings.push(warning('RepeatedVersion', line, message))
    } else first = release
  }
  return warnings
}

/**
 * Builds the release records and their warnings. It needs all releases at once, to learn whether
 * the file's dates put the day or the month first, and to find repeated versions.
 */
export const readReleases = (
  outlined: ReadonlyArray<OutlineEntry<VersionHeading>>,
  source: Source,
): { releases: Release[]; warnings: Warning[] } => {
  const entries = outlined.map((own) => {
    const entry = readEntry(own, source)
    return {
      entry,
      candidate: own.heading.candidate,
      written: own.heading.candidate.date ?? dateBelow(entry.notes),
    }
  })
  const order = usualOrder(entries.map(({ written }) => written))
  const warnings: Warning[] = []
  const releases = entries.map(({ entry, candidate, written }) => {
    const { version, name, label, yanked } = candidate
    const date = written && resolveDate(written, order)
    if (written && !date) warnings.push(dateWarning(written, entry.line))
    return Object.freeze({
      version,
      name: optional(name),
      label: optional(label || undefined),
      date: optional(date),
      yanked,
      pending: candidate.pending || (!written && isPendingBelow(entry.notes)),
      // Listing the entry's fields is faster than spreading them.
      url: entry.url,
      line: entry.line,
      level: entry.level,
      changes: entry.changes,
      sections: entry.sections,
      freeformText: entry.freeformText,
      notes: entry.notes,
    })
  })
  return { releases, warnings: warnings.concat(byPackage(releases).flatMap(repeatWarnings)) }
}
