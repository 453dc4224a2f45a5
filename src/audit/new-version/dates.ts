// A version that is a date takes steps of any size, because nobody releases on every day.
import { isoDate } from '../../support/calendar.js'

/** A new date may lie this many years after the one before it. */
const MAX_YEARS = 2

const isYear = (number: number | undefined): boolean =>
  number !== undefined && number >= 1990 && number < 2100

/** `202501` or `20250131`, perhaps followed by a time or a counter, as in `2025013101`. */
const JOINED_DATE = /^((?:199|20\d)\d)(\d\d)(?:(\d\d)\d{0,6})?$/

/** `250131`. With a short year, only a whole date is a sure sign. */
const SHORT_JOINED_DATE = /^([1-9]\d)(\d\d)(\d\d)$/

/** The months from the year 0 to a date that is written as one number, if the number is such a date. */
const monthsOf = (number: number, pattern: RegExp): number | undefined => {
  const [, year, month, day = 1] = pattern.exec(`${number}`) ?? []
  const isDate = year !== undefined && isoDate(Number(year), Number(month), Number(day))
  return isDate ? Number(year) * 12 + Number(month) : undefined
}

const isJoinedDateStep = (from: number, to: number): boolean =>
  `${from}`.length === `${to}`.length &&
  [JOINED_DATE, SHORT_JOINED_DATE].some((pattern) => {
    const [start, end] = [monthsOf(from, pattern), monthsOf(to, pattern)]
    return start !== undefined && end !== undefined && end - start <= MAX_YEARS * 12
  })

/** Whether the number at `place` can be the month or the day of a date such as `2025.12.27`. */
const isMonthOrDay = (numbers: ReadonlyArray<number>, place: number): boolean => {
  const isDateFrom = (start: number, count: number): boolean => {
    const [year = 0, month = 0, day = 1] = numbers.slice(start, start + count)
    return isYear(numbers[start]) && isoDate(year, month, day) !== undefined
  }
  return isDateFrom(place - 1, 2) || isDateFrom(place - 2, 3)
}

/**
 * Whether a date moves on by up to two years in the number at `place`. `recent` has the numbers of
 * the versions that lead up to `next`. All of them must be dates, which tells the day of `2025.3.14`
 * from the counter of a project that also has a `2025.3.0`.
 */
export const isDateStep = (
  recent: ReadonlyArray<ReadonlyArray<number>>,
  next: ReadonlyArray<number>,
  place: number,
): boolean => {
  const datedOnes = recent.filter((numbers) => numbers.slice(0, place).some(isYear))
  return (
    isJoinedDateStep(recent.at(-1)?.[place] ?? 0, next[place] ?? 0) ||
    [...datedOnes, next].every((numbers) => isMonthOrDay(numbers, place))
  )
}
