// A target such as `minor` must count from the right release.
import { expect, test } from 'vitest'
import { error, value } from '../../../helpers.js'
import { attemptAbove } from '../cutting.js'
import { since } from '../texts.js'

test.each([
  ['the link, beside a backport', ['1.0.1', '2.0.0', '1.0.0'], since('v2.0.0'), '2.1.0'],
  ['the link, on a maintenance branch', ['1.0.1', '2.0.0', '1.0.0'], since('v1.0.1'), '1.1.0'],
  ['the newest, where only the link is stale', ['2.0.0', '1.0.0'], since('v1.0.0'), '2.1.0'],
  [
    'the newest, where a higher number is long past',
    [...Array.from({ length: 10 }, (_, index) => `1.0.${9 - index}`), '2010.1'],
    '',
    '1.1.0',
  ],
  ['a project that began to write its name', ['kit 1.1', '1.0'], '', '1.2'],
])('minor counts from %s', (_, headings, links, expected) =>
  expect(value(attemptAbove('minor', headings, links)).version.original).toBe(expected),
)

test('a link that a later release has overtaken decides nothing', () =>
  expect(
    error(attemptAbove('minor', ['1.0.1', '2.1.0', '2.0.0', '1.0.0'], since('v2.0.0'))).message,
  ).toBe(
    'The newest release is "1.0.1" on line 3, but the highest is "2.1.0" on line 5, so it is not clear which to count from. Name the new version.',
  ))
