// Separates the template of an entry from its notes. The template is what waits for future changes:
// empty subheadings, placeholders such as `- None`, and instructions in comments. It is not part of
// a release, so it stays under Unreleased.
import { unwrap } from '../../../support/result.js'
import type { Blocks, Lines } from '../../blocks/blocks.js'
import { BULLET } from '../../blocks/bullets.js'
import { isBlank, isComment, skipBlankLines, type Source } from '../../blocks/source.js'
import { isMarkLine } from '../../heading/first-line.js'
import type { Heading } from '../../heading/heading.js'
import { CHANGE_VERB, wordsOf } from '../../heading/vocabulary.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Document } from '../../parse-changelog.js'
import type { Entry, Release } from '../../records/changelog.js'
import { hasNothingToRelease, isPlaceholder } from '../../records/emptiness.js'

export interface Template {
  /** The lines to write below the Unreleased heading after the cut. */
  readonly lines: ReadonlyArray<string>
  /** The line ranges to remove from the release, including the blank lines that go with them. */
  readonly removals: ReadonlyArray<Lines>
  /** Whether the entry has an empty subheading that is itself a change: `### Drop Node 16`. */
  readonly hasChangeAsHeading: boolean
}

export const NO_TEMPLATE: Template = { lines: [], removals: [], hasChangeAsHeading: false }

/** Whether an entry has more than its template. */
export const hasChanges = (entry: Entry, template: Template): boolean =>
  !hasNothingToRelease(entry) || template.hasChangeAsHeading

/**
 * A comment for a tool, such as `<!-- prettier-ignore -->`. It acts on the lines around it, so it
 * stays with the notes and is not part of the template.
 */
const DIRECTIVE = /^<!--\s*(?:[\w-]*lint|prettier|c?spell|vale|dprint|mdformat|alex)\b/i

/**
 * The most words that a section name may have. A longer subheading only happens to end like a
 * section name, as `### Speed up the build system` does.
 */
const MAX_WORDS_IN_NAME = 3

/** Tells a section name such as `Fixed bugs` from a change such as `Fix docs`. */
const PARTICIPLE_AND_NOUN = /^\S+ed \S+$/

const withoutBlankEnd = ({ start, end }: Lines, source: Source): Lines => {
  while (isBlank(source.line(end - 1))) end--
  return { start, end }
}

const isInstruction = (text: string): boolean => isComment(text) && !DIRECTIVE.test(text)

const endsParagraph = (line: number, end: number, source: Source): boolean =>
  line + 1 === end || isBlank(source.line(line + 1))

const ONE_WORD = /^\S+$/

/** One heading and the lines below it, up to the next heading of any level. */
interface Part {
  readonly heading: Heading
  readonly template: ReadonlyArray<Lines>
  readonly hasNotes: boolean
}

const partOf = (
  heading: Heading,
  end: number,
  hiddenAt: ReadonlyMap<number, Lines>,
  source: Source,
  markLine: number | undefined,
): Part => {
  const itemAt = new Map(heading.items.map((item) => [item.start, item]))
  const template: Lines[] = []
  const loneWords = new Set<Lines>()
  let hasNotes = false
  let hasItems = false
  // In `Breaking changes:` and then `None.`, the placeholder is the answer to the text above it.
  let followsText = false
  for (let line = heading.end; line < end; line++) {
    if (isBlank(source.line(line))) continue
    const block = itemAt.get(line) ?? hiddenAt.get(line)
    const lines = withoutBlankEnd(
      { start: line, end: Math.min(block?.end ?? line + 1, end) },
      source,
    )
    const text = source.slice(lines.start, lines.end).trimEnd()
    const keepsPlace: boolean =
      !followsText &&
      (itemAt.has(line)
        ? isPlaceholder(text.replace(BULLET, ''))
        : !block && isPlaceholder(text) && wordsOf(text) !== '' && endsParagraph(line, end, source))
    if (keepsPlace || isInstruction(text) || line === markLine) template.push(lines)
    else [hasNotes, followsText] = [true, !itemAt.has(line)]
    if (itemAt.has(line) && ONE_WORD.test(wordsOf(text))) loneWords.add(lines)
    hasItems ||= itemAt.has(line) && !keepsPlace
    line = lines.end - 1
  }
  // Among real changes, `- placeholder` or `- empty` may be the name of something that has changed.
  return { heading, template: template.filter((it) => !hasItems || !loneWords.has(it)), hasNotes }
}

/** The subheadings that these releases use, in lower case and without punctuation. */
export const usualNames = (releases: ReadonlyArray<Release>): Set<string> =>
  new Set(releases.flatMap(({ sections }) => sections.map(({ title }) => wordsOf(title))))

/**
 * Whether a subheading clearly names a section, as `Added` does, rather than describing a change.
 * `usual` holds the subheadings of the earlier releases.
 */
