// A cut is refused if it has no entry, or if the entry holds too little or too much.
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../../../../src/changelog/index.js'
import { error, value } from '../../../../helpers.js'
import { attempt, cuts, refusal, refuses } from '../../cutting.js'
import { above, CLI, CORE, DASHED, FRESH, OLD, OPEN } from '../../texts.js'

describe('a cut', () => {
  test.each([
    ['## 2.0 - TBD\n- b\n## 1.0', 'To release "2.0 - TBD" on line 1, name the version "2.0"'],
    ['## 1.1 - TBD\n## 1.0', 'Say what changed there, or supply the notes.'],
    ['## 1.0', 'Add one, or supply the notes.'],
  ])('of %j is refused with advice', (text, advice) =>
    expect(error(cutRelease('minor', '2024-03-02')(text)).message).toContain(advice),
  )
})

describe('the entry', () => {
  test.each([
    ['empty, above an undated one', `${FRESH}## 1.1\n- b\n${OLD}`, 'Say what changed'],
    ['empty, above a pending one', `${FRESH}## 2.0 TBD\n- b\n${OLD}`, 'To release "2.0 TBD"'],
  ])('is not %s', refuses)
})

describe("another package's entry", () => {
  test.each([
    ['with blanks', `## cli 1.x\n- b\n${CORE}${CLI}`, 'name that package', { package: 'core' }],
    [
      'that the caller names',
      `## cli@1.x\n- b\n${CORE}${CLI}`,
      'name that package',
      { package: 'core', entry: 'cli' },
    ],
    ['before its first release', `## cli@1.x\n- b\n${CORE}`, 'new package by hand'],
  ])('is refused %s', refuses)

  test.each([
    [
      'for that package',
      `## cli@1.x\n- b\n${CORE}${CLI}`,
      `## cli@1.1 - 2024-03-02\n- b\n${CORE}${CLI}`,
      { package: 'cli' },
    ],
  ])('is cut %s', cuts)
})

describe('a release without a date', () => {
  const target = '1.1'

  test.each([
    ['below changes', `${OPEN}## 1.1\n- c\n${DASHED}`, 'name "1.1" as the entry', { target }],
    ['with a label', `## TBD\n- b\n## 1.1 Owl\n- c\n${DASHED}`, 'may be out', { target }],
    ['with a part of one', `## 1.1 (March 2024)\n- c\n${DASHED}`, 'may be out', { target }],
  ])('is refused %s', refuses)
})

test.each([
  ['a second Unreleased', `${OPEN}${OPEN}${DASHED}`, 'Merge it with the first'],
  ['a deeper one', `${OPEN}### Unreleased\n- c\n${DASHED}`, 'heading on line 3'],
  ['notes that are a placeholder', DASHED, 'Say what changed', { notes: '### Fixed\n\n- None' }],
  [
    'notes that are a comment',
    `## Unreleased\n${DASHED}`,
    'Say what changed',
    { notes: '<!-- x -->' },
  ],
])('%s is refused', refuses)

test('a subheading alone may be the notes, if it is a change', () =>
  expect(value(attempt(DASHED, { notes: '### Drop Node 16' })).text).toContain('### Drop Node 16'))

describe('notes', () => {
  const notes = '\ufeff\r\n- b\r\n\r\n'

  test.each([
    [above('## 2.0.0 (TBD)'), 'To release "2.0.0 (TBD)"'],
    [above('## 1.0.1'), 'To release "1.0.1"'],
    ['tool (1.0) stable; urgency=low\n  * a\n -- A <a@example.com>  5 May 2020', 'dch'],
  ])('do not go into %j', (text, words) =>
    expect(refusal(text, 'minor', { notes }).message).toContain(words),
  )
})

describe('packages', () => {
  const TWO = '## a Unreleased\n- for a\n## b Unreleased\n- for b\n## b 1.0\n## a 2.0\n'

  test('an Unreleased that would swallow another is refused, with the way out', () =>
    expect(refusal(TWO, 'minor', { package: 'a' }).message).toBe(
      '"b Unreleased" on line 3 would end up in the release. Move it above "a Unreleased" on line 1.',
    ))
})
