// The title of a document is never an entry, whatever words it has.
import { BULLET } from '../../blocks/bullets.js'
import { skipBlankLines, type Source } from '../../blocks/source.js'
import type { Heading } from '../../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { DOCUMENT_TITLE, wordsOf } from '../../heading/vocabulary.js'
import type { Outline } from '../../outline/outline.js'

/**
 * Tells the title, and any heading that only encloses the releases, as `Changelog` does in a README.
 * An entry stands on the level of the releases, and on the top level it has changes of its own.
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

/** In plain text, the title is the first line, unless a list follows it. */
export const looseTitleLine = (source: Source): number | undefined => {
  const first = skipBlankLines(source, 0)
  return BULLET.test(source.line(skipBlankLines(source, first + 1))) ? undefined : first
}
