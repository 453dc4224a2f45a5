import { readWithTags } from '../../parse/with-tags.js'
import { readNumbers } from '../../parse/numbers.js'
import { skipPrefix } from '../../parse/edges.js'
import { readVersion } from '../../parse/parse.js'
import type { Registry } from '../../registry/index.js'
import type { Version } from '../../version/index.js'
import type { Blocks, HeadingBlock } from '../blocks/blocks.js'
import { findDate, findNextDate, isPossible, MONTH_AND_YEAR, type WrittenDate } from './dates.js'
import { MAX_HEADING_LENGTH, readInline, withTail, type InlineLink } from './inline.js'
import { cutOut, HOLE, labelOf, withoutClosers, withoutDateWords } from './label.js'
import { locateVersion, type Located } from './locate.js'
import { packageOf } from './name.js'
import {
  isPendingText,
  LEADS_TO_CHANGES,
  LEADS_TO_DATE,
  NEXT,
  PERHAPS_UNRELEASED,
  SECTION,
  SERIES,
  UNRELEASED,
  WITHDRAWN,
  wordsOf,
} from './vocabulary.js'

/** A heading with a version. Whether it is a release also depends on its place. */
export interface Candidate extends Pick<Located, 'lead' | 'announced'> {
  readonly version: Version
  /** The package before the version. */
  readonly name: string | undefined
  /** Whether it is written `name@version`, as only a release is. */
  readonly isPackage: boolean
  readonly pending: boolean
  readonly label: string
  readonly date: WrittenDate | undefined
  readonly yanked: boolean
  /** How many numbers were written. */
  readonly numberCount: number
  /** Whether words follow the version with no punctuation between, as in `3.10 support`. */
  readonly runsOn: boolean
  /** Whether the version could be a date too, as `2024.1.15` could. */
  readonly isDate: boolean
}

/** What a heading is in its document. */
export type Role =
  | 'release'
  | 'unreleased'
  /** It groups releases, as `v2.x` does. */
  | 'series'
  /** It groups changes, as `Bug Fixes` does. */
  | 'section'
  /** It has a date or a mistyped version, as a release would. */
  | 'no version'
  | 'empty'
  | 'other'

/** What the words of a heading say, wherever it stands. */
interface Wording {
  /** Its text without the markup. */
  readonly title: string
  readonly url: string | undefined
  readonly candidate: Candidate | undefined
  /** The role that the words suggest. Every heading with a version claims to be a release. */
  readonly claim: Role | 'perhaps unreleased'
}

/** All that is known of a heading: its place, its words and its role. */
export interface Heading extends HeadingBlock, Wording {
  /** It is `other` until `assignRoles` has weighed the claim against the whole document. */
  role: Role
}

export interface VersionHeading extends Heading {
  readonly candidate: Candidate
}

export const hasVersion = (heading: Heading): heading is VersionHeading =>
  heading.candidate !== undefined

export const isRelease = (heading: Heading): heading is VersionHeading => heading.role === 'release'

export const saysUnreleased = ({ claim }: Heading): boolean =>
  claim === 'unreleased' || claim === 'perhaps unreleased'

/** The line as users count it, from 1. */
export const lineOf = ({ line }: Heading): number => line + 1

/** In brackets anywhere, or as the last word where it ends no sentence. */
const YANKED = new RegExp(
  String.raw`(?<=[[(][*_]{0,2})(?:${WITHDRAWN})(?=[*_]{0,2}[\])])|(?<![a-z] ?)(?:${WITHDRAWN})(?=[*_ ]{0,4}$)`,
  'i',
)

const YANKED_FIRST = new RegExp(String.raw`[[(](?:${WITHDRAWN})[\])]`, 'i')
const ONLY_WITHDRAWN = new RegExp(`^(?:${WITHDRAWN})$`)

/** `~~1.2~~` or `<del>1.2</del>` */
const STRUCK_OUT = /~~[^~]{1,200}~~|<(del|s|strike)>.{1,200}?<\/\1>/i

/** `6;24.1`, `1,2` or `1..2`: a typo, after which the first number is not the version. */
const MISTYPED = /^v?\d+(?:(?:[;,]|\.\.)\d+(?:\.\d+)?|\.\d+(?:[;,]|\.\.)\d+)(?![.;,/-]?\d)/i

const isMistyped = ({ token, after }: Located): boolean =>
  MISTYPED.test(token + after) && findDate(after)?.index !== 1

