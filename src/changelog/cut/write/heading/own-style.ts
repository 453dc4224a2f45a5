// Writes the heading of a release by editing the unreleased heading, for when no earlier heading
// can be copied: `1.1.0 (Unreleased)` becomes `1.1.0 (2024-03-01)`. Each mark of being unreleased,
// such as `Unreleased` or `TBD`, is first replaced by a hole, which is the character `\0`.
import type { Version } from '../../../../version/version.js'
import type { Heading } from '../../../heading/heading.js'
import { HOLE } from '../../../heading/label.js'
import type { Known } from '../../../heading/marks.js'
import { bareText } from '../../links/mentions.js'
import { versionTextOf, withHoles } from '../../open/own-label.js'
import { END } from './lines.js'
import { makeStandIns } from './stand-ins.js'

/** A run of holes. Adjacent marks, as in `(head/unreleased)`, are replaced by a single date. */
const HOLES = /\0(?:[-/, ]{1,3}\0){0,9}/

/** The `(url)` part of a Markdown link. */
const TARGET = /(?<=\])\([^()]{0,4096}\)/g

/** A hole, with any brackets around it and the punctuation before it. */
const FRAMED_HOLE = /[-–—/:, ]{0,3}(?:[*_]{0,2}[([]\0[)\]][*_]{0,2}|\0)/g

/** Puts the date in the first hole, or at the end if there is no hole. */
const withDate = (holed: string, date: string): string =>
  holed.includes(HOLE) ? holed.replace(HOLE, date) : `${holed} - ${date}`

/** The heading's line with the new version, and with `date`, if given, in place of its marks. */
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
  // URLs are hidden, so that a word in a URL is not taken for a mark.
  const { hide, restore } = makeStandIns()
  const rest = line.slice(start + old.length, line.length - closing.length).replace(TARGET, hide)
  const holed = withHoles(rest, known).replace(HOLES, HOLE)
  const tail = (date === undefined ? holed : withDate(holed, date)).replace(FRAMED_HOLE, '')
  return line.slice(0, start) + bareText(version) + restore(tail) + closing
}
