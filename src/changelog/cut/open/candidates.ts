// The headings that may start an open entry, which stand on the newer side of the releases that are out.
import { lineOf, type Heading } from '../../heading/heading.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { isOldestFirst } from '../../records/direction.js'
import { newestOut } from './pending.js'
import { titleTest } from './title.js'

/** Tests whether a line, from 0, is on the newer side of a release. Without one, every line is. */
export const newerThan = (
  { changelog }: Document,
  out: Release | undefined,
): ((line: number) => boolean) => {
  if (!out) return () => true
  return isOldestFirst(changelog) ? (line) => line >= out.line : (line) => line < out.line - 1
}

/**
 * The headings on the newer side of a package's published releases, other than the document's title,
 * the releases of other packages, and the subheadings of an entry.
 */
export const candidatesFor = (document: Document, own: ReadonlyArray<Release>): Heading[] => {
  const isNewer = newerThan(document, newestOut(own))
  const isTitle = titleTest(document.outline)
  const ownLines = new Set(own.map(({ line }) => line))
  let entryLevel = Infinity
  return document.outline.headings.filter((heading) => {
    const { role, level, line } = heading
    if (role === 'release' || role === 'unreleased') entryLevel = level
    if (!isNewer(line) || level > entryLevel) return false
    return role === 'release' ? ownLines.has(lineOf(heading)) : !isTitle(heading)
  })
}

/** The heading that a caller may have meant: the nearest one on the level of the releases. */
export const likelyEntry = (
  document: Document,
  own: ReadonlyArray<Release>,
): Heading | undefined => {
  const out = newestOut(own)
  const likely = candidatesFor(document, own).filter(
    ({ level, role }) => level === out?.level && role !== 'empty',
  )
  return isOldestFirst(document.changelog) ? likely[0] : likely.at(-1)
}
