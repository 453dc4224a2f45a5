// Finds the "loose lines": lines without heading markup that may start a release. They can be plain
// lines, as in Perl's `Changes` files, bold lines or list items. A later stage decides which of
// them are releases.
import { hiddenFinder, MAX_HEADINGS, type Blocks, type LooseLine } from './blocks.js'
import { BULLET } from './bullets.js'
import { isBlank, skipBlankLines, type Source } from './source.js'

/**
 * A line that has a version near its start, or a short line with a word such as `Unreleased`. The
 * version must come before any `<`, which may open an email address. A line that is indented by
 * four spaces or more belongs to the text above it.
 */
const MAY_BE_RELEASE =
  /^ {0,3}(?=\S)(?:[^<]{0,60}?(?:\d\.\d|\b(?:v|version |release |changes (?:in|with) )\d)|.{0,20}(?:released|\$NEXT)\b.{0,20}$)/i

/**
 * Text that starts with a version, with `Unreleased`, or with words such as `Changes in`. A list
 * item must start like this to be a release, because many ordinary changes mention a version.
 */
const ANNOUNCES =
  /^[*_[`]{0,3}(?:v?\d|unreleased|(?:\S{1,20} ){0,3}(?:version|release|changes|new) )/i

/**
 * Lines that are never a release: a quote, a table row, an HTML tag, a reStructuredText directive,
 * a link definition, a ticket such as `#12`, or a line of `git diff --stat`.
 */
const OTHER_BLOCK = /^\s*(?:[>|<]|\.\. |\[[^\]]*\]:|#\d|\S{1,200} {1,99}\| +\d+ [+-])/

/** The placeholder that Perl's Dist::Zilla writes for the next release. */
const NEXT_RELEASE = '{{$NEXT}}'

/** The HTML tags that may come before a release's title: bold text, or a collapsible section. */
const OPENING_TAGS = /^(?: ?<(?:details|summary|b|strong)>){1,4} ?/

const HASHES = /^#{1,6} /

/** The width of a line's indentation, in which a tab counts as four spaces. */
const indentOf = (text: string): number => {
  const length = text.search(/\S/)
  return length > 0 ? text.slice(0, length).replaceAll('\t', '    ').length : length
}

/**
 * Whether the line `other` is in the same paragraph as `text`. A list item or a horizontal rule is
 * not.
 */
const sharesParagraph = (text: string, other: string): boolean =>
  /\p{L}/u.test(other) && indentOf(other) === indentOf(text) && !BULLET.test(other)

const whatFollows = (
  source: Source,
  index: number,
  isItem: boolean,
  nextHeading: number,
): Pick<LooseLine, 'below' | 'next'> => {
  const line = skipBlankLines(source, index + 1)
  if (line >= source.lineCount) return { below: '', next: 'nothing' }
  if (line === nextHeading) return { below: '', next: 'heading' }
  const below = source.line(line)
  const isDeeper = indentOf(below) > indentOf(source.line(index))
  // Indented text below a list item is that item's wrapped text, unless it has a bullet.
  const isList = isItem ? isDeeper && BULLET.test(below) : isDeeper || BULLET.test(below)
  return { below, next: isList ? 'list' : 'text' }
}

const readLine = (
  source: Source,
  line: number,
  afterHeading: boolean,
  nextHeading: number,
  inCode: boolean,
): LooseLine | undefined => {
  const written = source.line(line).replace(OPENING_TAGS, '')
  if (!MAY_BE_RELEASE.test(written) || OTHER_BLOCK.test(written)) return undefined
  const mark = (inCode ? HASHES : BULLET).exec(written)?.[0]
  const text = written.slice(mark?.length).trim().replace(NEXT_RELEASE, 'Unreleased')
  if (inCode ? !mark : mark && !ANNOUNCES.test(text)) return undefined
  const indent = indentOf(written)
  const { below, next } = whatFollows(source, line, Boolean(mark), nextHeading)
  const above = source.line(line - 1)
  const isWrapped = !isBlank(above) && indentOf(above) < indent
  return {
    line,
    text,
    style: `${indent}${mark?.trim().slice(-1) ?? ''}`,
    usually: inCode ? 'code' : mark ? 'change' : 'text',
    standsApart: afterHeading || !(isWrapped || (!mark && sharesParagraph(written, above))),
    followsBlank: isBlank(above),
    continuesItem: !mark && !afterHeading && (BULLET.test(above) || indentOf(above) > indent),
    below,
    next,
  }
}

const YEAR = /(?<![\d.])(?:19|20)\d\d(?!\d)/

/**
 * Whether a line is likely enough to be a release to pass it on. This spares the later stages the
 * running text and the changes that only mention a version. The test is stricter if the file
 * already has releases with real headings (`hasReleases`).
 */
const isPromising = (loose: LooseLine, hasReleases: boolean): boolean => {
  const { text, below, next, usually, standsApart } = loose
  if (usually === 'code') return true
  if (next === 'list' || YEAR.test(text) || YEAR.test(below.slice(0, 80))) return true
  return standsApart && (!hasReleases || (usually === 'text' && ANNOUNCES.test(text)))
}

/**
 * A list item that starts with a word. It can match `ANNOUNCES` only if it has an `ANNOUNCING_WORD`
 * near its start.
 */
const ITEM_OF_WORDS = /^ *[-*+] [*_[`]{0,3}[a-z]{2}/i
const ANNOUNCING_WORD = /release|version |changes |new /i

/**
 * A fast path for blank lines and ordinary changes, which make up most of a file. It is much
 * quicker than searching each line for a version.
 */
const isSurelyNoRelease = (text: string): boolean =>
  text === '' || (ITEM_OF_WORDS.test(text) && !ANNOUNCING_WORD.test(text.slice(0, 90)))

/**
 * Finds the lines outside headings and comments that may start a release. It stops at one more than
 * `MAX_HEADINGS`, so that the caller can tell that the limit was exceeded.
 */
export const findLooseLines = (
  { source, headings, hidden, end }: Blocks,
  hasReleases: boolean,
): LooseLine[] => {
  const found: LooseLine[] = []
  let headingIndex = 0
  const hiddenAt = hiddenFinder(hidden)
  for (let line = 0; line < end && found.length <= MAX_HEADINGS; line++) {
    if (isSurelyNoRelease(source.line(line))) continue
    while ((headings[headingIndex]?.end ?? Infinity) <= line) headingIndex++
    const nextHeading = headings[headingIndex]?.start ?? Infinity
    const block = hiddenAt(line)
    if (nextHeading <= line || (block && !block.isCode)) continue
    const afterHeading = headings[headingIndex - 1]?.end === line
    const loose = readLine(source, line, afterHeading, nextHeading, block !== undefined)
    if (loose && isPromising(loose, hasReleases)) found.push(loose)
  }
  return found
}
