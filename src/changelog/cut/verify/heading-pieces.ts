// Lists what a cut must not lose from an entry's heading besides its words: numbers, emoji, links,
// and invisible markup, such as the anchor in `## 1.1 (Unreleased) {#migration}`.
import type { Source } from '../../blocks/source.js'
import type { Heading } from '../../heading/heading.js'
import type { Known } from '../../heading/marks.js'
import { EMOJI_NAME, PERHAPS_UNRELEASED, UNRELEASED, wordsOf } from '../../heading/vocabulary.js'
import { withAnchor } from '../../outline/body-end.js'
import { linksIn } from '../links/heading-links.js'
import { versionTextOf } from '../open/own-label.js'
import { isOnlyFrame, NUMBER, titleWithHoles } from './heading-words.js'

const COMMENT = String.raw`<!--(?:(?!-->).){0,4096}(?:-->)?`
const IMAGE = String.raw`!\[[^[\]]{0,999}\](?:\([^()]{0,4096}\)|\[[^[\]]{0,999}\])?`
const ATTRIBUTE_LIST = String.raw`\{#[^{}]{0,999}\}`

/** An HTML tag with attributes. A plain `<a href="…">` is left out, as it is checked as a link. */
const TAG_WITH_ATTRIBUTES = String.raw`<(?!a href="[^"<>]{0,4096}">)[a-z]\w{0,20}\s[^<>=]{0,200}=[^<>]{0,4096}>`

const HIDDEN_MARKUP = new RegExp(
  [COMMENT, IMAGE, ATTRIBUTE_LIST, TAG_WITH_ATTRIBUTES].join('|'),
  'gi',
)

/** Emoji and symbols such as `™`. ASCII symbols are left out, as they are markup or punctuation. */
const SYMBOL = /(?![ -~])\p{S}/gu

/**
 * A number that looks like a version, such as `1.1` or `v2`. It need not be kept, because a cut
 * replaces the versions that a heading mentions, as in `Changes since 1.1`.
 */
const VERSION = /^v|\d\.[\dx]/i

/** The words of the HTML around an anchor's name: `a name` and `a` in `<a name="next"></a>`. */
const ANCHOR_SYNTAX = /^(?:(?:a|span|div|h\d) (?:name|id) )| (?:a|span|div)$/g

/** Whether markup only says "unreleased", as `{#unreleased}` does. A release must not keep it. */
const isMark = (markup: string): boolean => {
  const name = wordsOf(markup).replace(ANCHOR_SYNTAX, '')
  return UNRELEASED.test(name) || PERHAPS_UNRELEASED.test(name)
}

/** The numbers in a text. Each is taken whole, so that a label's `2` is not found inside a date. */
export const numbersIn = (text: string): string[] =>
  (text.match(NUMBER) ?? []).map((number) => number.replace(/(?<![._-])[._-]+$/, ''))

export interface Pieces {
  /** The texts that must appear unchanged in the new lines. */
  readonly texts: ReadonlyArray<string>
  /** The numbers that must be kept, which excludes versions and dates. */
  readonly numbers: ReadonlyArray<string>
}

/**
 * The URLs in a heading that must stay unchanged. A link on the version or on words such as
 * `Unreleased` is left out, because the cut updates it.
 */
const urlsToKeep = (line: string, heading: Heading, known: Known): string[] => {
  const version = versionTextOf(heading)
  const movesOn = (text: string): boolean =>
    (version !== undefined && text.includes(version)) || isOnlyFrame(text, known)
  return linksIn(line).flatMap(({ text, url }) => (url === undefined || movesOn(text) ? [] : url))
}

const NEXT_NUMBER = /^ \d\S*/

/**
 * The numbers that are part of the name by which the caller picked the entry, and so may be
 * dropped. If `named` is `sprint`, that is the `7b` of `Sprint 7b`.
 */
const namedNumbers = ({ title, role }: Heading, named: string): string[] => {
  const start =
    role === 'release' || role === 'unreleased' ? -1 : title.toLowerCase().indexOf(named)
  const following = start < 0 ? '' : NEXT_NUMBER.exec(title.slice(start + named.length))?.[0]
  return numbersIn(named + (following ?? ''))
}

export const piecesToKeep = (heading: Heading, source: Source, known: Known): Pieces => {
  const line = source.line(heading.line)
  const anchor = source.slice(withAnchor(heading, source).start, heading.start).trim()
  const markup = [anchor, ...(line.match(HIDDEN_MARKUP) ?? [])]
  const symbols = [SYMBOL, EMOJI_NAME].flatMap((pattern) => heading.title.match(pattern) ?? [])
  const named = known.named === undefined ? [] : namedNumbers(heading, known.named)
  return {
    texts: [
      ...markup.filter((text) => text !== '' && !isMark(text)),
      ...urlsToKeep(line, heading, known),
      ...symbols.filter((symbol) => !known.named?.includes(symbol)),
    ],
    numbers: numbersIn(titleWithHoles(heading, known)).filter(
      (number) => !VERSION.test(number) && !named.includes(number),
    ),
  }
}
