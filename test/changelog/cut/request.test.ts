// A cut checks the caller's date and options before it reads the changelog.
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../../src/changelog/index.js'
import { cutReleaseInFile } from '../../../src/node/index.js'
import { error } from '../../helpers.js'
import { refusal, refuses } from './cutting.js'
import { DASHED, SPACED } from './texts.js'

test('refuses a day that the calendar lacks', () =>
  expect(error(cutRelease('minor', '2023-02-29')('# Unreleased\n- a'))._tag).toBe('InvalidDate'))

test.each([
  [{ package: 1 }, 'Expected a string as the option "package", but got number.'],
  [{ package: null }, 'Expected a string as the option "package", but got null.'],
  [
    { keepUnreleased: 'false' },
    'Expected a boolean as the option "keepUnreleased", but got string.',
  ],
  [{ alwaysDate: 1 }, '"alwaysDate"'],
  [{ allLists: 'no' }, '"allLists"'],
  [{ dryRun: 'no' }, '"dryRun"'],
  [null, 'Expected an object of options.'],
])('the options %j are a mistake in the program', (options, message) => {
  const call = () => cutReleaseInFile('CHANGELOG.md', 'minor', '2024-03-02', options)
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

describe('notes', () => {
  test.each([
    ['- b\n\n```', 'CannotWrite'],
    ['- b\n\n<!--', 'CannotWrite'],
    ['- b\n\n## Unreleased\n- c', 'CannotWrite'],
    ['# 1.1.0\n- b', 'CannotWrite'],
    ['- b\n\n[#1]: /other\n\n- c', 'CannotWrite'],
    ['- \u001b[32mb', 'CannotWrite'],
    [' \n', 'EmptyRelease'],
    [null, 'NotAString'],
  ])('%j are refused', (text, tag) =>
    expect(refusal(`${SPACED}\n[#1]: /1\n`, 'minor', { notes: text })._tag).toBe(tag),
  )

  test.each([
    ['length', 'a'.repeat(2 ** 24 + 1)],
    ['lines', 'a\n'.repeat(5_000_001)],
  ])('have the limit of a changelog on their %s', (_, text) =>
    expect(refusal(SPACED, 'minor', { notes: text })._tag).toBe('TooLarge'),
  )
})

test.each([
  [
    'notes with a form feed before a heading',
    DASHED,
    'control character',
    { notes: '\f### a\n- b' },
  ],
])('%s is refused', refuses)
