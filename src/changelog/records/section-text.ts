// Recovers the text of the sections of an entry (a release or the Unreleased section). Stored JSON
// holds that text only as part of the entry's notes. Each section records the line of its heading
// in the original file, so its text can be found in the notes without a Markdown parser.
import { freezeList } from '../../support/list.js'
import type { Lines } from '../blocks/blocks.js'
import { markupAt } from '../blocks/forms/forms.js'
import { sourceOf, trimBlankLines, type Source } from '../blocks/source.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { Entry, Section } from './changelog.js'

/**
 * The lines of the heading whose text is on `line`, if there is such a heading. Lines above
 * `firstFree` belong to the previous heading, so its underline is not taken for an overline.
 */
const headingAt = (source: Source, line: number, firstFree: number): Lines | undefined => {
  if (line > firstFree && markupAt(source, line - 1)?.height === 3)
    return { start: line - 1, end: line + 2 }
  const markup = line >= firstFree ? markupAt(source, line) : undefined
  return markup && markup.height < 3 ? { start: line, end: line + markup.height } : undefined
}

/**
 * The lines of every section's heading, assuming that the notes start at line `offset` of the file.
 * Gives undefined if any section would then have no heading on its recorded line.
 */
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

/** Whether a line has all the words of a title. It may have links or other markup between them. */
const hasTitle = (line: string, title: string): boolean => {
  const written = wordsOf(line)
  return wordsOf(title)
    .split(' ')
    .every((word) => written.includes(word))
}

const FENCE = /^ {0,3}```/

/**
 * The lines inside code blocks and HTML comments. A rough answer is enough, because it only helps
 * to choose between offsets that fit equally well.
 */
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

/**
 * How many fitting offsets are compared. Real notes have one, or two if a code block contains
 * something like a heading.
 */
const MAX_PLACES = 10

/**
 * Finds the sections' headings in the notes. The notes have lost their leading blank lines, so
 * their offset in the file is unknown, and each possible offset is tried, the smallest first.
 * Several offsets may fit, because a line of code such as `# build` looks like a heading too. The
 * best offset is the one at which the most headings match their titles and are outside code.
 */
const findHeadings = (entry: Entry, first: Section, source: Source): Lines[] | undefined => {
  const places: Array<{ offset: number; headings: Lines[] }> = []
  // An entry that the caller has built by hand may not have a real line number.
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

/**
 * Gives an entry's sections with `text` filled in. The text is empty if the headings cannot be
 * found in the notes.
 */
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
