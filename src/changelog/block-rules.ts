// Block rules for markdown-it. Changelogs are older and looser than CommonMark, which would
// swallow many a heading and bullet that their authors can plainly see.
import type { StateBlock } from 'markdown-it'
import { findDate } from './dates.js'

type Rule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean

/** Past its own limit of 100, markdown-it would drop the rest of the document. */
const MAX_DEPTH = 40

const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line] ?? 0)

const indentOf = (state: StateBlock, line: number): number => state.sCount[line] ?? 0

export const isTopLevel = (state: StateBlock): boolean => state.level === 0 && state.blkIndent === 0

const pushHeading = (
  state: StateBlock,
  line: number,
  level: number,
  text: string,
  height: number,
): void => {
  state.line = line + height
  state.push('heading_open', `h${level}`, 1).map = [line, state.line]
  state.push('inline', '', 0).content = text.trim()
  state.push('heading_close', `h${level}`, -1)
}

/** `##1.2.3`, or a non-breaking space after the hashes. A line that starts with `#123` is text. */
const TIGHT_HEADING =
  /^(?:#{2,6}(?=[^#\t ])|#(?=[^\S\t ]|\[?(?:(?:v|version ?)?\d+\.\d|v\d|unreleased)))/i

const HTML_HEADING = /^<h([1-6])(?:\s[^>]*)?>(.*)<\/h\1>/i

/** The level that the next line gives this one by underlining it, or 0. */
const underlineLevel = (state: StateBlock, line: number): number => {
  const next = indentOf(state, line + 1) < 4 ? textOf(state, line + 1) : ''
  if (/^=+\s*$/.test(next)) return 1
  return /^--+\s*$/.test(next) ? 2 : 0
}

/** Ends the text of a list item at an unindented line that plainly starts something else. */
export const endOfItem: Rule = (state, line, _, silent) => {
  if (!silent || indentOf(state, line) > 0) return false
  const text = textOf(state, line)
  const underline = underlineLevel(state, line)
  const isHeading =
    underline === 1 || (underline === 2 && /\d|unreleased/i.test(text)) || TIGHT_HEADING.test(text)
  return isHeading || /^(?:>|\[[^\]]+\]: )/.test(text)
}

/** The headings that CommonMark lacks. */
export const looseHeading: Rule = (state, line) => {
  const text = isTopLevel(state) ? textOf(state, line) : ''
  const hashes = TIGHT_HEADING.exec(text)?.[0]
  const html = HTML_HEADING.exec(text)
  if (hashes)
    pushHeading(
      state,
      line,
      hashes.length,
      text.slice(hashes.length).replace(/(?<!#)#+\s*$/, ''),
      1,
    )
  else if (html) pushHeading(state, line, Number(html[1]), html[2] ?? '', 1)
  return Boolean(hashes ?? html)
}

/** Bullets that are indented by four spaces or a tab are a list, not code. */
export const indentedList: Rule = (state, line, endLine) => {
  if (
    !isTopLevel(state) ||
    indentOf(state, line) < 4 ||
    !/^(?:[-*+]|\d{1,9}[.)])[ \t]/.test(textOf(state, line))
  )
    return false
  state.blkIndent = indentOf(state, line)
  state.md.block.tokenize(state, line, endLine)
  state.blkIndent = 0
  return true
}

/** A comment or `<pre>` hides all up to its end, even where another tag stands before it. */
export const hiddenHtml: Rule = (state, line) => {
  const text = isTopLevel(state) ? textOf(state, line) : ''
  const opener = text.startsWith('<') && /<!--|<(pre|script|style|textarea)[\s>]/i.exec(`${text} `)
  if (!opener) return false
  const closer = opener[1] ? `</${opener[1].toLowerCase()}>` : '-->'
  let last = line
  while (last < state.lineMax && !textOf(state, last).toLowerCase().includes(closer)) last++
  state.line = Math.min(last + 1, state.lineMax)
  if (last === state.lineMax) state.push('unclosed', '', 0).map = [line, state.line]
  return true
}

/** `v6.8.0 - December 20, 2019`, in a changelog that has no headings for its releases. */
const isDatedVersion = (text: string): boolean =>
  text.length < 80 &&
  /^[*_[]{0,3}(?:version |v)?\d+\.\d/i.test(text) &&
  findDate(text) !== undefined

/**
 * Outside lists, text goes a line at a time. So only the last line of a paragraph can be
 * underlined, and a tag such as `</details>` does not hide the heading after it.
 */
export const textLine: Rule = (state, line) => {
  if (!isTopLevel(state)) return false
  const text = textOf(state, line)
  // The `heading` rule of markdown-it comes later.
  if (/^#{1,6}(?:[ \t]|$)/.test(text)) return false
  const level = text.startsWith('>') ? 0 : underlineLevel(state, line)
  if (level > 0) pushHeading(state, line, level, text, 2)
  else if (state.env.datedLines && isDatedVersion(text)) pushHeading(state, line, 2, text, 1)
  else state.line = line + 1
  return true
}

/**
 * The commonest block is an item of one line that starts with a letter. No other rule can claim it,
 * so this spares asking them all.
 */
export const shortItem: Rule = (state, line) => {
  const { src, bMarks, tShift } = state
  const first = src.charCodeAt((bMarks[line] ?? 0) + (tShift[line] ?? 0)) | 32
  if (state.level === 0 || first < 97 || first > 122) return false
  const next = bMarks[line + 1]
  if (!state.isEmpty(line + 1) && !src.startsWith('- ', next) && !src.startsWith('* ', next))
    return false
  state.line = line + 1
  return true
}

/** Takes a line that is nested very deeply as plain text. */
export const tooDeep: Rule = (state, line) => {
  if (state.level < MAX_DEPTH) return false
  state.line = line + 1
  return true
}
