import type { Source } from './source.js'

const OPENING = /^(?:---|\+\+\+)\s*$/
const CLOSING = /^(?:---|\+\+\+|\.\.\.)\s*$/
const KEY = /^[\w"'-]+ ?[:=]/
const COMMENT_OR_BLANK = /^(?:#|\s*$)/

/** The lines of YAML or TOML between two rules at the very top. A rule followed by Markdown has none. */
export const frontMatterHeight = (source: Source): number => {
  if (!OPENING.test(source.line(0))) return 0
  let hasKey = false
  for (let line = 1; line < source.lineCount; line++) {
    const text = source.line(line)
    if (CLOSING.test(text)) return hasKey ? line + 1 : 0
    hasKey ||= KEY.test(text)
    if (text.startsWith('##') || (!hasKey && !COMMENT_OR_BLANK.test(text))) return 0
  }
  return 0
}
