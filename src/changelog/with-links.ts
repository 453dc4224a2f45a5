import type { Changelog } from './changelog.js'
import { normalizeLabel } from './inline.js'

/**
 * Appends the link definitions that a piece of the changelog needs, so that `[#12]` is still a
 * link on a release page.
 *
 * @example withLinks(release.notes)(changelog)
 */
export const withLinks =
  (markdown: string) =>
  ({ links }: Changelog): string => {
    const urls = new Map(links.map(({ label, url }) => [label, url]))
    const definitions = new Map<string, string>()
    const defined = new Set(
      Array.from(markdown.matchAll(/^ {0,3}\[([^[\]]{1,999})\]:/gm), ([, label = '']) =>
        normalizeLabel(label),
      ),
    )
    for (const [, label = ''] of markdown.matchAll(/\[([^[\]]{1,999})\](?!\()/g)) {
      const key = normalizeLabel(label)
      const url = urls.get(key)
      if (url && !defined.has(key))
        definitions.set(key, `[${label}]: ${/\s/.test(url) ? `<${url}>` : url}`)
    }
    return definitions.size > 0
      ? `${markdown}\n\n${[...definitions.values()].join('\n')}`
      : markdown
  }