/** The words after the version, up to any punctuation. They are its tag if they hold nothing else. */
const LONE_WORDS = /^[ ‐‑–]([a-z\d]+(?:[ .-][a-z\d]+){0,3})(?= ?(?:[^\p{L}\p{N} '’.]|\.?$))/iu

const WORD_BEFORE = /\p{L} $/u

/** Behind a word, `2023.1.2` is rather the version of something else, though `2023.01.02` is not. */
const CALENDAR_VERSION = /^\d{4}(?:\.[1-9]\d?){2}$/

/** A word, a number or an arrow, with no punctuation before it. */
const RUNS_ON = /^[.)]? ?(?:[\p{L}\p{N}]|->|→)/u

/** A date that stands apart wins over one that a label mentions. */
const pickDate = (text: string): WrittenDate | undefined => {
  let mentioned: WrittenDate | undefined
  for (let date = findDate(text); date; date = findNextDate(text, date)) {
    if (!WORD_BEFORE.test(text.substring(date.index - 2, date.index))) return date
    if (!CALENDAR_VERSION.test(date.text) || LEADS_TO_DATE.test(text.slice(0, date.index)))
      mentioned = date
  }
  return mentioned
}

/** After a version that has its suffix, a word with no number describes it: `4.0.0-1 Prerelease`. */
const mayBeTag = (words: string, { suffix }: Version): boolean =>
  words !== '' && (suffix === '' || /\d/.test(words))

const readCandidate = (
  located: Located,
  registry: Registry,
  { text: source, signature }: HeadingBlock,
): Candidate | undefined => {
  const { before, token, lead, announced } = located
  const parsed = readVersion(token, registry)
  if (parsed._tag === 'Left' || isMistyped(located)) return undefined

  const after = located.after.replace(YANKED, HOLE)
  let rest = withoutClosers(before, after)
  const date = located.date ?? pickDate(rest)
  if (date && date !== located.date && isPossible(date))
    rest = cutOut(rest, date.index, date.text.length)

  const words = LONE_WORDS.exec(rest)?.[1] ?? ''
  const tagged = mayBeTag(words, parsed.right) && readWithTags(parsed.right, words, registry)
  if (tagged) rest = rest.slice(1 + words.length)
  const label = labelOf(rest)
  const pending = isPendingText(label) || (!date && NEXT.test(label) && wordsOf(label) === 'next')
  const isStruckOut =
    STRUCK_OUT.exec(source.slice(0, MAX_HEADING_LENGTH))?.[0].includes(token) ?? false
  return {
    version: tagged || parsed.right,
    label: withTail(label, source),
    date: signature === undefined ? date : findDate(signature),
    yanked: after !== located.after || YANKED_FIRST.test(before) || isStruckOut,
    pending,
    lead: ONLY_WITHDRAWN.test(lead) ? '' : lead,
    name: packageOf(located),
    isPackage: before.endsWith('@'),
    announced,
    numberCount: readNumbers(token, skipPrefix(token)).count,
    runsOn: label !== '' && !pending && RUNS_ON.test(withoutDateWords(rest)),
    isDate: findDate(token)?.text === token,
  }
}

/** Unreleased and a section's name may be followed by a remark. */
const REMARK = /(?<=.)[([:|–—]| [-/~] /

const claimOf = (text: string): Wording['claim'] => {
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

/** `v2.x` */
const WILDCARD_VERSION = /^v?\.?[\d.]+\.[x*](?![a-z])/i

const meaningOf = (
  text: string,
  registry: Registry,
  located: Located | undefined,
  heading: HeadingBlock,
): Candidate | Wording['claim'] => {
  if (!located) return claimOf(text)
  // Unreleased may name the version to come.
  if (UNRELEASED.test(located.lead)) return 'unreleased'
  if (WILDCARD_VERSION.test(located.token))
    return UNRELEASED.test(wordsOf(text)) ? 'unreleased' : 'series'
  return readCandidate(located, registry, heading) ?? 'no version'
}

/** The link on the version or the date, or one that leads to the changes: not an issue's link. */
const urlOf = (links: ReadonlyArray<InlineLink>, token: string): string | undefined =>
  (
    links.find(({ text }) => text.includes(token)) ??
    links.find(({ text }) => LEADS_TO_CHANGES.test(wordsOf(text)) || findDate(text))
  )?.url

const ALL_EMPHASIZED = /^(\*{1,3}|_{1,3})([^*_]+)\1$/

/** Spreading the two would be slower. */
export const headingAt = (block: HeadingBlock, wording: Wording): Heading => {
  const { start, end, line, level, text, signature, items } = block
  const { title, url, candidate, claim } = wording
  const role = 'other'
  return { start, end, line, level, text, signature, items, title, url, candidate, claim, role }
}

export const readHeading = (
  block: HeadingBlock,
  definitions: Blocks['links'],
  registry: Registry,
): Heading => {
  const { text, links } = readInline(block.text, definitions)
  const located = /\d/.test(text) ? locateVersion(text) : undefined
  const title = withTail(ALL_EMPHASIZED.exec(text)?.[2]?.trim() ?? text, block.text)
  const url = urlOf(links, located?.token ?? '')
  const meaning = meaningOf(text, registry, located, block)
  const candidate = typeof meaning === 'string' ? undefined : meaning
  const claim = typeof meaning === 'string' ? meaning : 'release'
  return headingAt(block, { title, url, candidate, claim })
}
