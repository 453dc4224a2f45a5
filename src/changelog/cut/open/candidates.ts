// The headings that may start an open entry, which stand on the newer side of the releases that are out.
import type { Heading } from '../../heading/heading.js'
import { DOCUMENT_TITLE, wordsOf } from '../../heading/vocabulary.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { isOldestFirst } from '../../records/direction.js'

/** Tests whether a line, from 0, is on the newer side of a release. Without one, every line is. */
export const newerThan = (
  { changelog }: Document,
  out: Release | undefined,
): ((line: number) => boolean) => {
  if (!out) return () => true
  return isOldestFirst(changelog) ? (line) => line >= out.line : (line) => line < out.line - 1
}

/** The headings there that are no subheadings of an entry. */
export const headingsBefore = (document: Document, out: Release | undefined): Heading[] => {
  const isNewer = newerThan(document, out)
  let entryLevel = Infinity
  return document.outline.headings.filter(({ role, level, line }) => {
    const isEntry = role === 'release' || role === 'unreleased'
    if (isEntry) entryLevel = level
    return isNewer(line) && (isEntry || level <= entryLevel)
  })
}

/** The heading that a caller may have meant: the nearest one on the level of the releases. */
export const likelyEntry = (document: Document, out: Release | undefined): Heading | undefined => {
  const likely = headingsBefore(document, out).filter(
    ({ level, title, role }) =>
      level === out?.level &&
      role !== 'empty' &&
      !DOCUMENT_TITLE.test(wordsOf(title.slice(0, 200))),
  )
  return isOldestFirst(document.changelog) ? likely[0] : likely.at(-1)
}
