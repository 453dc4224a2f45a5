// Writes a release's heading by changing a copy of an earlier one, so that any style is kept.
import { unwrap } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import type { HeadingBlock } from '../blocks/blocks.js'
import type { Source } from '../blocks/source.js'
import { findDate, type WrittenDate } from '../heading/dates.js'
import { dateBelow } from '../heading/first-line.js'
import { LEADS_TO_CHANGES, WITHDRAWN, wordsOf } from '../heading/vocabulary.js'
import { ANCHOR } from '../outline/body-end.js'
import type { VersionHeading } from '../heading/heading.js'
import type { OutlineEntry } from '../outline/entries.js'
import type { Release } from '../records/changelog.js'
import { writeDateLike } from './date-style.js'
import { FIRST_STAND_IN, STAND_IN, withoutFacts } from './facts.js'
import type { OwnLabel } from './own-heading.js'
import { replaceLinks } from './links/heading-links.js'
import type { Linker } from './links/linker.js'
import { bareText, joinWith, names, splitAtVersions, tagLike } from './links/mentions.js'

/** An earlier release, with its place in the text. */
export interface Model {
  readonly release: Release
  readonly outlined: OutlineEntry<VersionHeading>
}

/** The lines of a heading with another text. An underline that was as long as the text still is. */
export const withText = (heading: HeadingBlock, source: Source, text: string): string[] => {
  const old = source.line(heading.line).trimEnd()
  return Array.from({ length: heading.end - heading.start }, (_, index) => {
    if (heading.start + index === heading.line) return text
    const line = source.line(heading.start + index)
    const { length } = line.trimEnd()
    const fits = length !== old.length && (length < old.length || length >= text.length)
    return fits ? line : line.charAt(0).repeat(text.length)
  })
}

const dateOf = ({ outlined, release }: Model): WrittenDate | undefined =>
  outlined.heading.candidate.date ?? dateBelow(release.notes)

/** The day as the first model would write it. The others settle what its date leaves open. */
export const dateLike = ([model, ...others]: ReadonlyArray<Model>, iso: string): string => {
  const written = model && dateOf(model)
  const meaning = model && unwrap(model.release.date)
  const texts = others.flatMap((other) => dateOf(other)?.text ?? [])
  return written && meaning ? writeDateLike(written, meaning, iso, texts) : iso
}

/** `[YANKED]`, and the marks that strike a version out. */
const YANKED = new RegExp(
  String.raw`[[(][*_]{0,2}(?:${WITHDRAWN})[*_]{0,2}[\])] ?|~~|</?(?:del|s|strike)>`,
  'gi',
)

