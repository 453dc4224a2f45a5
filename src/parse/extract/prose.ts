// Tells a version from the sentence after it. `git tag -n` prints a message after each git tag, as
// in `v1.2  Fix the dev server`. The word `dev` in that message must not be read as a prerelease
// tag.
import type { Version } from '../../version/version.js'
import { spansOf, type Span } from '../spans.js'
import { FREE, UNDERSCORED } from './starts.js'

/** The width to which `git tag -n` pads a git tag. Only one space follows a longer git tag. */
const COLUMN_WIDTH = 15

/**
 * Matches a first word that is followed by a tab or by several spaces. It also matches a word of at
 * least `COLUMN_WIDTH` characters that is followed by one space and two more words.
 */
const FIRST_COLUMN = /* @__PURE__ */ (() =>
  new RegExp(String.raw`^(?:\S+(?= {2}| ?\t)|\S{${COLUMN_WIDTH},}(?= [a-z]{2,} [a-z]))`, 'i'))()

/** The first column of a line, or `undefined` if the line does not have several columns. */
export const firstColumn = (line: string): string | undefined => FIRST_COLUMN.exec(line)?.[0]

const LONE_NUMBER = /^v\d+$/i
const PATH = /^[/~]/

/**
 * Whether a first column looks like a git tag with a version in it. A word such as `python3.11` or
 * `tool-v2`, or a path, is a program's name instead, and the version comes after it.
 */
export const looksLikeTag = (word: string): boolean =>
  !PATH.test(word) && [FREE, UNDERSCORED, LONE_NUMBER].some((start) => start.test(word))

/**
 * The most words that a release's name usually has. `1.2 cool topic RC5` has two. More words are
 * taken for a sentence.
 */
const MAX_WORDS_IN_NAME = 2

const BRACKETS_OR_QUOTES = /\([^()]*\)|\[[^[\]]*\]|"[^"]*"/g

/**
 * Whether a tag such as `dev`, after the first space, is a word in a sentence and not part of the
 * version. That is assumed if there are too many other words, or if they stand on both sides of the
 * tag. Words in brackets or quotes are not counted.
 */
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
