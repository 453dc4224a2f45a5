import { freezeList } from '../../support/list.js'
import { readBlocks } from '../blocks/read-blocks.js'
import { sourceOf } from '../blocks/source.js'
import { readInline } from '../heading/inline.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { Entry, Section } from './changelog.js'
import { trimBlankLines } from './entry.js'

/** The sections with their text, which stored JSON holds only as part of the notes. */
export const sectionsWithText = ({ notes, sections }: Entry): ReadonlyArray<Section> => {
  const first = sections[0]
  if (!first) return sections
  // The blank line keeps a rule at the start from reading as front matter.
  const { headings, links, source } = readBlocks(sourceOf(`\n${notes}`))
  const byLine = new Map(headings.map((heading) => [heading.line, heading]))
  // The notes have lost their first blank lines, so this finds how far they are shifted.
  // A heading with no words starts no section.
  const shift = headings
    .filter(({ text }) => wordsOf(readInline(text, links).text) !== '')
    .map((heading) => first.line - heading.line)
    .find((distance) => sections.every((section) => byLine.has(section.line - distance)))
  const found = sections.map(({ line }) => byLine.get(line - (shift ?? Infinity)))
  return freezeList(
    sections.map((section, index) => {
      const start = found[index]?.end ?? source.lineCount
      const end = found[index + 1]?.start ?? source.lineCount
      return Object.freeze({ ...section, text: trimBlankLines(source.slice(start, end)) })
    }),
  )
}

/**
 * Gives the text below a subheading of a release as it was written, up to the next subheading.
 *
 * @example release.sections.map((section) => sectionText(section)(release))
 */
export const sectionText =
  (section: Section) =>
  (entry: Entry): string =>
    section.text ?? sectionsWithText(entry).find(({ line }) => line === section.line)?.text ?? ''
