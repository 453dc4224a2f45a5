import { readBlocks } from '../blocks/read-blocks.js'
import { sourceOf } from '../blocks/source.js'
import type { Entry, Section } from './changelog.js'
import { trimBlankLines } from './entry.js'

/**
 * The text below a subheading of this release as it is written, up to the next subheading.
 *
 * @example release.sections.map((section) => sectionText(section)(release))
 */
export const sectionText =
  ({ line }: Section) =>
  ({ notes, sections }: Entry): string => {
    const { headings, source } = readBlocks(sourceOf(notes))
    const byLine = new Map(headings.map((heading) => [heading.line, heading]))
    // The notes have lost their first blank lines, so this finds how far they are shifted.
    const shift = headings
      .map((heading) => (sections[0]?.line ?? 0) - heading.line)
      .find((distance) => sections.every((section) => byLine.has(section.line - distance)))
    if (shift === undefined) return ''
    const next = sections.find((section) => section.line > line)
    const start = byLine.get(line - shift)?.end ?? source.lineCount
    const end = (next && byLine.get(next.line - shift)?.start) ?? source.lineCount
    return trimBlankLines(source.slice(start, end))
  }
