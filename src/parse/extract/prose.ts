// `git tag -n` prints a message behind each tag, in which a word such as `dev` is no tag of a version.
import type { Version } from '../../version/version.js'
import { spansOf, type Span } from '../spans.js'

/** One word, and then a tab or the spaces that lead to the next column. */
const FIRST_COLUMN = /^\S+(?= {2}|[ ]?\t)/

/** The first column of a line that has several. */
export const firstColumn = (line: string): string | undefined => FIRST_COLUMN.exec(line)?.[0]

/** git pads a tag to this width, so one space is all that follows a longer one. */
const COLUMN_WIDTH = 15

/** The most words that a name before a tag has as a rule: `1.2 cool topic RC5`. */
const MAX_WORDS_IN_NAME = 2

const BRACKETS_OR_QUOTES = /\([^()]*\)|\[[^[\]]*\]|"[^"]*"/g

/** Whether a tag behind the first space belongs to a sentence, and not to the version. */
export const hasTagInProse = (version: Version): boolean => {
  const { original } = version
  const { core, tags, words } = spansOf(version)
  const space = core.end + original.slice(core.end).search(/\s/)
  const tag = space < core.end ? undefined : tags.find(({ start }) => start > space)
  if (!tag) return false
  const bare = original.replace(BRACKETS_OR_QUOTES, ({ length }) => ' '.repeat(length))
  const isProse = ({ start }: Span): boolean => start > space && bare[start] !== ' '
  const prose = words.filter(isProse)
  return (
    prose.length > (space < COLUMN_WIDTH ? MAX_WORDS_IN_NAME : 0) ||
    (prose.some(({ start }) => start > tag.start) && prose.some(({ start }) => start < tag.start))
  )
}
