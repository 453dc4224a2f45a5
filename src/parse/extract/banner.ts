// Finds the version in a "banner", which is a program's output for an option such as `--version`. A
// banner has many words, may have many lines, and often holds numbers besides the program's
// version.
import { ANNOUNCED, FREE, GLUED, UNDERSCORED } from './starts.js'
import { reduceWord } from './word.js'

const WORD = /[^\s()[\]"',;]+/g

/**
 * An absolute path or a URL. Its folders say where a program is installed or documented, so a
 * number in a folder's name is not taken as the version.
 */
const ABSOLUTE_PATH = /^[/~]|:[/\\]/

/**
 * The mention of a licence, whose number is not the program's version: `License: GPL-3.0`,
 * `Apache License, Version 2.0`.
 */
const LICENCE = /\blicen[sc]e[\s:,].*|\b[AL]?GPL\S*/gi

/**
 * Text in brackets, which often holds a vendor's version and not the program's:
 * `gcc (crosstool-NG 1.24.0) 8.3.0`.
 */
const BRACKETS = /[([][^()[\]]*(?:\([^()]*\)[^()[\]]*)?[)\]]/g

/**
 * A version right after an opening bracket, as in `perl 5 (v5.36.0)`. No vendor's name precedes it,
 * so it can be the program's version.
 */
const OPENS_BRACKET = /(?<=[([](?:v|version |build )?)\d+\.\d/i

/**
 * Finds the version in one line, and gives the line from that version on. The patterns are tried
 * from the most reliable to the least. `outside` is the line with its bracketed text replaced by
 * spaces.
 */
export const findInLine = (line: string, outside = line): string | undefined => {
  for (const pattern of [FREE, GLUED, OPENS_BRACKET, UNDERSCORED, ANNOUNCED]) {
    const start = (pattern === OPENS_BRACKET ? line : outside).search(pattern)
    if (start >= 0) return line.slice(start)
  }
  return undefined
}

export const blank = ({ length }: string): string => ' '.repeat(length)

/**
 * Gives the first line that has a version, from that version on. The first line wins because a
 * program names itself before anything else.
 */
export const findInBanner = (banner: string): string | undefined =>
  banner
    .replace(LICENCE, '')
    .replace(WORD, (word) => reduceWord(word, !ABSOLUTE_PATH.test(word)))
    .split(/[\r\n]/)
    .map((line) => findInLine(line, line.replace(BRACKETS, blank)))
    .find(Boolean)

/** The word "version", but not the option `--version`. */
const SPEAKS_OF_VERSION = /(?<![\w-])version\b/i

/**
 * Finds a line that has the word "version" and comes before the line of the version `found`. Such a
 * line may give the program's version in a form that was not recognized, so `found` may be the
 * version of something else.
 */
export const earlierVersionLine = (banner: string, found: string): string | undefined =>
  banner
    .slice(0, Math.max(banner.indexOf(found), 0))
    .split(/[\r\n]/)
    .slice(0, -1)
    .find((line) => SPEAKS_OF_VERSION.test(line.replace(LICENCE, '')))
