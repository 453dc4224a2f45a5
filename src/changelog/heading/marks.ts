// The marks by which the newest entry says that it is not out yet: a blank, or a development suffix.
import { PENDING } from '../../suffix/pending.js'
import { DEVELOPMENT_WORD } from '../../suffix/words.js'
import { MONTH, WEEKDAY_NAME } from './dates.js'
import { HOLE } from './label.js'
import { NEXT, PERHAPS_UNRELEASED, wordsOf } from './vocabulary.js'

/** What stands for a number or a name to come: `xx`, `20??`, `xth`, `DD`, `...` or `Month`. */
const BLANK = String.raw`\d{0,3}[x?]{1,9}(?:st|nd|rd|th)?|y{2,4}|m{2,3}|dd|nn|zz|_{2,4}|\.{3}|…|(?:release ?)?date|year|month|day|tb[ad]`

const FIELD = String.raw`(?:${BLANK}|\d{1,4}(?:st|nd|rd|th)?|${MONTH}|${WEEKDAY_NAME})`

/** A part of a heading starts behind punctuation, or behind a word that leads to a date. */
const PART_START = String.raw`(?<=(?:^|[\0[(<{*_:|/,–—]|(?:^|[ \0])[-~]|\breleased?(?: on)?) ?)`
const PART_END = String.raw`(?= ?(?:[\0\])>}*_:|/,–—]|- |\.?$))`

/** A part that is made of the fields of a date, filled in or not. */
const DATE_LIKE = new RegExp(
  `${PART_START}${FIELD}(?:(?:[-./, ]{1,3}| of )${FIELD}){0,4}-?${PART_END}`,
  'gi',
)

const HAS_BLANK = new RegExp(String.raw`(?<![a-z\d])(?:${BLANK})(?![a-z\d])`, 'i')
export const HAS_YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/

/** A lone `X` or `Day` is more likely a name. */
const LONE_NAME = /^(?:x|year|month|day)$/i

const isBlankDate = (part: string): boolean => HAS_BLANK.test(part) && !LONE_NAME.test(part)

/** Not those of a call such as `run()`. */
const EMPTY_BRACKETS = /(?<=^|[ \0])\( ?\)/g

/** Whether a blank stands where a date will: `2024-xx-yy`, `xth June 2026` or `(...)`. */
export const hasBlankDate = (text: string): boolean =>
  (text.match(DATE_LIKE) ?? []).some(isBlankDate) || text.search(EMPTY_BRACKETS) >= 0

/** The `-dev` of `1.1.0-dev`. The group is its number, if it has one. */
export const DEVELOPMENT_SUFFIX = new RegExp(
  String.raw`(?:[-._+ ]|(?<=\d))(?:${DEVELOPMENT_WORD})(\.?\d{1,9})?$`,
  'i',
)

/** The same word as a label: `1.1.0 (dev)`. */
export const DEVELOPMENT_LABEL = new RegExp(`^(?:${DEVELOPMENT_WORD})$`)

/** A version with blanks for its last numbers: `v5.x.x`, `1.2.?` or `X.Y.Z`. */
export const BLANK_VERSION =
  /(?<![\w.])v?(?:\d{1,9}\.){0,3}(?:[xyz?*]{1,4}\.){0,3}(?<=\.)[xyz?]{1,4}(?![\w?]|\.\w)/i

const ANY_PENDING = new RegExp(PENDING.source, 'gi')

/** What lies between punctuation, without the spaces around it. */
const PART = /[^-\s\0()[\]*_:|/,–—](?:(?:(?! - )[^\0()[\]*_:|/,–—]){0,200}[^-\s\0()[\]*_:|/,–—])?/g

/** `draft` has the part `Draft`, and not `Save drafts` or `Draft mode`. An emoji has no words. */
const isWithin = (part: string, named: string): boolean => {
  const words = wordsOf(part)
  return words === '' ? named.includes(part) : ` ${wordsOf(named)} `.includes(` ${words} `)
}

/** What the caller and the reader know of an entry. */
export interface Known {
  /** The text in lower case by which the caller has named it. */
  readonly named?: string | undefined
  /** Whether it is read as published, so that `March 2024` may be its date, and is no plan. */
  readonly seemsOut?: boolean
  /** The year of the release that is being cut. */
  readonly year?: number
}

/** A year alone is a plan only if it is near. Otherwise it is a label, as in `1.1 (2048)`. */
const isPlannedDate = (part: string, { seemsOut = false, year }: Known): boolean => {
  const isFarYear = year !== undefined && /^\d{4}$/.test(part) && Math.abs(Number(part) - year) > 1
  return !seemsOut && HAS_YEAR.test(part) && !isFarYear
}

/** Puts a hole in place of each part that says "not out yet", is the start of a planned date, or is named. */
export const withoutMarks = (text: string, known: Known = {}): string =>
  text.slice(0, text.length - text.trimStart().length) +
  text
    .trimStart()
    .replace(DATE_LIKE, (part) => (isBlankDate(part) || isPlannedDate(part, known) ? HOLE : part))
    .replace(EMPTY_BRACKETS, HOLE)
    .replace(ANY_PENDING, HOLE)
    .replace(NEXT, HOLE)
    .replace(PART, (part) => {
      const words = wordsOf(part)
      const isNamed = known.named !== undefined && isWithin(part, known.named)
      return isNamed || PERHAPS_UNRELEASED.test(words) || DEVELOPMENT_LABEL.test(words)
        ? HOLE
        : part
    })