/** An image, a comment, or an anchor that may be the old release's own. */
export const DECORATION =
  / ?(?:!\[[^[\]]*\]\([^()]*\)|<!--[^<>]*-->|\{#[^{}]*\}|<a (?:name|id)="[^"<>]*"><\/a>|(?<=<h\d) id="[^"<>]*")/g

const HASHES = /^#+(?= )/

/** The end of a heading, with any marks that close it. */
export const END = /(?<! )(?: +[#=]+|<\/h\d>)?$/

const withEnding = (text: string, ending: string): string =>
  text.replace(END, (closing) => ending + closing)

const OPENS_EMPHASIS = /^[*_([]/
const CLOSERS = /^[*_)\]]*/

/** The model's own line with its date, up to that date: `_Released on 5 March 2024_`. */
const dateLine = (notes: string, old: WrittenDate, date: string): string => {
  const after = OPENS_EMPHASIS.test(notes) ? notes.slice(old.index + old.text.length) : ''
  return notes.slice(0, old.index) + date + (CLOSERS.exec(after)?.[0] ?? '')
}

export interface Wish {
  readonly version: Version
  readonly previous: Version
  readonly date: string
  /** Whether to add the date where the model has none. */
  readonly alwaysDate: boolean
  /** That of the highest releases, where the model is a patch release below them. */
  readonly level: number
  readonly label: OwnLabel | undefined
}

/** Moves the versions on, so that `Changes from 1.0 to 1.1` becomes `Changes from 1.1 to 1.2`. */
const movedOn = (text: string, old: Version, { version, previous }: Wish): string => {
  const pieces = splitAtVersions(text, [old])
  return joinWith(pieces, (mention) => {
    if (names(mention, old)) return tagLike(mention, old, version)
    const isFirstOfTwo = /(?:from|between) (?:\S+ )?$/i.test(pieces[0]?.slice(-60) ?? '')
    return isFirstOfTwo ? tagLike(mention, undefined, previous) : mention
  })
}

/** What closes the version before anything else follows it. */
const AROUND_VERSION = /^(?:[\])*_`]|<\/\w{1,9}>){0,9}/

/** An entry with no mark shows no place for its date, so the model's own label decides. */
const isLabelBeforeDate = ({ outlined: { heading } }: Model, { label }: Wish): boolean => {
  const { date, label: old } = heading.candidate
  const isModelsFirst =
    old !== '' && heading.title.indexOf(old) < heading.title.indexOf(date?.text ?? '')
  return label !== undefined && date !== undefined && (label.isBeforeDate ?? isModelsFirst)
}

/** The text of the model's heading, with the new version, date and links, and no other facts. */
const textLike = (line: string, model: Model, wish: Wish, linker: Linker): string => {
  const { outlined, release } = model
  const old = release.version
  const oldDate = outlined.heading.candidate.date?.text
  const kept: string[] = []
  const keep = (text: string): string => String.fromCharCode(FIRST_STAND_IN - 1 + kept.push(text))
  const restore = (text: string): string =>
    text.replace(STAND_IN, (standIn) => kept[standIn.charCodeAt(0) - FIRST_STAND_IN] ?? '')
  // The date is set aside first, as it may hold the digits of the version.
  const date = keep(wish.date)
  const withDate = (text: string): string => {
    const start = oldDate === undefined ? -1 : text.lastIndexOf(oldDate)
    return start < 0
      ? text
      : text.slice(0, start) + date + text.slice(start + (oldDate?.length ?? 0))
  }
  const hasVersion = (text: string): boolean => movedOn(text, old, wish) !== text
  // A title may stand within the link of the version: `[1.1 - Blue Sky](…)`.
  const withoutTitle = (text: string): string => {
    const pieces = splitAtVersions(text, [old])
    const end = pieces.findIndex((piece, index) => index % 2 === 1 && names(piece, old)) + 1
    if (end === 0) return text
    const start = pieces.slice(0, end).join('')
    return start + withoutFacts(start, text.slice(start.length), date)
  }

  let versionLink: string | undefined
  const decorated = line
    .replace(YANKED, '')
    .replace(DECORATION, (text) => (hasVersion(text) ? keep(movedOn(text, old, wish)) : ''))
  const linked = replaceLinks(decorated, (link) => {
    const isVersion = hasVersion(link.text)
    const isBrackets = link.url === undefined && link.label === link.text
    const isOwn = isVersion || findDate(link.text) || LEADS_TO_CHANGES.test(wordsOf(link.text))
    if (!isOwn || (isBrackets && !isVersion))
      return isBrackets ? link.write(link.text, '') : link.text

    const dated = withDate(link.text)
    const isFirst = isVersion && versionLink === undefined
    const text = restore(movedOn(isFirst ? withoutTitle(dated) : dated, old, wish))
    const ownLabel = link.label === link.text ? text : movedOn(link.label, old, wish)
    const label = hasVersion(link.label) ? ownLabel : bareText(wish.version)
    const fallback = isBrackets && !link.write('', '').endsWith('_') ? `[${text}]` : text
    const written = linker.copy(link, text, label)
    if (written === undefined && !isVersion) return link.text
    const standIn = keep(written ?? fallback)
    if (isVersion) versionLink ??= standIn
    return standIn
  })

  const text = withDate(linked)
  const mark = versionLink ?? bareText(old)
  const end = text.indexOf(mark) + mark.length
  const start = text.slice(0, end)
  const rest = withoutFacts(start, text.slice(end), date)
  const label = isLabelBeforeDate(model, wish) ? keep(wish.label?.text ?? '') : ''
  return restore(movedOn(start, old, wish) + rest.replace(AROUND_VERSION, `$&${label}`))
}

/** The lines that start the new release. */
export const headingLike = (model: Model, source: Source, wish: Wish, linker: Linker): string[] => {
  const { release, outlined } = model
  const { heading } = outlined
  const below = outlined.heading.candidate.date ? undefined : dateBelow(release.notes)
  let text = textLike(source.line(heading.line), model, wish, linker)
    .replace(HASHES, '#'.repeat(wish.level))
    .trimEnd()
  if (!outlined.heading.candidate.date && !below && wish.alwaysDate)
    text = withEnding(text, ` - ${wish.date}`)
  if (wish.label && !isLabelBeforeDate(model, wish)) text = withEnding(text, wish.label.text)

  const above = source.line(heading.start - 1)
  const anchor = ANCHOR.test(above) ? movedOn(above, release.version, wish) : above
  return [
    ...(anchor === above ? [] : [anchor]),
    ...withText(heading, source, text),
    ...(below ? ['', dateLine(release.notes, below, wish.date)] : []),
  ]
}
