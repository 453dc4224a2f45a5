// Releases with no mark of a heading: plain lines, as in Perl's `Changes`, bold lines and list items.
import { hiddenFinder, MAX_HEADINGS, type Blocks, type LooseLine } from './blocks.js'
import { BULLET } from './bullets.js'
import { isBlank, skipBlankLines, type Source } from './source.js'

/** A release names its version early, and not in an address. Deeper indentation makes a line part of what is above it. */
const MAY_BE_RELEASE =
  /^ {0,3}(?=\S)(?:[^<]{0,60}?(?:\d\.\d|\b(?:v|version |release |changes (?:in|with) )\d)|.{0,20}(?:released|\$NEXT)\b.{0,20}$)/i

/** Most changes name some version, so an item must start with its own, or with words that announce it. */
const ANNOUNCES =
  /^[*_[`]{0,3}(?:v?\d|unreleased|(?:\S{1,20} ){0,3}(?:version|release|changes|new) )/i

/** A quote, a table, a tag, a directive, a link definition, a ticket, or git's count of changed lines. */
const OTHER_BLOCK = /^\s*(?:[>|<]|\.\. |\[[^\]]*\]:|#\d|\S{1,200} {1,99}\| +\d+ [+-])/

/** Dist::Zilla's name for the release to come. */
const NEXT_RELEASE = '{{$NEXT}}'

/** Bold text in HTML, or the title of a release that is folded away. */
const OPENING_TAGS = /^(?: ?<(?:details|summary|b|strong)>){1,4} ?/

const HASHES = /^#{1,6} /

/** A tab counts as four spaces. */
const indentOf = (text: string): number => {
  const length = text.search(/\S/)
  return length > 0 ? text.slice(0, length).replaceAll('\t', '    ').length : length
}

/** Whether `other` is a line of the same paragraph as `text`, and neither a bullet nor a rule. */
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
  // What is indented below an item is its own wrapped text, unless it has a bullet.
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
 * Spares the later stages the running text and the changes that name a version. Beside releases with
 * headings, it takes more to be worth a look.
 */
const isPromising = (loose: LooseLine, hasReleases: boolean): boolean => {
  const { text, below, next, usually, standsApart } = loose
  if (usually === 'code') return true
  if (next === 'list' || YEAR.test(text) || YEAR.test(below.slice(0, 80))) return true
  return standsApart && (!hasReleases || (usually === 'text' && ANNOUNCES.test(text)))
}

/** An item that starts with a word passes `ANNOUNCES` only if it has one of these words early on. */
const ITEM_OF_WORDS = /^ *[-*+] [*_[`]{0,3}[a-z]{2}/i
const ANNOUNCING_WORD = /release|version |changes |new /i

/** Most lines are blank or ordinary changes, which is far quicker to tell than that they name no version. */
const isSurelyNoRelease = (text: string): boolean =>
  text === '' || (ITEM_OF_WORDS.test(text) && !ANNOUNCING_WORD.test(text.slice(0, 90)))

/** The lines outside headings and comments that may start a release, up to one past the limit. */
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
