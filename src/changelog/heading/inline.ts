import { normalizeLabel } from '../blocks/link-label.js'
import { markdown } from '../blocks/markdown/parser.js'
import { isSafeUrl } from '../safe-url.js'

export interface InlineLink {
  readonly text: string
  readonly url: string
}

export interface Inline {
  /** Without links, images and HTML, and with single spaces. Emphasis and backticks stay. */
  readonly text: string
  readonly links: ReadonlyArray<InlineLink>
}

/** The rest of a longer heading goes into its label. The limit bounds the work of every pattern. */
export const MAX_HEADING_LENGTH = 1024

/** Comments, images, `{#anchors}` and characters with no width. */
const INVISIBLE =
  /<!--[^<>]*-->|!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])?|\{#[^{}]*\}|[\u200b\u200e\u200f\u2060\ufeff]/g
const INLINE_LINK = /\[((?:[^[\]]|\[[^[\]]*\])*)\]\(((?:[^()]|\([^()]*\))*)\)/g
const REFERENCE_LINK = /\[([^[\]]+)\](?:\[([^[\]]*)\])?/g
const HTML_LINK = /<a\s[^<>]*?href=["']([^"'<>]*)["'][^<>]*>((?:[^<]|<(?!\/?a\b))*)/gi

/** Known tags only, so that the `Vec<T>` of a label stays. */
export const HTML_TAG =
  /<\/?(?:a|b|big|br|center|code|del|details|div|em|font|h[1-6]|i|img|ins|kbd|mark|p|s|samp|small|span|strong|sub|summary|sup|time|tt|u)(?:[\s/][^<>]*)?>/gi

/** An image, a comment, or an anchor that may be the old release's own. */
export const DECORATION =
  / ?(?:!\[[^[\]]*\]\([^()]*\)|<!--[^<>]*-->|\{#[^{}]*\}|<a (?:name|id)="[^"<>]*"><\/a>|(?<=<h\d) id="[^"<>]*")/g

/** The start of a link's target, without its angle brackets and its title. */
const DESTINATION = /[^\s<>]+/

/** Most headings have none of these, and need no stripping. */
const MAY_BE_MARKUP = /[^\w .,:()/-]/

/** Any white space but a single space. A NUL would pass for a `HOLE`. */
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

/** The whole text of a heading, of which `readInline` reads only the start. */
export const withTail = (text: string, source: string): string =>
  source.length > MAX_HEADING_LENGTH
    ? text + source.slice(source.slice(0, MAX_HEADING_LENGTH).trimEnd().length)
    : text
