import { expect, test } from 'vitest'
import { withLinks } from '../../../src/changelog/index.js'
import { read, SAMPLE } from '../read.js'

test.each([
  ['[#12] and [again][#12]', '\n\n[#12]: https://example.com/12'],
  ['[#12](/other) and [#13]', ''],
  ['[#12]\n\n[#12]: /own', ''],
])('withLinks adds to %j what it needs', (markdown, added) =>
  expect(withLinks(markdown)(read(SAMPLE))).toBe(markdown + added),
)

test.each(['/a)b', '/a(b', '/(a b)', '/a\\>', '/?a&amp;b', '/(a)'])(
  'withLinks writes %j so that it reads back',
  (url) => {
    const links = [{ label: 'X', url }]
    expect(read(`# 1.0\n${withLinks('[x]')({ links })}`).links).toEqual(links)
  },
)

test.each([
  ['/(a)', '\n\n[x]: /(a)'],
  ['/a\nb', '\n\n[x]: /a%0Ab'],
  ['javascript:x', ''],
])('withLinks writes %j safely', (url, added) =>
  expect(withLinks('[x]')({ links: [{ label: 'X', url }] })).toBe(`[x]${added}`),
)
