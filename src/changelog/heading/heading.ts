// Reads the text of one heading: its version, package name, date and label (the remaining text,
// such as a release's title). The words alone give a heading its "claim", such as being a release.
// Its "role" is what it really is, which `assignRoles` later decides from the whole document.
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

/**
 * What was read from a heading that has a version. Whether the heading is a release also depends on
 * its position in the document.
 */
export interface Candidate extends Pick<Located, 'lead' | 'announced'> {
  readonly version: Version
  /** The package name before the version, such as `pg-pool` in `pg-pool@3.5.0`. */
  readonly name: string | undefined
  /** Whether the heading has the form `name@version`, which is a strong sign of a release. */
  readonly isPackage: boolean
  /** Whether the heading says that the release is not out yet, as `2.0 (TBD)` does. */
  readonly pending: boolean
  readonly label: string
  readonly date: WrittenDate | undefined
  readonly yanked: boolean
  /** How many numbers the version was written with: 2 for `1.2`. */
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
  /** A heading that groups releases, such as `v2.x`. */
  | 'series'
  /** A heading that groups changes, such as `Bug Fixes`. */
  | 'section'
  /** A heading that looks like a release, but has only a date or a mistyped version. */
  | 'no version'
  | 'empty'
  | 'other'

/** What a heading's text says, regardless of its position in the document. */
interface Wording {
  /** The heading's text without its markup. */
  readonly title: string
  readonly url: string | undefined
  readonly candidate: Candidate | undefined
  /**
   * The role that the words suggest. It is `release` for every heading with a `candidate`, and
   * `perhaps unreleased` for a word such as `Next`, which means Unreleased only above the releases.
   */
  readonly claim: Role | 'perhaps unreleased'
}

/** Everything that is known about a heading: its position, its wording and its role. */
export interface Heading extends HeadingBlock, Wording {
  /** The role is `other` until `assignRoles` has checked the claim against the whole document. */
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

/** The heading's line number as users count it, from 1. */
export const lineOf = ({ line }: Heading): number => line + 1

/**
 * A word such as `yanked`, either in brackets or at the end of the heading. At the end it must not
 * follow another word, so `1.2 - yanked` matches and `1.2 was yanked` does not.
 */
const YANKED = new RegExp(
  String.raw`(?<=[[(][*_]{0,2})(?:${WITHDRAWN})(?=[*_]{0,2}[\])])|(?<![a-z] ?)(?:${WITHDRAWN})(?=[*_ ]{0,4}$)`,
  'i',
)

const YANKED_FIRST = new RegExp(String.raw`[[(](?:${WITHDRAWN})[\])]`, 'i')
const ONLY_WITHDRAWN = new RegExp(`^(?:${WITHDRAWN})$`)

/** `~~1.2~~` or `<del>1.2</del>` */
const STRUCK_OUT = /~~[^~]{1,200}~~|<(del|s|strike)>.{1,200}?<\/\1>/i

/**
 * A version with a typo, such as `6;24.1`, `1,2` or `1..2`. The part before the typo must not be
 * taken for the version.
 */
const MISTYPED = /^v?\d+(?:(?:[;,]|\.\.)\d+(?:\.\d+)?|\.\d+(?:[;,]|\.\.)\d+)(?![.;,/-]?\d)/i

const isMistyped = ({ token, after }: Located): boolean =>
  MISTYPED.test(token + after) && findDate(after)?.index !== 1

/**
 * Up to four words right after the version, ending at punctuation or at the end of the heading.
 * They become part of the version if they are only tags, as in `1.2 rc 1`.
 */
const LONE_WORDS = /^[ ‐‑–]([a-z\d]+(?:[ .-][a-z\d]+){0,3})(?= ?(?:[^\p{L}\p{N} '’.]|\.?$))/iu

const WORD_BEFORE = /\p{L} $/u

/**
 * A date that looks like a calendar version. In `with tzdata 2023.1.2`, it is more likely another
 * product's version than a date. Leading zeros, as in `2023.01.02`, suggest a real date.
 */
const CALENDAR_VERSION = /^\d{4}(?:\.[1-9]\d?){2}$/

/** A word, a number or an arrow that directly follows the version, as in `3.10 support`. */
const RUNS_ON = /^[.)]? ?(?:[\p{L}\p{N}]|->|→)/u

/**
 * Chooses the release date among the dates in a text. A date that does not follow a word wins, so
 * `(fork of 2020-01-01 code) - 2024-03-05` gives the second date.
 */
const pickDate = (text: string): WrittenDate | undefined => {
  let mentioned: WrittenDate | undefined
  for (let date = findDate(text); date; date = findNextDate(text, date)) {
    if (!WORD_BEFORE.test(text.substring(date.index - 2, date.index))) return date
    if (!CALENDAR_VERSION.test(date.text) || LEADS_TO_DATE.test(text.slice(0, date.index)))
      mentioned = date
  }
  return mentioned
}

/**
 * Whether the words after a version may be its tag. If the version already has a suffix, words
 * without a number only describe it, as in `4.0.0-1 Prerelease`.
 */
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

/** The punctuation that starts a remark, as in `Unreleased (2.0)` or `Bug Fixes - parser`. */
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
  // An Unreleased heading may name the next version, as in `Unreleased 2.0`.
  if (UNRELEASED.test(located.lead)) return 'unreleased'
  if (WILDCARD_VERSION.test(located.token))
    return UNRELEASED.test(wordsOf(text)) ? 'unreleased' : 'series'
  return readCandidate(located, registry, heading) ?? 'no version'
}

/**
 * The heading's URL: the link on the version, or else a link on a date or on a word such as `diff`.
 * Other links beside a version, such as a link to an issue, do not count.
 */
const urlOf = (links: ReadonlyArray<InlineLink>, token: string): string | undefined =>
  (
    links.find(({ text }) => text.includes(token)) ??
    links.find(({ text }) => LEADS_TO_CHANGES.test(wordsOf(text)) || findDate(text))
  )?.url

const ALL_EMPHASIZED = /^(\*{1,3}|_{1,3})([^*_]+)\1$/

/** Joins a block and its wording into a heading. Listing the fields is faster than spreading. */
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
