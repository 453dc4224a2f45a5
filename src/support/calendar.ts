// Calendar arithmetic on plain numbers. `Date` is avoided, because it would bring in the time zone.

export type Day = readonly [year: number, month: number, day: number]

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const isLeapYear = (year: number): boolean => year % (year % 100 === 0 ? 400 : 4) === 0

const daysIn = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0)

export const twoDigits = (number: number): string => (number < 10 ? `0${number}` : `${number}`)

/** Writes a date as `YYYY-MM-DD`. Gives `undefined` if the calendar has no such day. */
export const isoDate = (year: number, month: number, day: number): string | undefined =>
  day >= 1 && day <= daysIn(year, month)
    ? `${year}-${twoDigits(month)}-${twoDigits(day)}`
    : undefined

export const dayOf = (iso: string): Day => [
  Number(iso.slice(0, 4)),
  Number(iso.slice(5, 7)),
  Number(iso.slice(8)),
]

export const isIsoDate = (text: unknown): text is string =>
  typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) && isoDate(...dayOf(text)) === text

/** The table of Sakamoto's weekday algorithm: how far each month shifts the day of the week. */
const MONTH_SHIFTS = [0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4]

/** The day of the week, from 0 for Sunday to 6 for Saturday. */
export const weekdayOf = ([year, month, day]: Day): number => {
  const years = month < 3 ? year - 1 : year
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  return (years + leapDays + (MONTH_SHIFTS[month - 1] ?? 0) + day) % 7
}

const daysInYear = (year: number): number => (isLeapYear(year) ? 366 : 365)

/** The ISO week of a date. A week starts on Monday, and belongs to the year of its Thursday. */
export const isoWeekOf = (date: Day): { readonly year: number; readonly week: number } => {
  const [year, month, day] = date
  let thursday = day + 4 - (weekdayOf(date) || 7)
  for (let earlier = 1; earlier < month; earlier++) thursday += daysIn(year, earlier)
  if (thursday < 1)
    return { year: year - 1, week: Math.ceil((thursday + daysInYear(year - 1)) / 7) }
  return thursday > daysInYear(year)
    ? { year: year + 1, week: 1 }
    : { year, week: Math.ceil(thursday / 7) }
}
