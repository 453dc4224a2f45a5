// Reads headings that have an underline and perhaps an overline: Markdown's `===` and `---`, and
// the titles of reStructuredText, which calls such a line an "adornment".
import { BULLET } from '../bullets.js'
import { isBlank, type Source } from '../source.js'
import type { Form } from './form.js'

const ADORNMENT = /^ {0,3}(?:=+|--+|([~^"'+*#_.:`])\1\1+)(?=\s*$)/

const MARKDOWN_LEVELS: Readonly<Record<string, number>> = { '=': 1, '-': 2 }

/**
 * Lines that cannot be a title: a quote, a code fence, a link definition, a reStructuredText
 * directive, indented code or a blank line.
 */
const NO_TITLE = /^(?: {0,3}(?:>|```|~~~|\[[^\]]+\]: |\.\. )| {4}| {0,3}\t|\s*$)/

const FENCE = /^[~`]/

const NAMES_RELEASE = /\d\.\d|unreleased/i

/** A link in reStructuredText: `` `text <url>`_ `` or `` `text`_ ``. */
const LINK = /`([^`<>]{1,200})(?:<([^`<>]{1,999})>)?`__?/g

const withMarkdownLinks = (text: string): string =>
  text.replace(LINK, (_, label: string, url?: string) =>
    url ? `[${label.trim()}](${url})` : label,
  )

const adornmentOf = (line: string): string | undefined => ADORNMENT.exec(line)?.[0].trim()

/**
 * Whether an adornment is long enough for its title. In Markdown, `***` is a horizontal rule and
 * `~~~` is a code fence, so the adornment must be as long as the title, as reStructuredText
 * requires. Five characters are enough if the title names a release, as authors are careless there.
 */
const covers = (adornment: string, text: string): boolean =>
  adornment.length >= text.length || (adornment.length > 4 && NAMES_RELEASE.test(text))

/** How far to search for a closing fence. Longer code blocks are rare. */
const MAX_CODE_LINES = 500

const STARTS_AS_TITLE = /^[\p{L}\p{N}`]/u

/** Whether the tildes or backticks on this line belong to a title, as its underline or overline. */
const adornsTitle = (source: Source, index: number): boolean => {
  const adornment = source.line(index).trim()
  const text = source.line(index - 1).trimEnd()
  if (text === '') return source.line(index + 2).trim() === adornment
  const standsApart = isBlank(source.line(index - 2)) || text.length === adornment.length
  return standsApart && STARTS_AS_TITLE.test(text) && covers(adornment, text)
}

/**
 * Whether the line at `index` opens a code block instead of underlining the text above it. Three
 * backticks always open one, unless that text names a release. Otherwise a fence opens a block if
 * the next line is not blank, and the next fence is identical and is not part of a title.
 */
const opensCode = (fence: string, index: number, source: Source): boolean => {
  if (fence === '```' && !NAMES_RELEASE.test(source.line(index - 1))) return true
  if (!FENCE.test(fence) || isBlank(source.line(index + 1))) return false
  const last = Math.min(index + MAX_CODE_LINES, source.lineCount)
  for (let line = index + 1; line < last; line++) {
    const text = source.line(line).trim()
    if (text.startsWith(fence.slice(0, 3))) return text === fence && !adornsTitle(source, line)
  }
  return false
}

export const underlined: Form = (line, index, source) => {
  const below = adornmentOf(source.line(index + 1))
  if (!below || NO_TITLE.test(line) || BULLET.test(line)) return undefined
  const style = below.charAt(0)
  const level = MARKDOWN_LEVELS[style]
  return level || (covers(below, line.trim()) && !opensCode(below, index + 1, source))
    ? { text: withMarkdownLinks(line), height: 2, level, style }
    : undefined
}

export const overlined: Form = (line, index, source) => {
  const above = adornmentOf(line)
  if (!above || adornmentOf(source.line(index + 2)) !== above) return undefined
  const text = source.line(index + 1).trim()
  // Tildes or backticks around a single line are a code block, unless that line names a release and
  // there is a blank line above the overline.
  const isCode =
    FENCE.test(above) && (!NAMES_RELEASE.test(text) || !isBlank(source.line(index - 1)))
  if (isCode || !covers(above, text) || text.startsWith('#') || BULLET.test(text)) return undefined
  // Authors use overlines inconsistently, so a title has the same style with or without one.
  const style = above.charAt(0)
  return { text: withMarkdownLinks(text), height: 3, level: MARKDOWN_LEVELS[style], style }
}
