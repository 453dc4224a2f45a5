// Reads the version, the package and the label from the heading of an entry that is about to be
// released. In `1.1 - Dark mode (TBD)`, the release keeps the label `Dark mode`. It drops `TBD`,
// which is a mark: words that only say that the entry is unreleased.
import { findDate } from '../../heading/dates.js'
import type { Heading } from '../../heading/heading.js'
import { DECORATION, HTML_TAG, MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { HOLE, labelOf, LEADING, withoutClosers } from '../../heading/label.js'
import { locateVersion } from '../../heading/locate.js'
import { BLANK_VERSION, withoutMarks, type Known } from '../../heading/marks.js'
import { packageOf } from '../../heading/name.js'
import { LEADS_TO_CHANGES, wordsOf } from '../../heading/vocabulary.js'
import { replaceLinks } from '../links/heading-links.js'

export interface OwnLabel {
  /** The label with the punctuation before it: ` - Dark mode`. */
  readonly text: string
  /**
   * Whether the label comes before the mark or planned date that the release date replaces. It is
   * `undefined` if the heading has neither.
   */
  readonly isBeforeDate: boolean | undefined
}

/** The version of a heading as it is written, which may have placeholders, as `5.x.x` does. */
export const versionTextOf = ({ candidate, title }: Heading): string | undefined =>
  candidate?.version.original ?? BLANK_VERSION.exec(title.slice(0, MAX_HEADING_LENGTH))?.[0]

/** The package name before a heading's version: `cli` in `cli@1.2.0` or `cli@1.x.x`. */
export const packageNameOf = (heading: Heading): string | undefined => {
  if (heading.candidate) return heading.candidate.name
  const blank = versionTextOf(heading)
  const title = heading.title.slice(0, MAX_HEADING_LENGTH)
  const located = blank === undefined ? undefined : locateVersion(title.replace(blank, '0.0'))
  return located && packageOf(located)
}

/**
 * Replaces the marks and the date in a text with the placeholder character `HOLE`. The date goes
 * too, because in an unreleased heading it is only the planned date.
 */
export const withHoles = (text: string, known: Known): string =>
  withoutMarks(text.replace(findDate(text)?.text ?? HOLE, HOLE), known)

const BEFORE_LABEL = /[-–—|/:,;·• ]{0,9}$/

/** A letter, a digit or an emoji. A label without any is only punctuation left over from a mark. */
const MEANINGFUL = /[^\s\p{P}<>]/u

export const ownLabelOf = (heading: Heading, known: Known): OwnLabel | undefined => {
  const version = versionTextOf(heading)
  if (version === undefined) return undefined
  const plain = heading.text.slice(0, MAX_HEADING_LENGTH).replace(DECORATION, '')
  const text = replaceLinks(plain, (link) => {
    if (link.text.includes(version)) return link.text
    return LEADS_TO_CHANGES.test(wordsOf(link.text)) ? HOLE : link.whole
  }).replace(HTML_TAG, '')
  const start = text.indexOf(version)
  const rest =
    start < 0
      ? ` - ${heading.candidate?.label ?? ''}`
      : withoutClosers(text.slice(0, start), text.slice(start + version.length))
  const holed = withHoles(rest, known)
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
