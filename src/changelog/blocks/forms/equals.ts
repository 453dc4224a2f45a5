// The headings of RDoc and AsciiDoc (`== 1.2`), and of WordPress and wikis (`= 1.2 =`).
import type { Form } from './form.js'

/** The equals signs that open a heading. An arrow (`=>`) or a line of only signs does not match. */
const OPENING = /^=+(?=[ \t]+[^\s=]|[\w[])/

const CLOSING = /(?<!=)=+\s*$/

/** AsciiDoc's `https://example.com[text]` */
const LINK = /(?<!\S)(?:link:)?(https?:[^\s[\]]{1,999})\[([^[\]]{1,200})\]/g

export const equals: Form = (line) => {
  const signs = OPENING.exec(line)?.[0]
  if (!signs) return undefined
  const rest = line.slice(signs.length)
  const text = rest.replace(CLOSING, '').replace(LINK, '[$2]($1)')
  // More signs mean a higher heading in WordPress, but a lower one in a wiki. So a heading with
  // closing signs gets no fixed level, and the order of the file's headings decides.
  if (CLOSING.test(rest)) return { text, height: 1, style: `${signs} closed` }
  return signs.length <= 6 ? { text, height: 1, level: signs.length } : undefined
}
