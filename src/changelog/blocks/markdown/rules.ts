// The block rules that we add to markdown-it. Its built-in rules still find the lists, the code
// fences and the link definitions.
import type { StateBlock } from 'markdown-it'
import { isAsciiLetter } from '../../../parse/characters.js'
import { BULLET } from '../bullets.js'
import type { Markup } from '../forms/form.js'
import { markupAt } from '../forms/forms.js'
import type { Source } from '../source.js'

type Rule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean

/** What the rules get as markdown-it's `env`. */
export type Context = {
  readonly source: Source
  /** The lines without heading markup that must be read as headings, by line number. */
  readonly promoted: ReadonlyMap<number, Markup>
  /** Receives each heading, and returns false to stop the parser. */
  readonly addHeading: (line: number, markup: Markup) => boolean
}

const contextOf = (state: StateBlock): Context => state.env as Context

const indentOf = (state: StateBlock, line: number): number => state.sCount[line] ?? 0

export const isTopLevel = (state: StateBlock): boolean => state.level === 0 && state.blkIndent === 0

export const heading: Rule = (state, line) => {
  const { source, promoted, addHeading } = contextOf(state)
  const markup = promoted.get(line) ?? (isTopLevel(state) ? markupAt(source, line) : undefined)
  if (markup) state.line = addHeading(line, markup) ? line + markup.height : state.lineMax
  return markup !== undefined
}

const QUOTE_OR_DEFINITION = /^(?:>|\[[^\]]+\]: )/

/**
 * Text that may name a release. Hyphens under a list item's wrapped text are an underline only if
 * that text matches, and are otherwise a horizontal rule.
 */
const NAMES_RELEASE = /\d|unreleased/i

/** The title of a group of changes in Perl's `Changes` files, such as an indented `[BUG FIXES]`. */
const GROUP = /^\s+\[[\w ]+\]\s*$/

/**
 * Ends a list item at a less indented line that starts a heading, a group of changes, a quote or a
 * link definition. Markdown could otherwise read that line as more text of the item.
 */
export const endOfItem: Rule = (state, line, _, silent) => {
  const { source, promoted } = contextOf(state)
  if (!silent || indentOf(state, line) >= state.blkIndent) return false
  if (indentOf(state, line) > 0) return GROUP.test(source.line(line))
  const markup = promoted.get(line) ?? markupAt(source, line)
  return markup
    ? markup.style !== '-' || NAMES_RELEASE.test(markup.text)
    : QUOTE_OR_DEFINITION.test(source.line(line))
}

/** Bullets that are indented by four spaces or a tab are a list, not code. */
export const indentedList: Rule = (state, line, endLine) => {
  const { source } = contextOf(state)
  if (!isTopLevel(state) || indentOf(state, line) < 4 || !BULLET.test(source.line(line)))
    return false
  state.blkIndent = indentOf(state, line)
  state.md.block.tokenize(state, line, endLine)
  state.blkIndent = 0
  return true
}

/**
 * Skips a hidden block, such as a comment, that starts at `line`. The block ends at the first line,
 * from `first` on, for which `closes` is true.
 */
const hide = (
  state: StateBlock,
  line: number,
  first: number,
  closes: (text: string) => boolean,
): true => {
  const { source } = contextOf(state)
  let last = first
  while (last < state.lineMax && !closes(source.line(last))) last++
  state.line = Math.min(last + 1, state.lineMax)
  state.push(last < state.lineMax ? 'hidden' : 'unclosed', '', 0).map = [line, state.line]
  return true
}

/**
 * The start of an HTML comment, or of an element such as `<pre>` whose content is not Markdown.
 * Only other tags may come before it. A tag that starts a sentence does not match, as in
 * `<script> tags are removed`.
 */
const HIDING_TAG =
  /^(?:<[^<>!]{1,200}> ?){0,9}?(?:<!--|<(pre|script|style|textarea)(?!> [a-z]+ [a-z])(?:[\s>]|$))/i

/** Skips an HTML comment or an element such as `<pre>`, so that no heading inside it counts. */
export const hiddenHtml: Rule = (state, line) => {
  if (!isTopLevel(state)) return false
  const opener = HIDING_TAG.exec(contextOf(state).source.line(line).trimStart())
  if (!opener) return false
  const closer = opener[1] ? `</${opener[1].toLowerCase()}>` : '-->'
  return hide(state, line, line, (later) => later.toLowerCase().includes(closer))
}

const LISTING_TYPE = /^\[(?:source|listing|literal)\b/
const LISTING_DELIMITER = /^(?:-{4,}|\.{4,})$/

/** AsciiDoc's code block: `[source]`, and the code between two lines of hyphens or dots. */
export const listing: Rule = (state, line) => {
  const { source } = contextOf(state)
  if (!isTopLevel(state) || !LISTING_TYPE.test(source.line(line))) return false
  const delimiter = source.line(line + 1)
  return (
    LISTING_DELIMITER.test(delimiter) && hide(state, line, line + 2, (text) => text === delimiter)
  )
}

const skipLine = (state: StateBlock, line: number): true => {
  state.line = line + 1
  return true
}

/**
 * Consumes text outside lists one line at a time, so that a paragraph cannot swallow a heading or a
 * bullet on the next line.
 */
export const textLine: Rule = (state, line) => state.level === 0 && skipLine(state, line)

/**
 * Consumes indented text one line at a time. markdown-it would read it as a code block, which would
 * swallow the indented bullets below it.
 */
export const indentedText: Rule = (state, line) =>
  isTopLevel(state) && indentOf(state, line) >= 4 && skipLine(state, line)

/** Stays below markdown-it's nesting limit of 100, at which it drops the rest of the document. */
const MAX_DEPTH = 40

/** Takes a line that is nested very deeply as plain text. */
export const tooDeep: Rule = (state, line) => state.level >= MAX_DEPTH && skipLine(state, line)

/**
 * A fast path for list items whose text starts with a letter, as most do. Such text can only be a
 * paragraph, so no other rule needs to be tried.
 */
export const itemText =
  (paragraph: Rule): Rule =>
  (state, line, endLine, silent) => {
    const first = state.src.charCodeAt((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0))
    const isPlain =
      state.level > 0 &&
      isAsciiLetter(first) &&
      indentOf(state, line) - state.blkIndent < 4 &&
      !contextOf(state).promoted.has(line)
    return isPlain && paragraph(state, line, endLine, silent)
  }
