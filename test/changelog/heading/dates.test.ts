import { expect, test } from 'vitest'
import { read, warningsIn } from '../read.js'
import { firstReleases } from '../tables.js'
import { DAY, fields } from './fields.js'

test.each([
  '2024-03-05',
  '2024-3-5',
  '2024.03.05',
  '2024/03/05',
  '2024-03-05T10:00:00Z',
  '2024-03-05 10:00 UTC',
  '2024年3月5日',
  'March 5, 2024',
  'Mar. 05 2024',
  'March 5th, 2024',
  '5 March 2024',
  '5th of March, 2024',
  '05-Mar-2024',
  '5. MARCH 2024',
  '2024 March 5',
  '2024-Mar-05',
  'Tuesday, March 5th 2024',
  'Tue, 05 Mar 2024 10:00:00 +0100',
  'Tue Mar 5 10:00:00 CET 2024',
  'Tuesday the 5th of March 2024',
])('%j', (date) => {
  for (const heading of [
    `## 1.0 (${date})`,
    `## 1.0 - ${date}`,
    `## 1.0 ${date}`,
    `## ${date} / 1.0`,
  ])
    expect(fields(heading), heading).toEqual(['1.0', DAY, undefined])
})

test.each(['2023-02-29', '1900-02-29', '2024-13-01', '2024-00-10', '31 April 2024', '13/13/2024'])(
  '%s is no date',
  (date) => {
    expect(fields(`## 1.0 - ${date}`)).toEqual(['1.0', undefined, date])
    expect(warningsIn(`## 1.0 - ${date}`)).toEqual(['InvalidDate 1'])
  },
)

test.each([
  [['03/05/2024', '03/25/2024'], '2024-03-05'],
  [['03.05.2024', '25.03.2024'], '2024-05-03'],
  [['03/05/2024', '03/25/2024', '03/26/2024', '27/03/2024'], '2024-03-05'],
  [['03/05/2024', '03/25/2024', '27/03/2024'], undefined],
  [['03/05/2024', '03/25/2024', '03/26/2024', '03/27/2024', '27/03/2024', '28/03/2024'], undefined],
  [['03/05/2024', '2024-03-25', '5 May 2024'], undefined],
  [['05/05/2024'], '2024-05-05'],
  [['2024-02-29'], '2024-02-29'],
  [['2000-02-29'], '2000-02-29'],
])('the first of %j is %s', (dates, expected) => {
  const markdown = dates.map((date, index) => `# 1.${index} (${date})`).join('\n')
  expect([read(markdown).releases[0].date.value, warningsIn(markdown)]).toEqual([
    expected,
    expected ? [] : ['AmbiguousDate 1'],
  ])
})

firstReleases([['## 1.0 (2024-03-00)', { date: undefined }]])
