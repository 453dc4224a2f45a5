// What the heading of an open entry has of its own: a label, and a style where there is no other.
import type { Version } from '../../version/index.js'
import type { Heading } from '../heading/heading.js'
import { findDate } from '../heading/dates.js'
import { HTML_TAG, MAX_HEADING_LENGTH } from '../heading/inline.js'
import { HOLE, labelOf, LEADING, withoutClosers } from '../heading/label.js'
import { BLANK_VERSION, withoutMarks } from '../heading/marks.js'
import { LEADS_TO_CHANGES, wordsOf } from '../heading/vocabulary.js'
import { replaceLinks } from './links/heading-links.js'
import { bareText } from './links/mentions.js'
import { DECORATION, END } from './new-heading.js'

export interface OwnLabel {
  /** With the punctuation before it: ` - Dark mode`. */
  readonly text: string
  /** Whether it stands before the mark that the date replaces. It is unknown without such a mark. */
  readonly isBeforeDate: boolean | undefined
}

/** The version of a heading as it is written, with or without blanks. */
export const versionTextOf = ({ candidate, title }: Heading): string | undefined =>
  candidate?.version.original ?? BLANK_VERSION.exec(title.slice(0, MAX_HEADING_LENGTH))?.[0]

/** A heading that is not out yet may have the date for which it was planned. */
const withHoles = (text: string, named: string | undefined): string =>
  withoutMarks(text.replace(findDate(text)?.text ?? HOLE, HOLE), named)

const BEFORE_LABEL = /[-–—|/:,;·• ]{0,9}$/

/** A letter, a digit or an emoji, without which a label is only what is left of a mark. */
const MEANINGFUL = /[^\s\p{P}<>]/u

/** `named` is the text by which the caller has named the entry, in lower case. */
export const ownLabelOf = (heading: Heading, named: string | undefined): OwnLabel | undefined => {
  const version = versionTextOf(heading)
  if (version === undefined) return undefined
  const plain = heading.text.slice(0, MAX_HEADING_LENGTH).replace(DECORATION, '')
  const text = replaceLinks(plain, (link, written) => {
    if (link.text.includes(version)) return link.text
    return LEADS_TO_CHANGES.test(wordsOf(link.text)) ? HOLE : written
  }).replace(HTML_TAG, '')
  const start = text.indexOf(version)
  const rest =
    start < 0
      ? ` - ${heading.candidate?.label ?? ''}`
      : withoutClosers(text.slice(0, start), text.slice(start + version.length))
  const holed = withHoles(rest, named)
  const label = labelOf(holed)
  if (!MEANINGFUL.test(label)) return undefined

  const index = holed.indexOf(label.slice(0, 2))
  const separator = BEFORE_LABEL.exec(holed.slice(0, index))?.[0] ?? ''
  return {
    text:
      (LEADING.test(separator) ? separator : ' ') + label + heading.text.slice(MAX_HEADING_LENGTH),
    isBeforeDate: holed.includes(HOLE) ? index < holed.indexOf(HOLE) : undefined,
  }
}

/** Several marks in one pair of brackets, as in `(head/unreleased)`, make room for one date. */
const HOLES = /\0(?:[-/, ]{1,3}\0){0,9}/

/** The URL behind the text of a link. */
const TARGET = /\]\([^()]{0,4096}\)/g
const TARGET_STAND_IN = ']\ufdd0'

/** A mark with the brackets around it and the punctuation before it. */
const FRAMED_HOLE = /[-–—/:, ]{0,3}(?:[*_]{0,2}[([]\0[)\]][*_]{0,2}|\0)/g

/** The line of an open entry with its new version and any date, for want of a release to copy. */
export const inOwnStyle = (
  line: string,
  heading: Heading,
  version: Version,
  date: string | undefined,
  named: string | undefined,
): string => {
  const old = (versionTextOf(heading) ?? '').replace(/^v/i, '')
  const start = line.indexOf(old)
  const closing = END.exec(line)?.[0] ?? ''
  // The URL of a link is no place for a mark, so it stands aside.
  const targets: string[] = []
  const rest = line
    .slice(start + old.length, line.length - closing.length)
    .replace(TARGET, (target) => {
      targets.push(target)
      return TARGET_STAND_IN
    })
  const holed = withHoles(rest, named).replace(HOLES, HOLE)
  const dated =
    date === undefined
      ? holed
      : holed.includes(HOLE)
        ? holed.replace(HOLE, date)
        : `${holed} - ${date}`
  const tail = dated
    .replace(FRAMED_HOLE, '')
    .replaceAll(TARGET_STAND_IN, () => targets.shift() ?? '')
  return line.slice(0, start) + bareText(version) + tail + closing
}
