// Markdown's own headings, with those that CommonMark refuses though their authors can see them.
import type { Form } from './form.js'

const SPACED = /^ {0,3}(#{1,6})(?:[ \t]|$)/

/** `##1.2.3`, or a no-break space after the hashes. A line that starts with `#123` is text. */
const TIGHT =
  /^ {0,3}(#{2,6}(?=[^#\t ])|#(?=[^\S\t ]|\[?(?:(?:v|version ?)?\d+\.\d|v\d|unreleased)))/i

/** After a space they need one before them too, so that `C#` stays whole. */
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
