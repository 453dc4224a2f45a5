// A backport that is made of the caller's notes passes the open entries, and finds its own place.
import { describe, expect, test } from 'vitest'
import { value } from '../../../helpers.js'
import { versionsIn } from '../../read.js'
import { attempt, cuts, refuses } from '../cutting.js'
import { notes, UNDATED } from '../texts.js'

describe('a backport with notes', () => {
  const BACKPORT = '## 1.0.1\n- new\n\n'
  const options = { target: '1.0.1', notes }

  test.each([
    [
      'stands on top where the last one does',
      `## 0.9.1\n- c\n## 2.0\n${UNDATED}## 0.9\n`,
      `${BACKPORT}## 0.9.1\n- c\n## 2.0\n${UNDATED}## 0.9\n`,
    ],
    [
      'passes an empty Unreleased',
      `## Unreleased\n## 2.0\n- c\n${UNDATED}`,
      `## Unreleased\n## 2.0\n- c\n${BACKPORT}${UNDATED}`,
    ],
    [
      'passes a pending release',
      `## 3.0 TBD\n## 2.0\n- c\n${UNDATED}`,
      `## 3.0 TBD\n## 2.0\n- c\n${BACKPORT}${UNDATED}`,
    ],
    [
      'follows its release in a file that starts with the oldest',
      `${UNDATED}\n## 2.0\n- c\n`,
      `${UNDATED}\n${BACKPORT}## 2.0\n- c\n`,
    ],
    [
      'goes into its own pending release',
      `## 1.0.1 TBD\n## 2.0\n- c\n${UNDATED}## 0.9\n`,
      `## 1.0.1\n- new\n\n## 2.0\n- c\n${UNDATED}## 0.9\n`,
    ],
  ])('%s', (_, text, expected) => cuts(_, text, expected, options))

  test('stands by its version where the last one does, whatever older ones do', () => {
    const text =
      '## 3.0 2022-01-15\n## 2.1 2023-01-15\n## 1.0 2021-01-15\n## 2.0 2020-01-15\n## 0.9 2019-01-15\n'
    expect(versionsIn(value(attempt(text, options)).text).join(' ')).toBe(
      '3.0 2.1 1.0.1 1.0 2.0 0.9',
    )
  })

  test('does not pass an Unreleased whose link shows that it is for that series', () =>
    refuses(
      '',
      `## [Unreleased](/compare/1.0...HEAD)\n- b\n## 2.0\n${UNDATED}`,
      'has changes already',
      options,
    ))
})

describe('the choice of an entry leaves room for', () => {
  test.each([
    [
      'a backport past an Unreleased that starts later',
      `## [Unreleased](/compare/2.0...HEAD)\n- b\n## 2.0\n- c\n${UNDATED}`,
      `## [Unreleased](/compare/2.0...HEAD)\n- b\n## 2.0\n- c\n## 1.0.1\n- new\n\n${UNDATED}`,
      { target: '1.0.1', notes },
    ],
  ])('%s', cuts)
})
