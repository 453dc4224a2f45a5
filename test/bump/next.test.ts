// The next versions that pipelines publish: prereleases, builds and calendar versions.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bump, bumpCalendar } from '../../src/index.js'
import { dayOf, isoWeekOf } from '../../src/support/calendar.js'
import { error, v, value, withTags } from '../helpers.js'

const keepStyle = true

test.each([
  ['1.2.3', 'minor', { tag: 'Beta' }, '1.3.0-beta.1'],
  ['1.3.0-beta.4', 'minor', { tag: 'rc' }, '1.3.0-rc.1'],
  ['1.3.0-beta.4', 'tag', { tag: 'rc' }, '1.3.0-rc.1'],
  ['1.3.0-rc.2', 'tag', { tag: 'rc' }, '1.3.0-rc.3'],
  ['v1.2', 'minor', { tag: 'RC', keepStyle }, 'v1.3-RC.1'],
  ['4.1.Final', 'minor', { tag: 'snapshot', keepStyle }, '4.2-snapshot'],
  ['1.0-topic-beta2+7', 'tag', { tag: 'rc', keepStyle }, '1.0-topic-rc.1+8'],
  ['1.0.0+7', 'patch', { tag: 'rc', keepStyle }, '1.0.1-rc.1+8'],
  ['v1-4-gabc1234', 'major', { keepStyle }, 'v2'],
  ['v1.2.0-0-gabc1234-dirty', 'minor', {}, '1.3.0'],
  ['1.2.0-dirty', 'patch', {}, '1.2.1'],
  ['1.0.0-beta-12-g1234567', 'tag', {}, '1.0.0-beta2'],
  ['1.0.0+7-2-gabc1234', 'build', {}, '1.0.0+8'],
  ['1.2.0-go1', 'patch', {}, '1.2.0'],
  ['v1.0-beta.1+009', 'build', {}, '1.0.0-beta.1+010'],
  ['(v1.0+99999999999999999999)', 'build', { keepStyle }, '(v1.0+100000000000000000000)'],
])('%s by %s with %j is %s', (text, part, options, next) =>
  expect(value(bump(part, options)(v(text)))).toEqual(v(next)),
)

test('the tag may come from another registry', () => {
  const registry = withTags({ name: 'ea', weight: 5 })
  expect(value(bump('major', { tag: 'ea', registry })(v('21')))).toEqual(v('22.0.0-ea.1', registry))
})

test.each([
  ['1.3.0-rc.2', 'minor', { tag: 'rc' }, 'DoesNotFit'],
  ['1.3.0-rc.1-4-gabc1234', 'minor', { tag: 'rc' }, 'DoesNotFit'],
  ['1.3.0', 'tag', { tag: 'rc' }, 'DoesNotFit'],
  ['1.3.0-SNAPSHOT', 'tag', { tag: 'SNAPSHOT', keepStyle }, 'DoesNotFit'],
  ['1.3.0', 'minor', { tag: 'ea' }, 'UnknownTag'],
  ['1.3.0+1', 'build', { tag: 'rc' }, 'UnknownPart'],
  ['1.3.0+sha.5114', 'build', {}, 'InvalidNumber'],
])('%s by %s with %j is refused', (input, part, options, _tag) =>
  expect(error(bump(part, options)(v(input)))).toMatchObject({ _tag, input }),
)

describe('bumpCalendar', () => {
  test.each([
    ['YYYY.MM.MICRO', '2024-12-31', 'v2024.12.3', '2024.12.4'],
    ['YYYY.MM.MICRO', '2024-12-31', '2024.12', '2024.12.1'],
    ['YYYY.MM.MICRO', '2024-12-31', '2024.12.3-rc1', '2024.12.3'],
    ['YYYY.MM.MICRO', '2024-12-31', '2024.12.3.post1', '2024.12.4'],
    ['YYYY.MM.MICRO', '2024-12-31', '2024.12.3-2-gabc1234', '2024.12.4'],
    ['YYYY.MM.MICRO', '2024-12-31', '1!1.2.3', '1!2024.12.0'],
    ['vYY.MICRO', '2006-01-01', '5.9', 'v6.0'],
    ['0Y.0M.DD', '2106-02-03', '6.1', '106.02.3'],
    ['YYYY.WW.MICRO', '2024-12-30', '2024.52.1', '2025.1.0'],
    ['YYYY.0W.MICRO', '2021-01-03', '2020.53.0', '2020.53.1'],
    ['YYYY0M0D.MICRO', '2024-06-02', '20240602.9', '20240602.10'],
    ['YYYY.0M.0D-MICRO', '2024-06-02', '2024.06.02-9', '2024.06.02-10'],
  ])('%s on %s after %s is %s', (pattern, date, text, next) =>
    expect(value(bumpCalendar(pattern, date)(v(text)))).toEqual(v(next)),
  )

  test.each([
    ...[
      '',
      'MICRO',
      'YYYY.MINOR',
      'yyyy.mm',
      'MM.YYYY',
      'YYYY.DD',
      'YYYY.MM.WW',
      'YYYYMM',
      'YYMICRO',
      null,
    ].map((pattern) => [pattern, '2024-06-02', 'InvalidPattern']),
    ...['2024-02-30', '2.6.2024', '1999-01-01', new Date(0)].map((date) => [
      'YYYY',
      date,
      'InvalidDate',
    ]),
    ['YYYY', '2024-06-02', 'DoesNotFit'],
    ['YY.MM.MICRO', '2024-06-02', 'DoesNotFit'],
  ])('%j on %j is refused', (pattern, date, tag) =>
    expect(error(bumpCalendar(pattern, date)(v('2024')))._tag).toBe(tag),
  )

  test('a week is that of its Thursday', () => {
    const DAY = 86_400_000
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 60_000 }), (days) => {
        const date = new Date(days * DAY)
        const thursday = new Date(+date + (4 - (date.getUTCDay() || 7)) * DAY)
        const year = thursday.getUTCFullYear()
        const week = Math.floor((thursday - Date.UTC(year, 0, 1)) / DAY / 7) + 1
        expect(isoWeekOf(dayOf(date.toISOString().slice(0, 10)))).toEqual({ year, week })
      }),
    )
  })
})
