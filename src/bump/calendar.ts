// Bumps calendar versions by a pattern such as `YYYY.MM.MICRO`. The "period" is the date part of
// the pattern, here `YYYY.MM`. `MICRO` counts the releases within one period.
import type { Either } from 'fp-ts/lib/Either.js'
import { gt } from '../compare/compare.js'
import { parse } from '../parse/parse.js'
import { spansOf } from '../parse/spans.js'
import { isFinal } from '../suffix/final.js'
import { dayOf, isIsoDate, isoWeekOf, twoDigits, type Day } from '../support/calendar.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import { checkVersion, type Version } from '../version/version.js'
import { afterTag } from './describe.js'

/** The reason why `bumpCalendar` cannot give a next version. */
export interface CalendarError {
  readonly _tag: 'InvalidPattern' | 'InvalidDate' | 'DoesNotFit'
  readonly message: string
  readonly input: string
}

const FIELD = /YYYY|YY|0Y|MM|0M|WW|0W|DD|0D/g

/**
 * The date fields of a pattern. A field with no separator before it must have a fixed width, or
 * January 11 and November 1 would both be written as `2024111`.
 */
const PERIOD = String.raw`(?:YYYY|YY|0Y)(?:[._-](?:MM|WW|DD)|[._-]?(?:0M|0W|0D)){0,2}`

/**
 * pattern = ["v"] period [separator "MICRO"]
 *
 * The first group captures the period with any `v`, and the second the separator before `MICRO`.
 */
const PATTERN = new RegExp(`^(v?${PERIOD})(?:([._-])MICRO)?$`)

/**
 * The allowed sequences of fields, with one letter for each field: `YM` is a year and a month. With
 * any other sequence, a later date would not always give a later version.
 */
const PERIODS = ['Y', 'YM', 'YMD', 'YW']

const writePeriod = (period: string, date: Day): string => {
  const { year: weekYear, week } = isoWeekOf(date)
  const year = period.includes('W') ? weekYear : date[0]
  const values: Record<string, number> = { Y: year - 2000, M: date[1], W: week, D: date[2] }
  return period.replace(FIELD, (field) => {
    const value = field === 'YYYY' ? year : (values[field.charAt(1)] ?? 0)
    return field.startsWith('0') ? twoDigits(value) : `${value}`
  })
}

const LEADING_NUMBERS = /^\d+(?:[._-]\d+)*/

const numbersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number)

/**
 * The values of MICRO to try, in order. A new period starts at 0. A prerelease tries its current
 * value first, so that `2025.1.3-rc1` is followed by `2025.1.3`.
 */
const microsAfter = (version: Version, period: string): number[] => {
  const rest = version.original.slice(spansOf(version).numbers[0]?.start)
  const written = numbersIn(LEADING_NUMBERS.exec(rest)?.[0] ?? '')
  const wanted = numbersIn(period)
  if (wanted.some((number, index) => number !== written[index])) return [0]
  const micro = written[wanted.length] ?? 0
  return isFinal(version) ? [micro + 1] : [micro, micro + 1]
}

const nextVersion = (
  pattern: unknown,
  date: unknown,
  version: Version,
): Either<CalendarError, Version> => {
  const { original: input, epoch } = version
  const refuse = (_tag: CalendarError['_tag'], message: string): Either<CalendarError, never> =>
    left({ _tag, message, input })

  const [, fields = '', separator] = (typeof pattern === 'string' && PATTERN.exec(pattern)) || []
  if (!PERIODS.includes((fields.match(FIELD) ?? []).map((field) => field.charAt(1)).join('')))
    return refuse(
      'InvalidPattern',
      `${quote(String(pattern))} is not a calendar pattern. Write a year (YYYY, YY, 0Y), then perhaps a month (MM, 0M) and a day (DD, 0D) or a week (WW, 0W), and then perhaps MICRO, as in YYYY.MM.MICRO.`,
    )
  // YY counts the years since 2000, and the first ISO week of 2000 starts on January 3.
  if (!isIsoDate(date) || date < '2000-01-03')
    return refuse(
      'InvalidDate',
      `${quote(String(date))} is not a date after 2000-01-02. Write one like 2024-01-31.`,
    )

  const period = writePeriod(fields, dayOf(date))
  const texts = separator
    ? microsAfter(version, period).map((micro) => `${period}${separator}${micro}`)
    : [period]
  for (const text of texts) {
    const next = parse(epoch > 0 ? text.replace(/\d/, `${epoch}!$&`) : text)
    if (next._tag === 'Right' && gt(next.right, version)) return next
  }
  return refuse(
    'DoesNotFit',
    `${quote(texts.at(-1) ?? '')} would not be later than ${quote(input)}. Check the date${separator ? ' and the pattern' : ', or add MICRO to the pattern'}.`,
  )
}

/**
 * Gives the next calendar version for a pattern and a date, which is written as `YYYY-MM-DD`.
 * `MICRO` counts up while the date fields stay the same, and starts at 0 when they change. It gives
 * an error if the result would not be later than the given version.
 *
 * @example bumpCalendar('YYYY.MM.MICRO', '2025-01-05')(version) // Right: 2025.1.0 for 2024.12.3
 */
export const bumpCalendar =
  (pattern: string, date: string) =>
  (version: Version): Either<CalendarError, Version> =>
    afterTag(checkVersion(version), (tag) => nextVersion(pattern, date, tag))
