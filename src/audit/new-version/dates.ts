// Recognises steps between versions that are dates. Nobody releases every day, so a large jump in
// such a version is no sign of a typo. A version is given as the list of its epoch and its numbers,
// and a `place` is an index into that list.
import { isoDate } from '../../support/calendar.js'

/** The most years by which a date that is written as one number may follow the previous date. */
const MAX_YEARS = 2

const isYear = (number: number | undefined): boolean =>
  number !== undefined && number >= 1990 && number < 2100

/** `202501` or `20250131`, perhaps followed by a time or a counter, as in `2025013101`. */
const JOINED_DATE = /^((?:199|20\d)\d)(\d\d)(?:(\d\d)\d{0,6})?$/

/**
 * A date with a two-digit year: `250131`. The day is required, as four digits could be anything.
 */
const SHORT_JOINED_DATE = /^([1-9]\d)(\d\d)(\d\d)$/

/**
 * Reads a number such as `20250131` as a date, and gives its count of months since the year 0.
 * Gives `undefined` if the number is no valid date in the form of `pattern`.
 */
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
 * Whether the rise of the number at `place` is just a date moving on. `recent` has the versions
 * that lead up to `next`, in ascending order.
 *
 * A date in one number, such as `20250131`, may move on by up to two years. Otherwise, the number
 * must be a valid month or day in `next`, and in every recent version that has a year before
 * `place`. So the 14 of `2025.3.14` is taken for a counter, and not a day, if the project also has
 * a `2025.3.0`.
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
