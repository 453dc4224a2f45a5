// The template of Unreleased is what waits there for changes to come: empty subheadings, placeholders
// and instructions in comments. It is no part of a release, so it stays under Unreleased.
import type { Blocks, Lines } from '../blocks/blocks.js'
import { BULLET } from '../blocks/bullets.js'
import { isBlank, isComment, type Source } from '../blocks/source.js'
import type { Heading } from '../heading/heading.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { OutlineEntry } from '../outline/entries.js'
import { isPlaceholder } from '../records/emptiness.js'

export interface Template {
  /** What stands below the fresh Unreleased heading. */
  readonly lines: ReadonlyArray<string>
  /** What the release goes without, blank lines included. */
  readonly removals: ReadonlyArray<Lines>
}

/** `<!-- prettier-ignore -->` acts on the lines around it, so it goes where they go. */
const DIRECTIVE = /^<!--\s*(?:[\w-]*lint|prettier|c?spell|vale|dprint|mdformat|alex)\b/i

/** A longer subheading with nothing below it is a change: `### Fix the crash on start`. */
const MAX_WORDS_IN_NAME = 3

const withoutBlankEnd = ({ start, end }: Lines, source: Source): Lines => {
  while (end > start + 1 && isBlank(source.line(end - 1))) end--
  return { start, end }
}

const isInstruction = (text: string): boolean => isComment(text) && !DIRECTIVE.test(text)

const endsParagraph = (line: number, end: number, source: Source): boolean =>
  line + 1 === end || isBlank(source.line(line + 1))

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
): Part => {
  const itemAt = new Map(heading.items.map((item) => [item.start, item]))
  const template: Lines[] = []
  let hasNotes = false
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
    if (keepsPlace || isInstruction(text)) template.push(lines)
    else [hasNotes, followsText] = [true, !itemAt.has(line)]
    line = lines.end - 1
  }
  return { heading, template, hasNotes }
}

const isOnlyName = ({ heading, template, hasNotes }: Part): boolean =>
  !hasNotes &&
  (heading.claim === 'section' ||
    template.length > 0 ||
    wordsOf(heading.title).split(' ').length <= MAX_WORDS_IN_NAME)

/** A piece of the template. A subheading that has notes too is needed in both places. */
interface Piece extends Lines {
  readonly isShared?: boolean
}

/** The pieces of the subheadings. It goes from the bottom up, as deeper ones decide about each. */
const piecesOf = (parts: ReadonlyArray<Part>): Piece[] => {
  const deeper: Array<{ level: number; hasNotes: boolean; hasTemplate: boolean }> = []
  return [...parts]
    .reverse()
    .map((part): Piece[] => {
      const { start, end, level } = part.heading
      let outer = deeper.length
      while ((deeper[outer - 1]?.level ?? 0) > level) outer--
      const within = deeper.splice(outer)
      const hasNotes = !isOnlyName(part) || within.some((sub) => sub.hasNotes)
      const hasTemplate =
        !hasNotes || part.template.length > 0 || within.some((sub) => sub.hasTemplate)
      deeper.push({ level, hasNotes, hasTemplate })
      return hasTemplate ? [{ start, end, isShared: hasNotes }, ...part.template] : []
    })
    .reverse()
    .flat()
}

/** A run of pieces goes with the blank lines above it, unless the notes go on right below it. */
const removalsOf = (pieces: ReadonlyArray<Lines>, source: Source): Lines[] => {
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

export const templateOf = (
  { heading, subheadings, end }: OutlineEntry,
  { hidden, source }: Blocks,
): Template => {
  const hiddenAt = new Map(hidden.map((block) => [block.start, block]))
  const [top, ...parts] = [heading, ...subheadings].map((own, index) =>
    partOf(own, subheadings[index]?.start ?? end, hiddenAt, source),
  )
  const pieces: Piece[] = [...(top?.template ?? []), ...piecesOf(parts)]
  return {
    lines: linesOf(pieces, heading.end, source),
    removals: removalsOf(
      pieces.filter(({ isShared }) => !isShared),
      source,
    ),
  }
}
