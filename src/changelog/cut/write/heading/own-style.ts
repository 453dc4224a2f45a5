// Writes the heading of a release in the style of its entry, for want of a release to copy.
import type { Version } from '../../../../version/version.js'
import type { Heading } from '../../../heading/heading.js'
import { HOLE } from '../../../heading/label.js'
import type { Known } from '../../../heading/marks.js'
import { bareText } from '../../links/mentions.js'
import { versionTextOf, withHoles } from '../../open/own-label.js'
import { END } from './lines.js'
import { makeStandIns } from './stand-ins.js'

/** Several marks in one pair of brackets, as in `(head/unreleased)`, make room for one date. */
const HOLES = /\0(?:[-/, ]{1,3}\0){0,9}/

/** The URL behind the text of a link. */
const TARGET = /(?<=\])\([^()]{0,4096}\)/g

/** A mark with the brackets around it and the punctuation before it. */
const FRAMED_HOLE = /[-–—/:, ]{0,3}(?:[*_]{0,2}[([]\0[)\]][*_]{0,2}|\0)/g

/** The date takes the place of the first mark, or else goes to the end. */
const withDate = (holed: string, date: string): string =>
  holed.includes(HOLE) ? holed.replace(HOLE, date) : `${holed} - ${date}`

/** The line of a one-time entry, with its new version and any date in place of its marks. */
export const inOwnStyle = (
  line: string,
  heading: Heading,
  version: Version,
  date: string | undefined,
  known: Known,
): string => {
  const old = (versionTextOf(heading) ?? '').replace(/^v/i, '')
  const start = line.indexOf(old)
  const closing = END.exec(line)?.[0] ?? ''
  // The URL of a link is no place for a mark.
  const { hide, restore } = makeStandIns()
  const rest = line.slice(start + old.length, line.length - closing.length).replace(TARGET, hide)
  const holed = withHoles(rest, known).replace(HOLES, HOLE)
  const tail = (date === undefined ? holed : withDate(holed, date)).replace(FRAMED_HOLE, '')
  return line.slice(0, start) + bareText(version) + restore(tail) + closing
}
