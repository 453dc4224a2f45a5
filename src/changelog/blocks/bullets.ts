/** What plain text has for bullets, beside Markdown's. An `o` counts only where it is indented. */
const OTHER_SIGNS = String.raw`[•◦·]|\*\)|(?<=[ \t])o(?= )`

const SIGN = String.raw`(?:${OTHER_SIGNS}|[-*+]|\d{1,9}[.)])`

/** The start of a list item, up to its text. */
export const BULLET = new RegExp(String.raw`^[ \t]*${SIGN}(?:[ \t\u00a0]+|(?=\n)|$)`)

const FOREIGN_BULLET = new RegExp(
  String.raw`^([ \t]*)(?:(${OTHER_SIGNS})[ \t\u00a0]|[-*+]\u00a0)`,
  'gm',
)

/** Writes the bullets that Markdown lacks, and those before a no-break space, as its own. */
export const withMarkdownBullets = (text: string): string =>
  text.replace(FOREIGN_BULLET, (all, indent: string) => `${indent}-`.padEnd(all.length))
