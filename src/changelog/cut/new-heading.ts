// Writes a release's heading by changing a copy of an earlier one, so that any style is kept.
import { unwrap } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import type { Heading } from '../blocks/blocks.js'
import type { Source } from '../blocks/source.js'
import type { WrittenDate } from '../heading/dates.js'
import { dateBelow } from '../heading/first-line.js'
import type { ReleaseDraft } from '../outline/outline.js'
import type { Release } from '../records/changelog.js'
import { writeDateLike } from './date-style.js'
import { bareText, comparesToTag, movedOn } from './links.js'

/** An earlier release, with its place in the text. */
export interface Model {
  readonly release: Release
  readonly draft: ReleaseDraft
}

export const linesOf = ({ start, end }: Heading, source: Source): string[] =>
  Array.from({ length: end - start }, (_, index) => source.line(start + index))

/** The lines of a heading with another text. An underline that was as long as the text still is. */
export const withText = (heading: Heading, source: Source, text: string): string[] => {
  const old = source.line(heading.line).trimEnd()
  return linesOf(heading, source).map((line, index) => {
    if (heading.start + index === heading.line) return text
    const { length } = line.trimEnd()
    const fits = length !== old.length && (length < old.length || length >= text.length)
    return fits ? line : line.charAt(0).repeat(text.length)
  })
}

const dateOf = ({ draft, release }: Model): WrittenDate | undefined =>
  draft.candidate.date ?? dateBelow(release.notes)

/** The day as the model would write it. */
export const dateLike = (model: Model | undefined, iso: string): string => {
  const written = model && dateOf(model)
  const meaning = model && unwrap(model.release.date)
  return written && meaning ? writeDateLike(written, meaning, iso) : iso
}

const YANKED = / ?[[(][*_]{0,2}yanked[*_]{0,2}[\])]/i

/** What is left where a label stood: its separator, or its empty emphasis. */
const AROUND_LABEL = /[-–—:|,/ ]{0,9}(?:([*_]{1,2})\0\1|\0)/

const withoutLabel = (text: string, label: string | undefined): string => {
  const start = label ? text.lastIndexOf(label) : -1
  if (!label || start < 0) return text
  return `${text.slice(0, start)}\0${text.slice(start + label.length)}`.replace(AROUND_LABEL, '')
}

const INLINE_LINK = /\[([^[\]]{1,200})\]\([^()]{1,999}\)/

const HASHES = /^#+(?= )/

/** The end of a heading, with any marks that close it. */
const END = /(?<! )(?: +[#=]+)?$/

const OPENS_EMPHASIS = /^[*_([]/
const CLOSERS = /^[*_)\]]*/

/** The model's own line with its date, up to that date: `_Released on 5 March 2024_`. */
const dateLine = (notes: string, old: WrittenDate, date: string): string => {
  const after = OPENS_EMPHASIS.test(notes) ? notes.slice(old.index + old.text.length) : ''
  return notes.slice(0, old.index) + date + (CLOSERS.exec(after)?.[0] ?? '')
}

interface Wish {
  readonly version: Version
  readonly date: string
  /** Whether to add the date where the model has none. */
  readonly alwaysDate: boolean
  /** That of the highest releases, where the model is a patch release below them. */
  readonly level: number
}

/** The lines that start the new release. */
export const headingLike = (model: Model, source: Source, wish: Wish): string[] => {
  const { release, draft } = model
  const { heading } = draft.reading
  const { version, date, alwaysDate, level } = wish
  const inHeading = draft.candidate.date
  const below = inHeading ? undefined : dateBelow(release.notes)
  const url = unwrap(release.url) ?? ''

  let text = withoutLabel(source.line(heading.line).replace(YANKED, ''), unwrap(release.label))
  // A link that names neither the version nor a comparison is the old release's own.
  if (!url.includes(bareText(release.version)) && !comparesToTag(url))
    text = text.replace(INLINE_LINK, '$1')
  // The date is set aside meanwhile, as it may hold the digits of the version.
  const [before = '', ...after] = inHeading ? text.split(inHeading.text) : [text]
  text = [before, ...after]
    .map((piece) => movedOn(piece, release.version, version))
    .join(date)
    .replace(HASHES, '#'.repeat(level))
    .trimEnd()
  if (!inHeading && !below && alwaysDate)
    text = text.replace(END, (closing) => ` - ${date}${closing}`)
  const lines = withText(heading, source, text)
  return below ? [...lines, '', dateLine(release.notes, below, date)] : lines
}
