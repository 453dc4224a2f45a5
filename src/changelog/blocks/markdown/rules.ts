// Our block rules for markdown-it, which finds the lists, the fences and the link definitions.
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
  /** The loose lines that have turned out to be headings. */
  readonly promoted: ReadonlyMap<number, Markup>
  /** Takes each heading, and says whether to go on. */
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

/** Hyphens under an item's wrapped text are a rule, unless that text looks like a release. */
const NAMES_RELEASE = /\d|unreleased/i

/** Perl's `[BUG FIXES]` */
const GROUP = /^\s+\[[\w ]+\]\s*$/

/** Ends a list item at a line that is indented less, and plainly starts something else. */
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

/** Passes over the lines up to the first that `closes`, from `first` on. */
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

/** Only other tags may stand before it, and no sentence after it: `<script> tags are removed`. */
const HIDING_TAG =
  /^(?:<[^<>!]{1,200}> ?){0,9}?(?:<!--|<(pre|script|style|textarea)(?!> [a-z]+ [a-z])(?:[\s>]|$))/i

/** A comment or `<pre>` hides all up to its end. One that a sentence only mentions hides nothing. */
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

/** Outside lists, text goes a line at a time, so that it hides no heading or bullet after it. */
export const textLine: Rule = (state, line) => state.level === 0 && skipLine(state, line)

/** So does indented text, which markdown-it would take for code, with all the bullets below it. */
export const indentedText: Rule = (state, line) =>
  isTopLevel(state) && indentOf(state, line) >= 4 && skipLine(state, line)

/** Past its own limit of 100, markdown-it would drop the rest of the document. */
const MAX_DEPTH = 40

/** Takes a line that is nested very deeply as plain text. */
export const tooDeep: Rule = (state, line) => state.level >= MAX_DEPTH && skipLine(state, line)

/** The text of most items starts with a letter. That can only be a paragraph, so no other rule is tried. */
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
