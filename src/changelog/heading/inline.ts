import { normalizeLabel } from '../blocks/link-label.js'
import { markdown } from '../blocks/markdown/parser.js'
import { isSafeUrl } from '../safe-url.js'

export interface InlineLink {
  readonly text: string
  readonly url: string
}

export interface Inline {
  /**
   * The visible text, with single spaces and without link markup, images and HTML. Emphasis and
   * backticks are kept.
   */
  readonly text: string
  readonly links: ReadonlyArray<InlineLink>
}

/**
 * How many characters of a heading are parsed, which bounds the work of every pattern. The rest of
 * a longer heading is appended unparsed to its title and to the release's label.
 */
export const MAX_HEADING_LENGTH = 1024

/** Comments, images, `{#anchors}` and characters with no width. */
const INVISIBLE =
  /<!--[^<>]*-->|!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])?|\{#[^{}]*\}|[\u200b\u200e\u200f\u2060\ufeff]/g
const INLINE_LINK = /\[((?:[^[\]]|\[[^[\]]*\])*)\]\(((?:[^()]|\([^()]*\))*)\)/g
const REFERENCE_LINK = /\[([^[\]]+)\](?:\[([^[\]]*)\])?/g
const HTML_LINK = /<a\s[^<>]*?href=["']([^"'<>]*)["'][^<>]*>((?:[^<]|<(?!\/?a\b))*)/gi

/** An HTML tag. Only known tag names match, so that text such as `Vec<T>` is kept. */
export const HTML_TAG =
  /<\/?(?:a|b|big|br|center|code|del|details|div|em|font|h[1-6]|i|img|ins|kbd|mark|p|s|samp|small|span|strong|sub|summary|sup|time|tt|u)(?:[\s/][^<>]*)?>/gi

/**
 * An image, an HTML comment or an anchor in a heading. These may belong to one release alone, so
 * they cannot simply be copied into the heading of a new release.
 */
export const DECORATION =
  / ?(?:!\[[^[\]]*\]\([^()]*\)|<!--[^<>]*-->|\{#[^{}]*\}|<a (?:name|id)="[^"<>]*"><\/a>|(?<=<h\d) id="[^"<>]*")/g

/** The URL in a link's target, without any angle brackets around it or title after it. */
const DESTINATION = /[^\s<>]+/

/** A character that may be markup. Most headings have none, and skip `stripMarkup`. */
const MAY_BE_MARKUP = /[^\w .,:()/-]/

/**
 * Any white space other than a single space. NUL is replaced too, because label.ts uses it as the
 * marker `HOLE`.
 */
const ODD_SPACE = /[\s\0]{2,}|[^\S ]|\0/g

/** Replaces links with their text, drops images and HTML, and adds the links to `links`. */
const stripMarkup = (
  source: string,
  definitions: ReadonlyMap<string, string>,
  links: InlineLink[],
): string => {
  const link = (text: string, url: string): string => {
    if (url && isSafeUrl(url)) links.push({ text, url })
    return text
  }
  const { unescapeAll } = markdown.utils
  return unescapeAll(
    source
      .replace(INVISIBLE, '')
      .replace(INLINE_LINK, (_, label: string, target: string) =>
        link(label, unescapeAll(DESTINATION.exec(target)?.[0] ?? '')),
      )
      .replace(REFERENCE_LINK, (all, label: string, reference = '') => {
        const url = definitions.get(normalizeLabel((reference as string) || label))
        return url === undefined ? all : link(label, url)
      })
      .replace(HTML_LINK, (_, url: string, label: string) => link(label, unescapeAll(url)))
      .replace(HTML_TAG, ''),
  )
}

/** Reduces the Markdown of a heading to the text that a reader sees, and its links. */
export const readInline = (source: string, definitions: ReadonlyMap<string, string>): Inline => {
  const links: InlineLink[] = []
  const start = source.slice(0, MAX_HEADING_LENGTH)
  const text = MAY_BE_MARKUP.test(start) ? stripMarkup(start, definitions, links) : start
  return { text: text.replace(ODD_SPACE, ' ').trim(), links }
}

/** Appends to `text` the part of `source` beyond `MAX_HEADING_LENGTH`, which `readInline` skips. */
export const withTail = (text: string, source: string): string =>
  source.length > MAX_HEADING_LENGTH
    ? text + source.slice(source.slice(0, MAX_HEADING_LENGTH).trimEnd().length)
    : text
