// The links within the line of a heading, in the syntax of any form.

export interface HeadingLink {
  /** What a reader sees. */
  readonly text: string
  /** Its URL, if that stands in the heading. */
  readonly url: string | undefined
  /** Or else the label of its definition, if it has one. */
  readonly label: string
  /** The same kind of link with another text, and another URL or label. */
  readonly write: (text: string, target: string) => string
}

const TEXT = String.raw`(?:[^[\]]|\[[^[\]]{1,200}\]){1,200}`

/** Each form has the groups `text`, and `url` or `label`. A title after a URL is not kept. */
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

/** A link, with its place in the line and all of it as it is written. */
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

/** Puts what `change` gives in place of each link. */
export const replaceLinks = (line: string, change: (link: FoundLink) => string): string => {
  let result = ''
  let next = 0
  for (const link of linksIn(line)) {
    result += line.slice(next, link.start) + change(link)
    next = link.start + link.whole.length
  }
  return result + line.slice(next)
}
