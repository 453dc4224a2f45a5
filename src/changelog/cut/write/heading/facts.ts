// Removes the facts from a heading that is being copied. A fact is text that belongs to the old
// release alone, such as its label, its pull request or its commit. The parts to keep, such as the
// date and the links, have been replaced by stand-in characters (see `stand-ins.ts`).
import { HOLE } from '../../../heading/label.js'
import { LEADS_TO_DATE } from '../../../heading/vocabulary.js'
import { STAND_INS } from './stand-ins.js'

/** An HTML tag (captured), or a run of text between brackets, emphasis, tags and stand-ins. */
const STRETCH = new RegExp(String.raw`(</?[a-z][^<>]{0,200}>)|[^()[\]*_\x60<${STAND_INS}]+|<`, 'gi')

const SEPARATORS = String.raw`[-–—:|,/~·\s]{0,9}`

/** A run of text without the separators at its start and its end. */
const FACT = /[^-–—:|,/~·\s](?:.{0,999}[^-–—:|,/~·\s])?/

const CLOSING_MARKS = /(?<=\s)[#=]+\s*$/

const EMPTY_PAIR = new RegExp(
  String.raw`[([]${SEPARATORS}\0${SEPARATORS}[)\]]|([*_\x60]{1,3})\0\1|<(\w+)[^<>]{0,200}>${SEPARATORS}\0${SEPARATORS}</\2>`,
)
const NEIGHBOURS = new RegExp(String.raw`\0${SEPARATORS}_?\0`)
const AFTER_OPENER = new RegExp(String.raw`(?<=[([])\0${SEPARATORS}`, 'g')
const WITH_SEPARATORS = new RegExp(String.raw`${SEPARATORS}\0`, 'g')

/** A code span without a stand-in, or empty brackets as in `run()`. Both count as plain words. */
const CODE = new RegExp(String.raw`\x60[^\x60${STAND_INS}]{1,200}\x60|\(\)|\[\]`, 'g')

/** A bracket, a backtick or a run of emphasis characters, but not the underscore in `my_lib`. */
const MARK = /[()[\]`]|\*+|(?<![a-z\d_])_+|(?<!_)_+(?![a-z\d_])/gi

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' }

/** An arbitrary word. Markup that is replaced with it is then removed like any other fact. */
const WORD = 'w'

/**
 * Replaces each unpaired bracket or emphasis mark in `rest` with a word. A mark's partner may be in
 * `before`, the text that precedes `rest`.
 */
const withoutLoneMarks = (before: string, rest: string): string => {
  const open: RegExpExecArray[] = []
  const paired = new Set<number>()
  for (const match of (before + rest).matchAll(MARK)) {
    const [mark] = match
    const opener = '(['.includes(mark) ? undefined : (OPENERS[mark] ?? mark)
    const depth = open.map(([other]) => other).lastIndexOf(opener ?? '')
    if (depth < 0) open.push(match)
    else paired.add(match.index).add(open.splice(depth)[0]?.index ?? -1)
  }
  return rest.replace(MARK, (mark, index: number) =>
    paired.has(before.length + index) ? mark : WORD,
  )
}

/**
 * Removes the facts from `text`, the part of a heading after its version, along with the
 * punctuation that only framed them. ` - Blue Sky (DATE) (#12)` becomes ` (DATE)`, where `DATE` is
 * `dateStandIn`. `before` is the heading up to the end of the version.
 */
export const withoutFacts = (before: string, text: string, dateStandIn: string): string => {
  const closing = CLOSING_MARKS.exec(text)?.[0] ?? ''
  const start = text.slice(0, text.length - closing.length)
  // If a code span is open at the version, the next backtick closes it and starts no new span.
  const isInCode = before.split('`').length % 2 === 0
  const split = isInCode ? start.indexOf('`') + 1 : 0
  const rest = withoutLoneMarks(
    before,
    start.slice(0, split) + start.slice(split).replace(CODE, WORD),
  )
  let holed = rest.replace(STRETCH, (stretch, tag: string | undefined, index: number) => {
    if (tag) return tag
    const isBeforeDate = rest
      .slice(index + stretch.length)
      .replace(/^[([*_]+/, '')
      .startsWith(dateStandIn)
    const lead = (isBeforeDate && LEADS_TO_DATE.exec(stretch)?.[0]) || ''
    return stretch.slice(0, stretch.length - lead.length).replace(FACT, HOLE) + lead
  })
  for (let before = ''; before !== holed;) {
    before = holed
    holed = holed.replace(EMPTY_PAIR, HOLE).replace(NEIGHBOURS, HOLE)
  }
  return holed.replace(AFTER_OPENER, '').replace(WITH_SEPARATORS, '') + closing
}
