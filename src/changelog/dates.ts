/** A date as it stands in a text. */
export interface WrittenDate {
  readonly text: string
  readonly index: number
  /** What it means if the day comes before the month, and if after. Either may be impossible. */
  readonly dayFirst: string | undefined
  readonly monthFirst: string | undefined
}

export type DateOrder = 'dayFirst' | 'monthFirst'

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)'
const WEEKDAY = String.raw`(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? (?:the )?)`
const TIME = String.raw`(?:(?:T|,? |,? at )\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?: ?[ap]m)?(?: ?(?:z|[a-z]{1,3}t|utc|[+-]\d\d:?\d\d)\b)?)`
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
]

const DATE = new RegExp(
  String.raw`(?<![a-z\d]|\d\.)${WEEKDAY}?(${FORMS.join('|')})${TIME}?(?![a-z\d]|\.\d)`,
  'gi',
)

const MONTH_NAME = new RegExp(MONTH, 'i')

/** A heading such as `March 2024`, under which releases are grouped. */
export const MONTH_AND_YEAR = new RegExp(`^${MONTH}${GAP}${YEAR}$`, 'i')

/** `YYYY-MM-DD`, or nothing if the calendar has no such day. */
export const isoDate = (year: number, month: number, day: number): string | undefined => {
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate()
  return month >= 1 && month <= 12 && day >= 1 && day <= lastDay
    ? `${year}-${`${month}`.padStart(2, '0')}-${`${day}`.padStart(2, '0')}`
    : undefined
}

const readings = (form: string): [dayFirst: string | undefined, monthFirst: string | undefined] => {
  const numbers = (form.match(/\d+/g) ?? []).map(Number)
  const [first = 0, second = 0, third = 0] = numbers
  const name = MONTH_NAME.exec(form)?.[0]
  if (!name && first < 100) return [isoDate(third, second, first), isoDate(third, first, second)]
  const month = name ? MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1 : second
  const last = numbers.at(-1) ?? 0
  const date = first < 100 ? isoDate(last, month, first) : isoDate(first, month, last)
  return [date, date]
}

export const findDates = (text: string): WrittenDate[] =>
  /\d{4}/.test(text)
    ? Array.from(text.matchAll(DATE), ({ 0: all, 1: form = '', index }) => {
        const [dayFirst, monthFirst] = readings(form)
        return { text: all, index, dayFirst, monthFirst }
      })
    : []

export const isPossible = (date: WrittenDate): boolean =>
  (date.dayFirst ?? date.monthFirst) !== undefined

/** The order of the dates that allow only one, if it has at least twice as many as the other. */
export const usualOrder = (dates: ReadonlyArray<WrittenDate>): DateOrder | undefined => {
  const dayFirst = dates.filter((date) => date.dayFirst && !date.monthFirst).length
  const monthFirst = dates.filter((date) => date.monthFirst && !date.dayFirst).length
  if (dayFirst > monthFirst) return dayFirst >= 2 * monthFirst ? 'dayFirst' : undefined
  return monthFirst > dayFirst && monthFirst >= 2 * dayFirst ? 'monthFirst' : undefined
}

/** Gives nothing for an impossible date, or one with two readings and no order to choose by. */
export const resolveDate = (
  date: WrittenDate,
  order: DateOrder | undefined,
): string | undefined => {
  const { dayFirst, monthFirst } = date
  return dayFirst && monthFirst && dayFirst !== monthFirst
    ? order && date[order]
    : (dayFirst ?? monthFirst)
}
