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

const linkAt = (line: string, index: number): [HeadingLink, written: string] | undefined => {
  for (const [pattern, write] of FORMS) {
    pattern.lastIndex = index
    const match = pattern.exec(line)
    const { text, url, label } = match?.groups ?? {}
    if (match && text) return [{ text, url, label: label ?? text, write }, match[0]]
  }
  return undefined
}

/** Puts what `change` gives in place of each link. It also gets the link as it is written. */
export const replaceLinks = (
  line: string,
  change: (link: HeadingLink, written: string) => string,
): string => {
  let result = ''
  for (let index = 0; index < line.length;) {
    const found = linkAt(line, index)
    result += found ? change(...found) : line.charAt(index)
    index += found?.[1].length ?? 1
  }
  return result
}
