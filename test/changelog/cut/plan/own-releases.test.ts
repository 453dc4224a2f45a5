// A cut continues the releases of one package, and leaves the others and their links alone.
import { describe, expect, test } from 'vitest'
import { parseGitTag } from '../../../../src/index.js'
import { error, value } from '../../../helpers.js'
import { tag } from '../../records/samples.js'
import { attempt, attemptAbove, cuts, refuses } from '../cutting.js'
import { FRESH, notes, OPEN, since } from '../texts.js'

test('an unknown package is refused with the names that there are', () =>
  expect(error(attemptAbove('minor', ['a@1.0', 'b@1.0'], '', { package: 'c' })).message).toContain(
    'no package "c". Its releases have: "a", "b".',
  ))

test('a git tag picks its package, and may not contradict the option', () => {
  expect(value(attemptAbove(tag('b@1.1'), ['a@1.0', 'b@1.0'])).text).toContain('## b@1.1\n')
  expect(error(attemptAbove(tag('b@1.1'), ['a@1.0', 'b@1.0'], '', { package: 'a' }))._tag).toBe(
    'SeveralPackages',
  )
})

test.each([
  ['my-tool-1.1', 'Right'],
  ['@scope/mytool@1.1', 'Right'],
  ['releases/1.1', 'Right'],
  ['my-tool-cli@1.1', 'Left'],
])('the tag %s in the changelog of My Tool gives a %s', (tag, side) =>
  expect(
    attempt('## Unreleased\n- b\n## My Tool 1.0', { target: value(parseGitTag(tag)) })._tag,
  ).toBe(side),
)

describe('the entry', () => {
  test.each([
    ['the first of any package', OPEN, `${FRESH}## 0.1.0 - 2024-03-02\n- b\n`, { package: 'a' }],
  ])('is %s', cuts)

  test('may be that of a package which the tag does not name', () =>
    cuts('', `${OPEN}## a 1.0\n`, `${FRESH}## a 1.1\n- b\n## a 1.0\n`, {
      target: value(parseGitTag('b@1.1')),
      package: 'a',
    }))
})

describe('a file', () => {
  test.each([
    [
      'has a package that was renamed',
      `${OPEN}## New 2.0\n## Old 1.0\n`,
      `${FRESH}## New 2.1\n- b\n## New 2.0\n## Old 1.0\n`,
    ],
  ])('%s', cuts)

  test.each([
    [
      'has a renamed package with the version',
      `${OPEN}## New 2.0\n## Old 1.0\n`,
      'is already',
      { target: '1.0' },
    ],
  ])('that %s is refused', refuses)
})

test('the Unreleased link of another package stays', () =>
  expect(
    value(attemptAbove('minor', ['a@1.0', 'b@1.0'], since('a@1.0'), { package: 'b' })).text,
  ).toContain(since('a@1.0')))

describe('the links', () => {
  const NEXT = '[Unreleased]: /compare/'

  test.each([
    [
      'of another package stay, when Unreleased goes',
      `## a@2.0\n## b@1.0\n\n${NEXT}v2.0...HEAD\n`,
      `## b@1.1\n\n- new\n\n## a@2.0\n## b@1.0\n\n${NEXT}v2.0...HEAD\n`,
      { notes, package: 'b', keepUnreleased: false },
    ],
    [
      'move on if they start at a version of this package',
      `## a@2.0\n## b@2.0\n## 0.9\n\n${NEXT}v2.0...HEAD\n`,
      `## b@2.1\n- new\n\n## a@2.0\n## b@2.0\n## 0.9\n\n${NEXT}v2.1...HEAD\n`,
      { notes, package: 'b' },
    ],
    [
      'move on if they start at no release',
      `## a@2.0\n## b@1.0\n\n${NEXT}v0.9...HEAD\n`,
      `## b@1.1\n\n- new\n\n## a@2.0\n## b@1.0\n\n${NEXT}v1.1...HEAD\n`,
      { notes, package: 'b' },
    ],
  ])('%s', cuts)
})

describe('a cut of one package leaves room for', () => {
  const OTHERS = '## [Unreleased](/compare/a@2.0...HEAD)\n'

  test.each([
    [
      "the link of another package's Unreleased",
      `${OTHERS}## b@1.1 TBD\n- b\n## a@2.0\n## b@1.0\n`,
      `${OTHERS}## b@1.1\n- b\n## a@2.0\n## b@1.0\n`,
      { package: 'b' },
    ],
    [
      'the same in the entry',
      `${OTHERS}- b\n## a@2.0\n## b@1.0\n`,
      `${OTHERS}\n## b@1.1\n- b\n## a@2.0\n## b@1.0\n`,
      { package: 'b' },
    ],
  ])('%s', cuts)
})
