// The template of Unreleased is what waits there for changes to come: empty subheadings, placeholders
// and instructions in comments. It is no part of a release, so it stays under Unreleased.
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
  /** What stands below the fresh Unreleased heading. */
  readonly lines: ReadonlyArray<string>
  /** What the release goes without, blank lines included. */
  readonly removals: ReadonlyArray<Lines>
  /** Whether a subheading with nothing below it is a change, as `### Drop Node 16` is. */
  readonly hasChangeAsHeading: boolean
}

export const NO_TEMPLATE: Template = { lines: [], removals: [], hasChangeAsHeading: false }

/** Whether an entry has more than its template. */
export const hasChanges = (entry: Entry, template: Template): boolean =>
  !hasNothingToRelease(entry) || template.hasChangeAsHeading

/** `<!-- prettier-ignore -->` acts on the lines around it, so it goes where they go. */
const DIRECTIVE = /^<!--\s*(?:[\w-]*lint|prettier|c?spell|vale|dprint|mdformat|alex)\b/i

/** A longer subheading only happens to end as a section's name does: `### Speed up the build system`. */
const MAX_WORDS_IN_NAME = 3

/** `Fixed bugs` is a name, where `Fix docs` is a change. */
const PARTICIPLE_AND_NOUN = /^\S+ed \S+$/

const withoutBlankEnd = ({ start, end }: Lines, source: Source): Lines => {
  while (isBlank(source.line(end - 1))) end--
  return { start, end }
}

const isInstruction = (text: string): boolean => isComment(text) && !DIRECTIVE.test(text)

const endsParagraph = (line: number, end: number, source: Source): boolean =>
  line + 1 === end || isBlank(source.line(line + 1))

const ONE_WORD = /^\S+$/

/** What lies below one heading, up to the next. */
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

export const usualNames = (releases: ReadonlyArray<Release>): Set<string> =>
  new Set(releases.flatMap(({ sections }) => sections.map(({ title }) => wordsOf(title))))

/** Whether a subheading surely names a kind of change. `usual` has those of the earlier releases. */
export const isName = ({ title, claim }: Heading, usual: ReadonlySet<string>): boolean => {
  const words = wordsOf(title)
  const count = words.split(' ').length
  if (count === 1 || usual.has(words)) return true
  const isChange = CHANGE_VERB.test(words) && !PARTICIPLE_AND_NOUN.test(words)
  return claim === 'section' && count <= MAX_WORDS_IN_NAME && !isChange
}

/** The subheadings that have nothing at all below them, and are no names. In doubt, they are released. */
const changesAmong = (parts: ReadonlyArray<Part>, usual: ReadonlySet<string>): Part[] =>
  parts.filter(
    ({ heading, template, hasNotes }, index) =>
      !hasNotes &&
      template.length === 0 &&
      (parts[index + 1]?.heading.level ?? 0) <= heading.level &&
      !isName(heading, usual),
  )

/** A piece of the template. A subheading that has notes too is needed in both places. */
interface Piece extends Lines {
  readonly isShared?: boolean
}

/** The pieces of the subheadings. It goes from the bottom up, as deeper ones decide about each. */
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

/** A run of pieces goes with the blank lines above it, unless the notes go on right below it. */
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

/** Two pieces have a blank line between them if either had one on that side. */
const linesOf = (pieces: ReadonlyArray<Lines>, top: number, source: Source): string[] =>
  pieces.flatMap(({ start, end }, index) => {
    const above = pieces[index - 1]?.end ?? top
    const lines = Array.from({ length: end - start }, (_, offset) => source.line(start + offset))
    return isBlank(source.line(above)) || isBlank(source.line(start - 1)) ? ['', ...lines] : lines
  })

/** The line below a heading that says no more than "not out yet", if it has one. */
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

/** `recent` has the releases whose subheadings are the usual ones. */
export const hasUnreleasedChanges = (
  { changelog, outline }: Document,
  recent: ReadonlyArray<Release> = [],
): boolean => {
  const entry = unwrap(changelog.unreleased)
  if (!entry || !outline.unreleased) return false
  return hasChanges(entry, templateOf(outline.unreleased, outline.blocks, recent))
}
