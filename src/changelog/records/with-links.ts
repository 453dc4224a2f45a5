import { normalizeLabel } from '../blocks/link-label.js'
import { isSafeUrl } from '../safe-url.js'
import type { Changelog } from './changelog.js'

const DEFINITION = /^ {0,3}\[([^[\]]{1,999})\]:/gm
const REFERENCE = /\[([^[\]]{1,999})\](?!\()/g

/** Characters that Markdown would read as an escape, an entity or the end of the URL. */
const SPECIAL = /[\\<>]|&(?=#?\w{1,32};)/g
const BRACKET_PAIR = /\([^()]*\)/g

/** Escapes a URL for a link definition, so that Markdown reads the same URL back. */
const destinationOf = (url: string): string => {
  const text = url.replace(SPECIAL, '\\$&').replace(/\p{Cc}/gu, encodeURIComponent)
  return /[\s()]/.test(text.replace(BRACKET_PAIR, '')) || /\s/.test(text) ? `<${text}>` : text
}

/**
 * Appends to a piece of Markdown the changelog's link definitions that it refers to, so that
 * `[#12]` is still a link when the text is shown alone, as on a release page.
 *
 * @example withLinks(release.notes)(changelog)
 */
export const withLinks =
  (markdown: string) =>
  ({ links }: Changelog): string => {
    const urls = new Map(links.map(({ label, url }) => [label, url]))
    const definitions = new Map<string, string>()
    const defined = new Set(
      Array.from(markdown.matchAll(DEFINITION), ([, label = '']) => normalizeLabel(label)),
    )
    for (const [, label = ''] of markdown.matchAll(REFERENCE)) {
      const key = normalizeLabel(label)
      const url = urls.get(key)
      if (url && isSafeUrl(url) && !defined.has(key))
        definitions.set(key, `[${label}]: ${destinationOf(url)}`)
    }
    return definitions.size > 0
      ? `${markdown}\n\n${[...definitions.values()].join('\n')}`
      : markdown
  }
