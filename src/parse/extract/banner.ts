// What a program prints: many words, perhaps many lines, and other numbers than its own.
import { ANNOUNCED, FREE, GLUED, UNDERSCORED } from './starts.js'
import { reduceWord } from './word.js'

const WORD = /[^\s()[\]"',;]+/g

/** The folders of these tell where a program lies or is described, not what it is. */
const ABSOLUTE_PATH = /^[/~]|:[/\\]/

/** `License: GPL-3.0`, `Apache License, Version 2.0` */
const LICENCE = /\blicen[sc]e[\s:,].*|\b[AL]?GPL\S*/gi

/** Brackets hold the vendor's number: `gcc (crosstool-NG 1.24.0) 8.3.0`. */
const BRACKETS = /[([][^()[\]]*(?:\([^()]*\)[^()[\]]*)?[)\]]/g

/** A version that opens a bracket has no vendor before it: `perl 5 (v5.36.0)`. */
const OPENS_BRACKET = /(?<=[([](?:v|version |build )?)\d+\.\d/i

/** The text from its version on. `outside` is the line with its brackets blanked. */
export const findInLine = (line: string, outside = line): string | undefined => {
  for (const pattern of [FREE, GLUED, OPENS_BRACKET, UNDERSCORED, ANNOUNCED]) {
    const start = (pattern === OPENS_BRACKET ? line : outside).search(pattern)
    if (start >= 0) return line.slice(start)
  }
  return undefined
}

export const blank = ({ length }: string): string => ' '.repeat(length)

/** A program names itself first, so the first line with a version wins. */
export const findInBanner = (banner: string): string | undefined =>
  banner
    .replace(LICENCE, '')
    .replace(WORD, (word) => reduceWord(word, !ABSOLUTE_PATH.test(word)))
    .split(/[\r\n]/)
    .map((line) => findInLine(line, line.replace(BRACKETS, blank)))
    .find(Boolean)

/** The word, though not as the option `--version`. */
const SPEAKS_OF_VERSION = /(?<![\w-])version\b/i

/** A line above that of the version which speaks of one too, and so has the program's own in another form. */
export const earlierVersionLine = (banner: string, found: string): string | undefined =>
  banner
    .slice(0, Math.max(banner.indexOf(found), 0))
    .split(/[\r\n]/)
    .slice(0, -1)
    .find((line) => SPEAKS_OF_VERSION.test(line.replace(LICENCE, '')))
