import { isoDate } from '../../support/calendar.js'

/** A date as it is written in a text, with its position. */
export interface WrittenDate {
  readonly text: string
  readonly index: number
  /**
   * The ISO date if an ambiguous text such as `03/04/2024` is read as day, month and year. It is
   * `undefined` if that gives no real day. A text that is not ambiguous, such as `3 April 2024`,
   * has the same value here and in `monthFirst`.
   */
  readonly dayFirst: string | undefined
  /** The ISO date if the text is read as month, day and year, or `undefined` if that is no day. */
  readonly monthFirst: string | undefined
}

export type DateOrder = 'dayFirst' | 'monthFirst'

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

export const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember|t)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)'
export const WEEKDAY_NAME = '(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?'
export const WEEKDAY = String.raw`(?:${WEEKDAY_NAME}\.?,? (?:the )?)`
const ZONE = String.raw`(?: (?:africa|america|asia|atlantic|australia|etc|europe|pacific|us)/[\w/+-]{1,30})`
export const TIME = String.raw`(?:(?:T|,? |,? at )\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?: ?[ap]m)?(?: ?(?:z|[a-z]{1,3}t|utc|[+-]\d\d:?\d\d)\b)?${ZONE}?)`
const YEAR = String.raw`(?:19|20)\d\d`
const NUMBER = String.raw`\d\d?`
const DAY = `${NUMBER}(?:st|nd|rd|th)?`
const MARK = '[-./‐‑–]'
const GAP = '[-./, ]{1,3}'

const FORMS = [
  `${YEAR}${MARK}${NUMBER}${MARK}${NUMBER}`,
  `${YEAR} ?年 ?${NUMBER} ?月 ?${NUMBER} ?日`,
  `${YEAR}${GAP}${MONTH}${GAP}${DAY}`,
  `${NUMBER}${MARK}${NUMBER}${MARK}${YEAR}`,
  `${DAY}(?: of |${GAP})?${MONTH}(?:${GAP})?${YEAR}`,
  `${MONTH}${GAP}(?:the )?${DAY}${TIME}?${GAP}${YEAR}`,
  // A two-digit year counts only after a day and a month's name, as in `20 May 96`.
  `${DAY}[ -]${MONTH}[ -]\\d\\d(?!:)`,
]

const DATE = new RegExp(
  String.raw`(?<![a-z\d]|\d\.)${WEEKDAY}?(${FORMS.join('|')})${TIME}?(?![a-z\d]|\.\d)`,
  'gi',
)

export const MONTH_NAME = new RegExp(MONTH, 'i')

/** A heading such as `March 2024`, under which releases are grouped. */
export const MONTH_AND_YEAR = new RegExp(`^${MONTH}${GAP}${YEAR}$`, 'i')

/** Expands a two-digit year as POSIX does, to a year from 1969 to 2068. */
const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 69 ? 2000 : 1900))

const readDate = ({ 0: text, 1: form = '', index }: RegExpExecArray): WrittenDate => {
  const numbers = form.match(/\d+/g) ?? []
  const first = Number(numbers[0])
  const last = first < 100 ? fullYear(Number(numbers.at(-1))) : Number(numbers.at(-1))
  const name = MONTH_NAME.exec(form)?.[0]
  const month = name ? MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1 : Number(numbers[1])
  const dayFirst = first < 100 ? isoDate(last, month, first) : isoDate(first, month, last)
  const monthFirst = first < 100 && !name ? isoDate(last, first, month) : dayFirst
  return { text, index, dayFirst, monthFirst }
}

/** A quick test that avoids running the long `DATE` pattern on most texts. */
const MAY_HAVE_YEAR = /\d{4}|[a-z]{3}[ -]\d\d/i

/** The first date that starts at `start` or later. */
export const findDate = (text: string, start = 0): WrittenDate | undefined => {
  DATE.lastIndex = start
  const match = MAY_HAVE_YEAR.test(text) && DATE.exec(text)
  return match ? readDate(match) : undefined
}

export const findNextDate = (text: string, date: WrittenDate): WrittenDate | undefined =>
  findDate(text, date.index + date.text.length)

/** Whether a date starts at `position` or before it. */
export const hasDateBy = (text: string, position: number): boolean => {
  const index = MAY_HAVE_YEAR.test(text) ? text.search(DATE) : -1
  return index >= 0 && index <= position
}

export const isPossible = (date: WrittenDate): boolean =>
  (date.dayFirst ?? date.monthFirst) !== undefined

/**
 * Whether a file writes the day or the month first, judged by its unambiguous dates, such as
 * `25/03/2024`. An order wins only if it has at least twice as many dates as the other.
 */
export const usualOrder = (
  dates: ReadonlyArray<WrittenDate | undefined>,
): DateOrder | undefined => {
  const dayFirst = dates.filter((date) => date?.dayFirst && !date.monthFirst).length
  const monthFirst = dates.filter((date) => date?.monthFirst && !date.dayFirst).length
  if (dayFirst > monthFirst) return dayFirst >= 2 * monthFirst ? 'dayFirst' : undefined
  return monthFirst > dayFirst && monthFirst >= 2 * dayFirst ? 'monthFirst' : undefined
}

/**
 * Gives the date as `YYYY-MM-DD`. Gives undefined if the date is impossible, or if it is ambiguous,
 * as `03/04/2024` is, and no `order` is given.
 */
export const resolveDate = (
  date: WrittenDate,
  order: DateOrder | undefined,
): string | undefined => {
  const { dayFirst, monthFirst } = date
  return dayFirst && monthFirst && dayFirst !== monthFirst
    ? order && date[order]
    : (dayFirst ?? monthFirst)
}
