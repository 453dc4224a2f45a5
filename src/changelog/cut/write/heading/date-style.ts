// Formats the date of a new release in the style of an earlier release's date.
import { dayOf, twoDigits, weekdayOf } from '../../../../support/calendar.js'
import { MONTH_NAME, TIME, WEEKDAY, type WrittenDate } from '../../../heading/dates.js'

const MONTHS =
  'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/**
 * The month or weekday `names[index]`, in the letter case of `model`. It is abbreviated unless
 * `sample` is a full name. A separate sample is needed because `May` could be either.
 */
const nameLike = (model: string, names: string[], index: number, sample = model): string => {
  const isFull = names.some((name) => name.toLowerCase() === sample.toLowerCase())
  const name = (names[index] ?? '').slice(0, isFull ? undefined : 3)
  if (model === model.toUpperCase()) return name.toUpperCase()
  return model === model.toLowerCase() ? name.toLowerCase() : name
}

const ordinalOf = (day: number): string =>
  (day > 10 && day < 14 ? undefined : ['th', 'st', 'nd', 'rd'][day % 10]) ?? 'th'

const TIME_OF_DAY = new RegExp(TIME, 'i')
const STARTS_WITH_WEEKDAY = new RegExp(`^${WEEKDAY}`, 'i')
const NUMBER = /(\d+)(st|nd|rd|th)?/gi
const UNPADDED = /(?<!\d)\d(?!\d)/
const PADDED = /(?<!\d)0\d/

/** A key that is equal for dates in the same format: `0 a 0` for `5 March 2024`. */
const shapeOf = (text: string): string =>
  text.replace(/\d+(?:st|nd|rd|th)?/gi, '0').replace(/[a-z]+/gi, 'a')

/**
 * Whether days and months are padded with a zero. The first date with a number below 10 decides. If
 * there is none, dates with a space, such as `15 March 2024`, count as unpadded and all others as
 * padded.
 */
const padsNumbers = (texts: ReadonlyArray<string>): boolean => {
  const telling = texts.find((text) => UNPADDED.test(text) || PADDED.test(text))
  return telling === undefined ? !texts[0]?.includes(' ') : !UNPADDED.test(telling)
}

/**
 * Formats the ISO date `iso` like the date `model`, leaving out any time of day. `meaning` is the
 * ISO date that `model` stands for, which shows whether the day or the month comes first. `others`
 * are more dates from the file, which settle the padding and the length of month names.
 */
export const writeDateLike = (
  model: WrittenDate,
  meaning: string,
  iso: string,
  others: ReadonlyArray<string>,
): string => {
  const [year, month, day] = dayOf(iso)
  const text = model.text.replace(TIME_OF_DAY, '')
  const alike = [text, ...others.map((other) => other.replace(TIME_OF_DAY, ''))].filter(
    (other) => shapeOf(other) === shapeOf(text),
  )
  const sample = alike
    .map((other) => MONTH_NAME.exec(other)?.[0])
    .find((name) => name?.toLowerCase() !== 'may')
  const hasName = MONTH_NAME.test(text)
  const isYearFirst = /^\D*\d{4}/.test(text)
  const middle = isYearFirst || meaning !== model.dayFirst ? ['month', 'day'] : ['day', 'month']
  const fields = (isYearFirst ? ['year', ...middle] : [...middle, 'year']).filter(
    (field) => field !== 'month' || !hasName,
  )
  const isPadded = padsNumbers(alike)

  const written = text
    .replace(NUMBER, (_, digits: string, ordinal?: string) => {
      const field = fields.shift()
      if (field === 'year') return `${year}`.slice(-digits.length)
      const value = field === 'month' ? month : day
      return (isPadded ? twoDigits(value) : `${value}`) + (ordinal ? ordinalOf(value) : '')
    })
    .replace(MONTH_NAME, (name) => nameLike(name, MONTHS, month - 1, sample))
  return STARTS_WITH_WEEKDAY.test(written)
    ? written.replace(/^[a-z]+/i, (name) => nameLike(name, WEEKDAYS, weekdayOf([year, month, day])))
    : written
}
