import { readWithTags } from '../parse/extract.js'
import { readVersion } from '../parse/parse.js'
import type { Registry } from '../registry/index.js'
import type { Version } from '../version/index.js'
import type { Blocks, Heading } from './blocks.js'
import { findDates, isPossible, MONTH_AND_YEAR, type WrittenDate } from './dates.js'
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

type Meaning =
  | { readonly kind: 'version'; readonly candidate: Candidate }
  | {
      readonly kind:
        | 'unreleased'
        | 'perhaps unreleased'
        | 'series'
        | 'no version'
        | 'section'
        | 'empty'
        | 'other'
    }

/** What a heading says by itself. */
export type Reading = Meaning & {
  readonly heading: Heading
  readonly title: string
  readonly url: string | undefined
}

const YANKED = /(?<=[[(][*_]{0,2})yanked(?=[*_]{0,2}[\])])|(?<![a-z] ?)yanked(?=[*_ ]{0,4}$)/i

/** The words after the version, up to any punctuation. They are its tag if they hold nothing else. */
const LONE_WORDS = /^[ ‐‑–]([a-z\d]+(?:[ .-][a-z\d]+){0,3})(?= ?(?:[^\p{L}\p{N} '’.]|\.?$))/iu

/** A date that stands apart wins over one that a label mentions. */
const pickDate = (text: string): WrittenDate | undefined => {
  const dates = findDates(text)
  return (
    dates.find(({ index }) => !/\p{L} $/u.test(text.substring(index - 2, index))) ??
    dates.findLast((date) => !/^[\d.]+$/.test(date.text))
  )
}

const readCandidate = (
  located: Located,
  registry: Registry,
  source: string,
): Candidate | undefined => {
  const { before, token, name, announced } = located
  const parsed = readVersion(token, registry)
  if (parsed._tag === 'Left') return undefined

  const yanked = YANKED.test(located.after) || /[[(]yanked[\])]/i.test(before)
  let rest = withoutClosers(before, located.after.replace(YANKED, HOLE))
  const date = located.date ?? pickDate(rest)
  if (date && date !== located.date && isPossible(date))
    rest = cutOut(rest, date.index, date.text.length)

  const [lone = '', words] = LONE_WORDS.exec(rest) ?? []
  const tagged = words ? readWithTags(token, words, registry) : undefined
  if (tagged) rest = rest.slice(lone.length)
  const label = labelOf(rest)
  return {
    version: tagged ?? parsed.right,
    label: withTail(label, source),
    date,
    yanked,
    name: name === 'yanked' ? '' : name,
    announced,
    levels: /\d+(?:\.\d+)*/.exec(token.replace(/^v?\d+[!:]/i, ''))?.[0].split('.').length ?? 1,
    runsOn: label !== '' && /^[.)]? ?(?:[\p{L}\p{N}]|->|→)/u.test(rest),
  }
}

const meaningOf = (
  text: string,
  located: Located | undefined,
  registry: Registry,
  source: string,
): Meaning => {
  const words = wordsOf(text)
  // Unreleased may name the version to come, or be followed by a remark.
  const opening = wordsOf(/^.[^([:|–—]*/.exec(text.replace(/ [-/~] /, ':'))?.[0] ?? '')
  if (located ? UNRELEASED.test(located.name) : UNRELEASED.test(opening))
    return { kind: 'unreleased' }
  if (located && !/^v?\.?[\d.]+\.[x*](?![a-z])/i.test(located.token)) {
    const candidate = readCandidate(located, registry, source)
    return candidate ? { kind: 'version', candidate } : { kind: 'no version' }
  }
  if (UNRELEASED.test(words)) return { kind: 'unreleased' }
  if (located || SERIES.test(words) || MONTH_AND_YEAR.test(words)) return { kind: 'series' }
  if (PERHAPS_UNRELEASED.test(words)) return { kind: 'perhaps unreleased' }
  if (words === '') return { kind: 'empty' }
  if (SECTION.test(words) || SECTION.test(opening)) return { kind: 'section' }
  return { kind: findDates(text).length > 0 ? 'no version' : 'other' }
}

/** The link on the version or the date, or one that leads to the changes: not an issue's link. */
const urlOf = (links: ReadonlyArray<InlineLink>, token: string): string | undefined =>
  (
    links.find(({ text }) => text.includes(token)) ??
    links.find(
      ({ text }) =>
        /^(?:compare|diff|changes|commits|(?:full )?changelog)$/.test(wordsOf(text)) ||
        findDates(text).length > 0,
    )
  )?.url

export const readHeading = (heading: Heading, blocks: Blocks, registry: Registry): Reading => {
  const { text, links } = readInline(heading.text, blocks.links)
  const located = /\d/.test(text) ? locateVersion(text) : undefined
  const title = /^(\*{1,3}|_{1,3})([^*_]+)\1$/.exec(text)?.[2]?.trim() ?? text
  return {
    heading,
    title: withTail(title, heading.text),
    url: urlOf(links, located?.token ?? ''),
    ...meaningOf(text, located, registry, heading.text),
  }
}
