// Stored JSON holds the text of a section only as a part of the notes. Each section says on which
// line of the file its heading stood, so the text can be found again without a Markdown parser.
import { freezeList } from '../../support/list.js'
import type { Lines } from '../blocks/blocks.js'
import { markupAt } from '../blocks/forms/forms.js'
import { sourceOf, trimBlankLines, type Source } from '../blocks/source.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { Entry, Section } from './changelog.js'

/**
 * The lines of the heading whose text is on `line`. It may start with an overline, unless that line
 * is above `firstFree`, and so is the underline of the heading before it.
 */
const headingAt = (source: Source, line: number, firstFree: number): Lines | undefined => {
  if (line > firstFree && markupAt(source, line - 1)?.height === 3)
    return { start: line - 1, end: line + 2 }
  const markup = line >= firstFree ? markupAt(source, line) : undefined
  return markup && markup.height < 3 ? { start: line, end: line + markup.height } : undefined
}

/** The headings of all sections, if the notes start at line `offset` of the file and each is in its place. */
const headingsAt = (
  source: Source,
  sections: ReadonlyArray<Section>,
  offset: number,
): Lines[] | undefined => {
  const headings: Lines[] = []
  for (const { line } of sections) {
    const heading = headingAt(source, line - offset, headings.at(-1)?.end ?? 0)
    if (!heading) return undefined
    headings.push(heading)
  }
  return headings
}

/** Whether a line has all the words of a title, between which it may have links or other markup. */
const hasTitle = (line: string, title: string): boolean => {
  const written = wordsOf(line)
  return wordsOf(title)
    .split(' ')
    .every((word) => written.includes(word))
}

const FENCE = /^ {0,3}```/

/** The lines within code fences and comments, roughly. It only has to break a tie between two places. */
const hiddenLinesOf = (source: Source): Set<number> => {
  const hidden = new Set<number>()
  let isInCode = false
  let isInComment = false
  for (let line = 0; line < source.lineCount; line++) {
    const text = source.line(line)
    if (isInCode || isInComment) hidden.add(line)
    if (FENCE.test(text)) isInCode = !isInCode
    isInComment = (isInComment || text.startsWith('<!--')) && !text.includes('-->')
  }
  return hidden
}

/** How many of the places that fit are weighed. A real entry has one, or two with a heading in code. */
const MAX_PLACES = 10

/**
 * The notes start below the entry's heading, but have lost their first blank lines. So this tries each
 * number of lost lines, the smallest first. A line of code such as `# build` looks like a heading too,
 * so the best place is the one where the most headings have their title and stand outside code.
 */
const findHeadings = (entry: Entry, first: Section, source: Source): Lines[] | undefined => {
  const places: Array<{ offset: number; headings: Lines[] }> = []
  // An entry that a program has built may not know its own line.
  const distance = first.line > entry.line ? first.line - entry.line : Infinity
  const lastPossible = Math.min(distance, source.lineCount) - 1
  for (let line = lastPossible; line >= 0 && places.length < MAX_PLACES; line--) {
    const offset = first.line - line
    const headings = headingsAt(source, entry.sections, offset)
    if (headings) places.push({ offset, headings })
  }
  if (places.length < 2) return places[0]?.headings

  const hidden = hiddenLinesOf(source)
  const scores = places.map(({ offset }) => {
    const visible = entry.sections.filter(({ line }) => !hidden.has(line - offset))
    const titled = entry.sections.filter(({ line, title }) =>
      hasTitle(source.line(line - offset), title),
    )
    return visible.length + titled.length
  })
  return places[scores.indexOf(Math.max(...scores))]?.headings
}

/** The sections of an entry, each with its text. The text is empty where the notes lack the headings. */
export const sectionsWithText = (entry: Entry): ReadonlyArray<Section> => {
  const { notes, sections } = entry
  if (!sections[0]) return sections
  const source = sourceOf(notes)
  const headings = findHeadings(entry, sections[0], source) ?? []
  return freezeList(
    sections.map((section, index) => {
      const start = headings[index]?.end ?? source.lineCount
      const end = headings[index + 1]?.start ?? source.lineCount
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
