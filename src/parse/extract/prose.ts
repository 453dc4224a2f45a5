// `git tag -n` prints a message behind each tag, in which a word such as `dev` is no tag of a version.
import type { Version } from '../../version/version.js'
import { spansOf, type Span } from '../spans.js'
import { FREE, UNDERSCORED } from './starts.js'

/** git pads a tag to this width, so one space is all that follows a longer one. */
const COLUMN_WIDTH = 15

/** One word before a tab or several spaces, or a word that fills its column before two more. */
const FIRST_COLUMN = /* @__PURE__ */ (() =>
  new RegExp(String.raw`^(?:\S+(?= {2}| ?\t)|\S{${COLUMN_WIDTH},}(?= [a-z]{2,} [a-z]))`, 'i'))()

/** The first column of a line that has several. */
export const firstColumn = (line: string): string | undefined => FIRST_COLUMN.exec(line)?.[0]

const LONE_NUMBER = /^v\d+$/i
const PATH = /^[/~]/

/** A first column such as `python3.11`, `tool-v2` or a path is a name, and its version follows it. */
export const looksLikeTag = (word: string): boolean =>
  !PATH.test(word) && [FREE, UNDERSCORED, LONE_NUMBER].some((start) => start.test(word))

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
