// Finds and replaces the links in a heading's line, in Markdown, HTML, reStructuredText or
// AsciiDoc.

export interface HeadingLink {
  /** The visible text of the link. */
  readonly text: string
  /** The URL of an inline link. A reference link has none. */
  readonly url: string | undefined
  /** The label by which a reference link finds its definition. It defaults to the text. */
  readonly label: string
  /** Writes a link in the same syntax, with another text and another URL or label. */
  readonly write: (text: string, target: string) => string
}

const TEXT = String.raw`(?:[^[\]]|\[[^[\]]{1,200}\]){1,200}`

/**
 * The pattern and the writer for each link syntax. A pattern captures `text`, and may capture `url`
 * or `label`. A title after a URL is not kept.
 */
const FORMS: ReadonlyArray<readonly [RegExp, HeadingLink['write']]> = [
  [
    new RegExp(
      String.raw`(?<!!)\[(?<text>${TEXT})\]\(<?(?<url>(?:[^\s()<>]|\([^\s()]*\))+)>?(?: "[^"]*")?\)`,
      'y',
    ),
    (text, url) => `[${text}](${url})`,
  ],
  [
    /<a href="(?<url>[^"<>]+)"[^<>]*>(?<text>.{1,200}?)<\/a>/y,
    (text, url) => `<a href="${url}">${text}</a>`,
  ],
  [/`(?<text>[^`<>]{1,200}) <(?<url>[^`<>]+)>`_/y, (text, url) => `\`${text} <${url}>\`_`],
  [
    /(?<url>(?:link:)?https?:[^\s[\]]{1,999})\[(?<text>[^[\]]{1,200})\]/y,
    (text, url) => `${url}[${text}]`,
  ],
  [
    /\[(?<text>[^[\]]{1,200})\]\[(?<label>[^[\]]{1,200})\]/y,
    (text, label) => `[${text}][${label}]`,
  ],
  [/\[(?<text>[^[\]]{1,200})\](?![(\]])/y, (text) => `[${text}]`],
  [/`(?<text>[^`<>]{1,200})`_/y, (text) => `\`${text}\`_`],
]

/** A link, with its offset in the line (`start`) and its full source text (`whole`). */
export interface FoundLink extends HeadingLink {
  readonly start: number
  readonly whole: string
}

const linkAt = (line: string, start: number): FoundLink | undefined => {
  for (const [pattern, write] of FORMS) {
    pattern.lastIndex = start
    const match = pattern.exec(line)
    const { text, url, label } = match?.groups ?? {}
    if (match && text) return { text, url, label: label ?? text, write, start, whole: match[0] }
  }
  return undefined
}

export const linksIn = (line: string): FoundLink[] => {
  const links: FoundLink[] = []
  for (let index = 0; index < line.length;) {
    const link = linkAt(line, index)
    if (link) links.push(link)
    index += link?.whole.length ?? 1
  }
  return links
}

/** Replaces each link in `line` with the result of `change`. */
export const replaceLinks = (line: string, change: (link: FoundLink) => string): string => {
  let result = ''
  let next = 0
  for (const link of linksIn(line)) {
    result += line.slice(next, link.start) + change(link)
    next = link.start + link.whole.length
  }
  return result + line.slice(next)
}
