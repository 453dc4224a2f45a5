import { readWithTags } from '../parse/with-tags.js'
import { readNumbers } from '../parse/numbers.js'
import { skipPrefix } from '../parse/edges.js'
import { readVersion } from '../parse/parse.js'
import type { Registry } from '../registry/index.js'
import type { Version } from '../version/index.js'
import type { Blocks, Heading } from './blocks.js'
import { findDate, findNextDate, isPossible, MONTH_AND_YEAR, type WrittenDate } from './dates.js'
import { readInline, withTail, type InlineLink } from './inline.js'
import { cutOut, HOLE, labelOf, withoutClosers } from './label.js'
import { locateVersion, type Located } from './locate.js'
import { PERHAPS_UNRELEASED, SECTION, SERIES, UNRELEASED, wordsOf } from './vocabulary.js'

/** A heading with a version. Whether it is a release also depends on its place. */
export interface Candidate extends Pick<Located, 'name' | 'announced'> {
  readonly version: Version
  readonly label: string
  readonly date: WrittenDate | undefined
  readonly yanked: boolean
  /** How many numbers were written. */
  readonly levels: number
  /** Whether words follow the version with no punctuation between, as in `3.10 support`. */
  readonly runsOn: boolean
}

/** The headings without a version of their own. */
type Kind =
  'unreleased' | 'perhaps unreleased' | 'series' | 'no version' | 'section' | 'empty' | 'other'

/** What a heading says by itself. */
export type Reading = {
  readonly heading: Heading
  readonly title: string
  readonly url: string | undefined
} & ({ readonly kind: 'version'; readonly candidate: Candidate } | { readonly kind: Kind })

/** The line as users count it, from 1. */
export const lineOf = (reading: Reading): number => reading.heading.start + 1

const YANKED = /(?<=[[(][*_]{0,2})yanked(?=[*_]{0,2}[\])])|(?<![a-z] ?)yanked(?=[*_ ]{0,4}$)/i

/** The words after the version, up to any punctuation. They are its tag if they hold nothing else. */
const LONE_WORDS = /^[ ‐‑–]([a-z\d]+(?:[ .-][a-z\d]+){0,3})(?= ?(?:[^\p{L}\p{N} '’.]|\.?$))/iu

/** A date that stands apart wins over one that a label mentions. */
const pickDate = (text: string): WrittenDate | undefined => {
  let mentioned: WrittenDate | undefined
  for (let date = findDate(text); date; date = findNextDate(text, date)) {
    if (!/\p{L} $/u.test(text.substring(date.index - 2, date.index))) return date
    if (!/^[\d.]+$/.test(date.text)) mentioned = date
  }
  return mentioned
}

const readCandidate = (
  located: Located,
  registry: Registry,
  source: string,
): Candidate | undefined => {
  const { before, token, name, announced } = located
  const parsed = readVersion(token, registry)
  if (parsed._tag === 'Left') return undefined

  const after = /yanked/i.test(located.after) ? located.after.replace(YANKED, HOLE) : located.after
  const yanked = after !== located.after || /[[(]yanked[\])]/i.test(before)
  let rest = withoutClosers(before, after)
  const date = located.date ?? pickDate(rest)
  if (date && date !== located.date && isPossible(date))
    rest = cutOut(rest, date.index, date.text.length)

  const words = LONE_WORDS.exec(rest)?.[1] ?? ''
  const tagged = words ? readWithTags(parsed.right, words, registry) : undefined
  if (tagged) rest = rest.slice(1 + words.length)
  const label = labelOf(rest)
  return {
    version: tagged ?? parsed.right,
    label: withTail(label, source),
    date,
    yanked,
    name: name === 'yanked' ? '' : name,
    announced,
    levels: readNumbers(token, skipPrefix(token)).count,
    runsOn: label !== '' && /^[.)]? ?(?:[\p{L}\p{N}]|->|→)/u.test(rest),
  }
}

/** Unreleased and a section's name may be followed by a remark. */
const REMARK = /(?<=.)[([:|–—]| [-/~] /

const kindOf = (text: string): Kind => {
  const words = wordsOf(text)
  const remark = text.search(REMARK)
  const opening = remark < 0 ? words : wordsOf(text.slice(0, remark))
  if (UNRELEASED.test(opening) || UNRELEASED.test(words)) return 'unreleased'
  if (SERIES.test(words) || MONTH_AND_YEAR.test(words)) return 'series'
  if (PERHAPS_UNRELEASED.test(words)) return 'perhaps unreleased'
  if (words === '') return 'empty'
  if (SECTION.test(words) || SECTION.test(opening)) return 'section'
  return findDate(text) ? 'no version' : 'other'
}

const meaningOf = (
  text: string,
  registry: Registry,
  located: Located | undefined,
  source: string,
): Candidate | Kind => {
  if (!located) return kindOf(text)
  // Unreleased may name the version to come.
  if (UNRELEASED.test(located.name)) return 'unreleased'
  if (/^v?\.?[\d.]+\.[x*](?![a-z])/i.test(located.token))
    return UNRELEASED.test(wordsOf(text)) ? 'unreleased' : 'series'
  return readCandidate(located, registry, source) ?? 'no version'
}

/** The link on the version or the date, or one that leads to the changes: not an issue's link. */
const urlOf = (links: ReadonlyArray<InlineLink>, token: string): string | undefined =>
  (
    links.find(({ text }) => text.includes(token)) ??
    links.find(
      ({ text }) =>
        /^(?:compare|diff|changes|commits|(?:full )?changelog)$/.test(wordsOf(text)) ||
        findDate(text),
    )
  )?.url

export const readHeading = (heading: Heading, blocks: Blocks, registry: Registry): Reading => {
  const { text, links } = readInline(heading.text, blocks.links)
  const located = /\d/.test(text) ? locateVersion(text) : undefined
  const title = withTail(
    /^(\*{1,3}|_{1,3})([^*_]+)\1$/.exec(text)?.[2]?.trim() ?? text,
    heading.text,
  )
  const url = urlOf(links, located?.token ?? '')
  const meaning = meaningOf(text, registry, located, heading.text)
  return typeof meaning === 'string'
    ? { heading, title, url, kind: meaning }
    : { heading, title, url, kind: 'version', candidate: meaning }
}
