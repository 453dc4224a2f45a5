/** Bullets that plain-text files use and Markdown lacks. An `o` counts only if it is indented. */
const OTHER_SIGNS = String.raw`[•◦·]|\*\)|(?<=[ \t])o(?= )`

const SIGN = String.raw`(?:${OTHER_SIGNS}|[-*+]|\d{1,9}[.)])`

/** The start of a list item, up to its text. */
export const BULLET = new RegExp(String.raw`^[ \t]*${SIGN}(?:[ \t\u00a0]+|(?=\n)|$)`)

const FOREIGN_BULLET = new RegExp(
  String.raw`^([ \t]*)(?:(${OTHER_SIGNS})[ \t\u00a0]|[-*+]\u00a0)`,
  'gm',
)

/**
 * Rewrites bullets that Markdown would not recognize as `-`, without moving the item's text. These
 * are signs such as `•`, and ordinary bullets that a no-break space follows.
 */
export const withMarkdownBullets = (text: string): string =>
  text.replace(FOREIGN_BULLET, (all, indent: string) => `${indent}-`.padEnd(all.length))
