// The blocks that a changelog in any format is reduced to: headings, list items, and hidden lines
// such as code and comments. Later stages also read the source text, for the notes and for releases
// that are written without heading markup.
import type { Source } from './source.js'

/** A range of lines, counted from 0. It includes `start` and excludes `end`. */
export interface Lines {
  readonly start: number
  readonly end: number
}

export interface HeadingBlock extends Lines {
  /** The line of the heading's text. It is one below `start` if the heading has an overline. */
  readonly line: number
  readonly level: number
  /** The heading's text, as inline Markdown. */
  readonly text: string
  /** The date part of the signature line that ends a release in debian/changelog. */
  readonly signature: string | undefined
  /** The outermost list items up to the next heading. */
  readonly items: ReadonlyArray<Lines>
}

/**
 * A line without heading markup that may still start a release, such as `1.2 (March 2024)`. It
 * becomes a heading only if a later stage decides that it starts a release or Unreleased.
 */
export interface LooseLine {
  readonly line: number
  readonly text: string
  /** A key that is equal for lines with the same indentation and the same kind of bullet. */
  readonly style: string
  /**
   * What the line is by its markup: running text, a list item (`change`), or a `#` heading inside a
   * code block (`code`). A line in a code block never becomes a release.
   */
  readonly usually: 'text' | 'change' | 'code'
  /** Whether the line starts something new, and does not just continue the text above it. */
  readonly standsApart: boolean
  readonly followsBlank: boolean
  /** Whether Markdown reads the line as more text of the list item right above it. */
  readonly continuesItem: boolean
  /** The next line that is not blank, which may hold the release's date. */
  readonly below: string
  /**
   * What follows the line: a list or indented text that belongs to it (`list`), other text, a
   * heading, or the end of the file (`nothing`).
   */
  readonly next: 'list' | 'text' | 'heading' | 'nothing'
}

/** Lines in which no heading counts: a code block, an HTML comment or front matter. */
export interface Hidden extends Lines {
  readonly isCode: boolean
}

/**
 * Gives a function that finds the hidden block around a line, if there is one. The function only
 * moves forward, so call it with the lines in ascending order.
 */
export const hiddenFinder = (
  hidden: ReadonlyArray<Hidden>,
): ((line: number) => Hidden | undefined) => {
  let next = 0
  return (line) => {
    while ((hidden[next]?.end ?? Infinity) <= line) next++
    const block = hidden[next]
    return block && block.start <= line ? block : undefined
  }
}

export interface Blocks {
  readonly source: Source
  readonly headings: ReadonlyArray<HeadingBlock>
  readonly hidden: ReadonlyArray<Hidden>
  /**
   * The line where the link definitions at the end of the file start, or else where the text ends.
   */
  readonly end: number
  /** The first line of a code block or comment that is never closed. */
  readonly unclosed: number | undefined
  /** The URL of each link definition, by its normalized label. */
  readonly links: ReadonlyMap<string, string>
}

/**
 * Limits memory use: reading a heading takes over a kilobyte, and a file of 16 MiB could hold eight
 * million headings.
 */
export const MAX_HEADINGS = 1_000_000
