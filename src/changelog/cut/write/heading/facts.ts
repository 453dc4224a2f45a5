// Takes from a heading what belongs to one release alone: its label, its pull request, its commit.
import { HOLE } from '../../../heading/label.js'
import { LEADS_TO_DATE } from '../../../heading/vocabulary.js'
import { STAND_INS } from './stand-ins.js'

/** What lies between brackets, emphasis, tags and the parts to keep. */
const STRETCH = new RegExp(String.raw`(</?[a-z][^<>]{0,200}>)|[^()[\]*_\x60<${STAND_INS}]+|<`, 'gi')

const SEPARATORS = String.raw`[-–—:|,/~·\s]{0,9}`

/** From the first to the last character that is not a separator, without the marks that close a heading. */
const FACT = /[^-–—:|,/~·\s](?:.{0,999}[^-–—:|,/~·\s])?/

const CLOSING_MARKS = /(?<=\s)[#=]+\s*$/

const EMPTY_PAIR = new RegExp(
  String.raw`[([]${SEPARATORS}\0${SEPARATORS}[)\]]|([*_\x60]{1,3})\0\1|<(\w+)[^<>]{0,200}>${SEPARATORS}\0${SEPARATORS}</\2>`,
)
const NEIGHBOURS = new RegExp(String.raw`\0${SEPARATORS}_?\0`)
const AFTER_OPENER = new RegExp(String.raw`(?<=[([])\0${SEPARATORS}`, 'g')
const WITH_SEPARATORS = new RegExp(String.raw`${SEPARATORS}\0`, 'g')

/** Code, and the brackets of a call, in which no part to keep stands. */
const CODE = new RegExp(String.raw`\x60[^\x60${STAND_INS}]{1,200}\x60|\(\)|\[\]`, 'g')

/** A bracket or a run of emphasis, though not the underscore of `my_lib`. */
const MARK = /[()[\]`]|\*+|(?<![a-z\d_])_+|(?<!_)_+(?![a-z\d_])/gi

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' }

/** Stands for any word of a label. */
const WORD = 'w'

/** Turns the marks of `rest` that have no partner, there or in what stands `before` it, into words. */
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

/** The part of a heading after its version, with only its punctuation and the parts to keep. */
export const withoutFacts = (before: string, text: string, dateStandIn: string): string => {
  const closing = CLOSING_MARKS.exec(text)?.[0] ?? ''
  const start = text.slice(0, text.length - closing.length)
  // A backtick before the version is closed behind it, and opens no code there.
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
