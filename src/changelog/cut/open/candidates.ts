// Finds the headings that could be released. They are on the newer side of the published releases,
// which is above them unless the changelog lists its oldest release first.
import { lineOf, type Heading } from '../../heading/heading.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { isOldestFirst } from '../../records/direction.js'
import { newestOut } from './pending.js'
import { titleTest } from './title.js'

/**
 * Returns a test of whether a line, counted from 0, is on the newer side of the release `out`. If
 * there is no such release, every line passes.
 */
export const newerThan = (
  { changelog }: Document,
  out: Release | undefined,
): ((line: number) => boolean) => {
  if (!out) return () => true
  return isOldestFirst(changelog) ? (line) => line >= out.line : (line) => line < out.line - 1
}

/**
 * The headings on the newer side of one package's published releases. `own` holds all releases of
 * that package. The document's title, other packages' releases and the subheadings of an entry are
 * left out.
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

/**
 * The heading that the caller most likely meant to release, for use in a message. Of the candidates
 * with the same heading level as the newest published release, it is the one nearest to that
 * release.
 */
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
