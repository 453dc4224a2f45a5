import { describe, expect, test } from 'vitest'
import { value } from '../../helpers.js'
import { attempt, attemptAbove } from './cutting.js'
import { DASHED, notes, OLD, OPEN, since, UNDATED } from './texts.js'

const warningsOf = (text, options) =>
  value(attempt(text, options)).warnings.map(({ message }) => message)

test.each([
  [
    `## In Arbeit\n- b\n${UNDATED}`,
    [expect.stringContaining('"In Arbeit" on line 1 may hold changes')],
  ],
  [`# Log\n${UNDATED}`, []],
])('notes for %j give these warnings', (text, expected) =>
  expect(warningsOf(text, { notes })).toEqual(expected),
)

describe('a release without a date', () => {
  const target = '1.1'

  test('goes before a heading that may only be Unreleased, with a warning', () =>
    expect(value(attempt(`## TBD\n- b\n## 1.1\n- c\n${DASHED}`, { target })).warnings).toEqual([
      { _tag: 'LaterVersion', message: expect.stringContaining('"TBD" on line 1') },
    ]))
})

test('a version below the highest is cut with a warning', () =>
  expect(value(attemptAbove('1.0.1', ['2.0', '1.0'])).warnings).toEqual([
    {
      _tag: 'LaterVersion',
      message: 'The later version "2.0" is out already. Check that "1.0.1" is meant as a backport.',
    },
  ]))

describe('the links', () => {
  test('that stay right give no warning, whatever the version', () =>
    expect(
      value(attempt(`${OPEN}${OLD}\n[Unreleased]: /commits\n`, { target: '1.1 beta 2' })).warnings,
    ).toEqual([]))
})

test('a version that cannot stand in a URL gets warnings, and breaks no link', () => {
  const links = `${since('v1.1')}\n[1.1]: /compare/v1.0...v1.1\n`
  const { text, warnings } = value(attemptAbove('2.0 RC1', ['[1.1]', '1.0'], links))
  expect(text.endsWith(`\n\n${links}`)).toBe(true)
  expect(warnings.map(({ message }) => message)).toEqual([
    '"2.0 RC1" cannot stand in a URL, so no link was written for it. Add one by hand.',
    'The link "/compare/v1.1...HEAD" could not be updated for the new release. Check it by hand.',
  ])
})
