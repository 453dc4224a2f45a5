// What a document is reduced to, whatever its form: its headings, its list items and what is hidden.
// Later stages read the source too, for the text of the notes and for lines with no mark of their own.
import type { Source } from './source.js'

/** Lines from `start` up to `end`, counted from 0. */
export interface Lines {
  readonly start: number
  readonly end: number
}

export interface HeadingBlock extends Lines {
  /** Where its text is: below `start` if it has an overline. */
  readonly line: number
  readonly level: number
  /** As inline Markdown. */
  readonly text: string
  /** The line that signs off its entry with a date, in a form that has one. */
  readonly signature: string | undefined
  /** The outermost list items up to the next heading. */
  readonly items: ReadonlyArray<Lines>
}

/** A line with no mark of a heading, which is one only if it turns out to start a release. */
export interface LooseLine {
  readonly line: number
  readonly text: string
  /** The same for lines that are set alike. */
  readonly style: string
  /** What such a line is as a rule: running text, a change, or code, which is never a release. */
  readonly usually: 'text' | 'change' | 'code'
  /** Whether it is more than a line within a paragraph. */
  readonly standsApart: boolean
  readonly followsBlank: boolean
  /** Whether Markdown takes it for more text of the list item right above it. */
  readonly continuesItem: boolean
  /** The next line that is not blank, where the date may be. */
  readonly below: string
  /** What comes next: its own list or indented text, other text, a heading, or the end. */
  readonly next: 'list' | 'text' | 'heading' | 'nothing'
}

/** A code block, a comment or front matter. */
export interface Hidden extends Lines {
  readonly isCode: boolean
}

/** Gives the block that hides a line, if any. Ask for the lines from the top down. */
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
  /** Where the closing link definitions start, or else the number of lines. */
  readonly end: number
  /** The start of a fence or comment that is never closed. */
  readonly unclosed: number | undefined
  /** The URL of each link definition, by its normalized label. */
  readonly links: ReadonlyMap<string, string>
}

/** A heading takes over a kilobyte to read, and 16 MiB could hold eight million. */
export const MAX_HEADINGS = 1_000_000
