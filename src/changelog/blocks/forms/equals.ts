// The headings of RDoc and AsciiDoc (`== 1.2`), and of WordPress and wikis (`= 1.2 =`).
import type { Form } from './form.js'

/** Not the `=>` of an arrow, nor a rule. */
const OPENING = /^=+(?=[ \t]+[^\s=]|[\w[])/

const CLOSING = /(?<!=)=+\s*$/

/** AsciiDoc's `https://example.com[text]` */
const LINK = /(?<!\S)(?:link:)?(https?:[^\s[\]]{1,999})\[([^[\]]{1,200})\]/g

export const equals: Form = (line) => {
  const signs = OPENING.exec(line)?.[0]
  if (!signs) return undefined
  const rest = line.slice(signs.length)
  const text = rest.replace(CLOSING, '').replace(LINK, '[$2]($1)')
  // In WordPress more signs make a higher heading, and in a wiki a lower one.
  if (CLOSING.test(rest)) return { text, height: 1, style: `${signs} closed` }
  return signs.length <= 6 ? { text, height: 1, level: signs.length } : undefined
}
