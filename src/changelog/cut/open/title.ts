// Recognizes the title of a document, which must never be released as an entry, even if it contains
// the text that the caller names.
import { BULLET } from '../../blocks/bullets.js'
import { skipBlankLines, type Source } from '../../blocks/source.js'
import type { Heading } from '../../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { DOCUMENT_TITLE, wordsOf } from '../../heading/vocabulary.js'
import type { Outline } from '../../outline/outline.js'

/**
 * Returns a test for the document's title, and for any heading that only encloses the releases, as
 * `Changelog` does in a README. Unlike a title, an entry is normally on the level of the releases.
 * If the first heading has level 1, it also needs a list before the first known entry to count as
 * an entry.
 */
export const titleTest = ({
  headings,
  releases,
  unreleased,
}: Outline): ((heading: Heading) => boolean) => {
  const entries = [...releases, ...(unreleased ? [unreleased] : [])].map(({ heading }) => heading)
  const entryLevel = entries.reduce((least, { level }) => Math.min(least, level), Infinity)
  const firstEntry = entries.reduce((first, { line }) => Math.min(first, line), Infinity)
  const hasOpeningList = headings.some(({ line, items }) => line < firstEntry && items.length > 0)
  return (heading) => {
    const { role, level, line, title, items } = heading
    if (role === 'release' || role === 'unreleased') return false
    if (DOCUMENT_TITLE.test(wordsOf(title.slice(0, MAX_HEADING_LENGTH)))) return true
    if (line > firstEntry) return false
    return heading === headings[0]
      ? level < entryLevel || (level === 1 && !hasOpeningList)
      : level < entryLevel && items.length === 0
  }
}

/** The line of the title in plain text: the first non-blank line, unless a list follows it. */
export const looseTitleLine = (source: Source): number | undefined => {
  const first = skipBlankLines(source, 0)
  return BULLET.test(source.line(skipBlankLines(source, first + 1))) ? undefined : first
}