export const isName = ({ title, claim }: Heading, usual: ReadonlySet<string>): boolean => {
  const words = wordsOf(title)
  const count = words.split(' ').length
  if (count === 1 || usual.has(words)) return true
  const isChange = CHANGE_VERB.test(words) && !PARTICIPLE_AND_NOUN.test(words)
  return claim === 'section' && count <= MAX_WORDS_IN_NAME && !isChange
}

/**
 * The parts whose subheading is itself a change: it has nothing below it, and is not clearly a
 * section name. A doubtful subheading is therefore released.
 */
const changesAmong = (parts: ReadonlyArray<Part>, usual: ReadonlySet<string>): Part[] =>
  parts.filter(
    ({ heading, template, hasNotes }, index) =>
      !hasNotes &&
      template.length === 0 &&
      (parts[index + 1]?.heading.level ?? 0) <= heading.level &&
      !isName(heading, usual),
  )

/**
 * A line range of the template. `isShared` marks a subheading that also has notes below it, and so
 * must appear both in the release and under Unreleased.
 */
interface Piece extends Lines {
  readonly isShared?: boolean
}

/**
 * The template pieces of the subheadings and their contents. The parts are visited from the bottom
 * up, because whether a subheading has notes or template lines depends on the deeper ones below it.
 */
const piecesOf = (parts: ReadonlyArray<Part>, changes: ReadonlySet<Part>): Piece[] => {
  const deeper: Array<{ level: number; hasNotes: boolean; hasTemplate: boolean }> = []
  return [...parts]
    .reverse()
    .map((part): Piece[] => {
      const { start, end, level } = part.heading
      let outer = deeper.length
      while ((deeper[outer - 1]?.level ?? 0) > level) outer--
      const within = deeper.splice(outer)
      const hasNotes = part.hasNotes || changes.has(part) || within.some((sub) => sub.hasNotes)
      const hasTemplate =
        !hasNotes || part.template.length > 0 || within.some((sub) => sub.hasTemplate)
      deeper.push({ level, hasNotes, hasTemplate })
      return hasTemplate ? [{ start, end, isShared: hasNotes }, ...part.template] : []
    })
    .reverse()
    .flat()
}

/**
 * The line ranges to delete in order to remove `pieces`. Adjacent pieces merge into one range. A
 * range includes the blank lines above it, unless text follows right below it.
 */
export const removalsOf = (pieces: ReadonlyArray<Lines>, source: Source): Lines[] => {
  const runs: Array<{ start: number; end: number; first: number }> = []
  for (const { start: first, end } of pieces) {
    let start = first
    while (isBlank(source.line(start - 1))) start--
    const last = runs.at(-1)
    if (last?.end === start) last.end = end
    else runs.push({ start, end, first })
  }
  return runs.map(({ start, end, first }) => ({
    start: isBlank(source.line(end)) ? start : first,
    end,
  }))
}

/**
 * The text of the pieces, which start below a heading that ends at line `top`. A blank line
 * separates two pieces if one followed the first or preceded the second.
 */
const linesOf = (pieces: ReadonlyArray<Lines>, top: number, source: Source): string[] =>
  pieces.flatMap(({ start, end }, index) => {
    const above = pieces[index - 1]?.end ?? top
    const lines = Array.from({ length: end - start }, (_, offset) => source.line(start + offset))
    return isBlank(source.line(above)) || isBlank(source.line(start - 1)) ? ['', ...lines] : lines
  })

/**
 * The number of the entry's first line of text, if that line only says that the entry is
 * unreleased, as `Released XXXX-XX-XX` does.
 */
export const markLineOf = ({ heading, end }: OutlineEntry, source: Source): number | undefined => {
  const line = skipBlankLines(source, heading.end, end)
  return line < end && isMarkLine(source.line(line)) ? line : undefined
}

export const templateOf = (
  entry: OutlineEntry,
  { hidden, source }: Blocks,
  recent: ReadonlyArray<Release>,
): Template => {
  const { heading, subheadings, end } = entry
  const hiddenAt = new Map(hidden.map((block) => [block.start, block]))
  const markLine = markLineOf(entry, source)
  const [top, ...parts] = [heading, ...subheadings].map((own, index) =>
    partOf(own, subheadings[index]?.start ?? end, hiddenAt, source, markLine),
  )
  const changes = new Set(changesAmong(parts, usualNames(recent)))
  const pieces: Piece[] = [...(top?.template ?? []), ...piecesOf(parts, changes)]
  return {
    lines: linesOf(pieces, heading.end, source),
    removals: removalsOf(
      pieces.filter(({ isShared }) => !isShared),
      source,
    ),
    hasChangeAsHeading: changes.size > 0,
  }
}

/**
 * Whether the Unreleased section has more than its template. Subheadings that the `recent` releases
 * use count as section names, not as changes.
 */
export const hasUnreleasedChanges = (
  { changelog, outline }: Document,
  recent: ReadonlyArray<Release> = [],
): boolean => {
  const entry = unwrap(changelog.unreleased)
  if (!entry || !outline.unreleased) return false
  return hasChanges(entry, templateOf(outline.unreleased, outline.blocks, recent))
}
