// Reads Markdown's `#` headings and HTML headings. It also accepts headings such as `##1.2.3`,
// which CommonMark rejects although the author clearly meant a heading.
import type { Form } from './form.js'

const SPACED = /^ {0,3}(#{1,6})(?:[ \t]|$)/

/**
 * Hashes with no ordinary space after them: `##1.2.3`, or hashes before a no-break space. A line
 * that starts with a ticket number such as `#123` does not match.
 */
const TIGHT =
  /^ {0,3}(#{2,6}(?=[^#\t ])|#(?=[^\S\t ]|\[?(?:(?:v|version ?)?\d+\.\d|v\d|unreleased)))/i

/**
 * The optional closing hashes of `## Title ##`. They need a space before them, so that `## C#`
 * keeps its last character.
 */
const SPACED_CLOSING = /(?<![^ \t])#+[ \t]*$/
const TIGHT_CLOSING = /(?<!#)#+\s*$/

const HTML = /^ {0,3}<h([1-6])(?:\s[^>]*)?>(.*)<\/h\1>/i

export const hashes: Form = (line) => {
  const spaced = SPACED.exec(line)
  const match = spaced ?? TIGHT.exec(line)
  if (!match) return undefined
  const text = line.slice(match[0].length).replace(spaced ? SPACED_CLOSING : TIGHT_CLOSING, '')
  return { text, height: 1, level: match[1]?.length }
}

export const html: Form = (line) => {
  const match = HTML.exec(line)
  return match ? { text: match[2] ?? '', height: 1, level: Number(match[1]) } : undefined
}
