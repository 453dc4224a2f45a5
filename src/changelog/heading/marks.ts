// Recognizes the "marks" by which a heading says that its release is not out yet: words such as
// `TBD`, a development suffix such as `-dev`, or a "blank", which is a placeholder such as the `xx`
// in `2024-xx-xx`.
import { PENDING } from '../../suffix/pending.js'
import { DEVELOPMENT_WORD } from '../../suffix/words.js'
import { MONTH, WEEKDAY_NAME } from './dates.js'
import { HOLE } from './label.js'
import { NEXT, PERHAPS_UNRELEASED, wordsOf } from './vocabulary.js'

/**
 * A placeholder for a date or for one of its fields: `xx`, `20??`, `xth`, `DD`, `...` or `Month`.
 */
const BLANK = String.raw`\d{0,3}[x?]{1,9}(?:st|nd|rd|th)?|y{2,4}|m{2,3}|dd|nn|zz|_{2,4}|\.{3}|…|(?:release ?)?date|year|month|day|tb[ad]`

const FIELD = String.raw`(?:${BLANK}|\d{1,4}(?:st|nd|rd|th)?|${MONTH}|${WEEKDAY_NAME})`

/**
 * The start of a part of a heading: at its beginning, after punctuation, or after `released on`.
 */
const PART_START = String.raw`(?<=(?:^|[\0[(<{*_:|/,–—]|(?:^|[ \0])[-~]|\breleased?(?: on)?) ?)`
const PART_END = String.raw`(?= ?(?:[\0\])>}*_:|/,–—]|- |\.?$))`

/**
 * A part of a heading that has only date fields, whether real or blank: `March 2024`, `2024-xx`.
 */
const DATE_LIKE = new RegExp(
  `${PART_START}${FIELD}(?:(?:[-./, ]{1,3}| of )${FIELD}){0,4}-?${PART_END}`,
  'gi',
)

const HAS_BLANK = new RegExp(String.raw`(?<![a-z\d])(?:${BLANK})(?![a-z\d])`, 'i')
export const HAS_YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/

/** A word such as `X` or `Day`, which by itself is more likely a name than a placeholder. */
const LONE_NAME = /^(?:x|year|month|day)$/i

const isBlankDate = (part: string): boolean => HAS_BLANK.test(part) && !LONE_NAME.test(part)

/** Empty brackets that wait for a date, as in `1.1 ()`. A call such as `run()` does not match. */
const EMPTY_BRACKETS = /(?<=^|[ \0])\( ?\)/g

/** Whether a blank stands where a date will: `2024-xx-yy`, `xth June 2026` or `(...)`. */
export const hasBlankDate = (text: string): boolean =>
  (text.match(DATE_LIKE) ?? []).some(isBlankDate) || text.search(EMPTY_BRACKETS) >= 0

/** The `-dev` of `1.1.0-dev`. The capture group holds the suffix's number, as in `-dev.2`. */
export const DEVELOPMENT_SUFFIX = new RegExp(
  String.raw`(?:[-._+ ]|(?<=\d))(?:${DEVELOPMENT_WORD})(\.?\d{1,9})?$`,
  'i',
)

/** A development word that is written apart from the version, as in `1.1.0 (dev)`. */
export const DEVELOPMENT_LABEL = new RegExp(`^(?:${DEVELOPMENT_WORD})$`)

/** A version with blanks for its last numbers: `v5.x.x`, `1.2.?` or `X.Y.Z`. */
export const BLANK_VERSION =
  /(?<![\w.])v?(?:\d{1,9}\.){0,3}(?:[xyz?*]{1,4}\.){0,3}(?<=\.)[xyz?]{1,4}(?![\w?]|\.\w)/i

const ANY_PENDING = new RegExp(PENDING.source, 'gi')

/** One part of a heading: the text between two punctuation marks, without the spaces around it. */
const PART = /[^-\s\0()[\]*_:|/,–—](?:(?:(?! - )[^\0()[\]*_:|/,–—]){0,200}[^-\s\0()[\]*_:|/,–—])?/g

/**
 * Whether all of `part` occurs in `named`, as whole words. If `named` is `draft`, the part `Draft`
 * does, but `Save drafts` and `Draft mode` do not. A part without words, such as an emoji, is
 * compared as written.
 */
const isWithin = (part: string, named: string): boolean => {
  const words = wordsOf(part)
  return words === '' ? named.includes(part) : ` ${wordsOf(named)} `.includes(` ${words} `)
}

/**
 * Facts about the entry (the Unreleased section or a release) that `cutRelease` is about to
 * publish. They help to tell the marks in its heading from a real title.
 */
export interface Known {
  /**
   * The text by which the user chose the entry (the `entry` option of `cutRelease`), in lower case.
   */
  readonly named?: string | undefined
  /**
   * Whether the parser took the entry for a published release. A partial date such as `March 2024`
   * may then be its real date, and is not treated as a planned date.
   */
  readonly seemsOut?: boolean
  /** The year of the release that is being cut. */
  readonly year?: number
}

/**
 * Whether a partial date such as `March 2024` is the date for which the release was planned. A year
 * by itself counts only within one year of the release, so the `2048` of `1.1 (2048)` is kept.
 */
const isPlannedDate = (part: string, { seemsOut = false, year }: Known): boolean => {
  const isFarYear = year !== undefined && /^\d{4}$/.test(part) && Math.abs(Number(part) - year) > 1
  return !seemsOut && HAS_YEAR.test(part) && !isFarYear
}

/**
 * Replaces marks such as `TBD`, `(dev)` or `2024-xx-xx` with the character `HOLE`, but keeps a
 * version's `-dev` suffix. It also replaces a planned date such as `March 2024`, and any part of
 * the heading by which the user chose the entry (`known.named`).
 */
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
