// Files in which a cut could take the wrong entry, or lose a part of the right one.
import { describe, expect, test } from 'vitest'
import { strictRemarks } from '../../src/changelog/records/strict.js'
import { value } from '../helpers.js'
import { attempt, cuts, refuses } from './cutting.js'
import { read, versionsIn } from './read.js'

const OLD = '## 1.0 - 2024-01-01\n- a\n'
const OPEN = '## Unreleased\n- b\n'
const CORE = '## core@1.0 - 2024-01-02\n- a\n'
const CLI = '## cli@1.0 - 2024-01-01\n- a\n'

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
    ['as Unreleased', `## cli Unreleased\n- b\n${CORE}`, 'another package', { package: 'core' }],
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
    ['below changes', `${OPEN}## 1.1\n- c\n${OLD}`, 'name "1.1" as the entry', { target }],
    ['with a label', `## TBD\n- b\n## 1.1 Owl\n- c\n${OLD}`, 'may be out', { target }],
    ['with a part of one', `## 1.1 (March 2024)\n- c\n${OLD}`, 'may be out', { target }],
  ])('is refused %s', refuses)

  test.each([
    [
      'as the refusal says, with its label',
      `${OPEN}## 1.1 (March 2024)\n- c\n${OLD}`,
      `${OPEN}## 1.1 - 2024-03-02 (March 2024)\n- c\n${OLD}`,
      { target, entry: target },
    ],
    [
      'without the label that the caller names',
      `## 1.1 (March 2024)\n- c\n${OLD}`,
      `## 1.1 - 2024-03-02\n- c\n${OLD}`,
      { target, entry: 'March 2024' },
    ],
  ])('is cut %s', cuts)

  test('goes before a heading that may only be Unreleased, with a warning', () =>
    expect(value(attempt(`## TBD\n- b\n## 1.1\n- c\n${OLD}`, { target })).warnings).toEqual([
      { _tag: 'LaterVersion', message: expect.stringContaining('"TBD" on line 1') },
    ]))
})

describe('the words of a heading', () => {
  const keepUnreleased = false

  test.each([
    ['Unreleased', `## Unreleased (Maple)\n- b\n${OLD}`, '"maple" on line 1', { keepUnreleased }],
    ['a named entry', `## Sprint 12 Maple\n- b\n${OLD}`, '"maple" on line 1', { entry: 'sprint' }],
    ['a blank version', `## Maple 1.x\n- b\n${OLD}`, '"maple" on line 1'],
  ])('are not lost from %s', refuses)

  test.each([
    [
      'before the version',
      `## Hotfix 1.1 (TBD)\n- b\n${OLD}`,
      `## Hotfix 1.1 (2024-03-02)\n- b\n${OLD}`,
    ],
    [
      'unless they are named',
      `## Sprint 12 Maple\n- b\n${OLD}`,
      `## 1.1 - 2024-03-02\n- b\n${OLD}`,
      { entry: 'sprint 12 maple' },
    ],
    [
      'unless they only frame it',
      `## Version 1.1 (TBD)\n- b\n${OLD}`,
      `## 1.1 - 2024-03-02\n- b\n${OLD}`,
    ],
  ])('stay %s', cuts)
})

describe.each([
  ...['\ufeff', '\u200b', '\u200e', '\u2060', '\u00ad', '\u3164', '\u{e0001}', '\0', '\f', '\x1a'],
  ...['\u00a0', '\u3000', ' \ufeff', '\ufeff ', '\ufeff\u00a0\u200b'],
])('%j at the start of a line', (unseen) => {
  test.each([
    [`## 1.2\n- b\n${unseen}## 1.1\n- c\n## 1.0\n- a\n`],
    [`1.2 (2024-03-01)\n- b\n\n${unseen.trim()}1.1 (2024-02-01)\n- c\n\n1.0 (2024-01-01)\n- a\n`],
  ])('hides no release (%#)', (text) => expect(versionsIn(text)).toEqual(['1.2', '1.1', '1.0']))

  const indent = unseen.includes(' ') ? ' ' : ''

  test('stays in the file after a cut, and is not copied', () =>
    expect(value(attempt(`${OPEN}${unseen}${OLD}`)).text).toBe(
      `## Unreleased\n\n${indent}## 1.1 - 2024-03-02\n- b\n${unseen}${OLD}`,
    ))
})

test('a mark of direction stays in a note, and so does an odd indentation', () => {
  const notes = '\u200fשלום\n\u00a0\u00a0more'
  expect(read(`## 1.0\n${notes}`).releases[0].notes).toBe(notes)
})

test.each([
  ['a file that is joined within a line', `## Unreleased\n- b\ufeff## 1.1\n- c\n${OLD}`, 'line 2'],
  ['a second Unreleased', `${OPEN}${OPEN}${OLD}`, 'Merge it with the first'],
  ['a deeper one', `${OPEN}### Unreleased\n- c\n${OLD}`, 'heading on line 3'],
  ['notes with a form feed before a heading', OLD, 'control character', { notes: '\f### a\n- b' }],
  ['notes that are a placeholder', OLD, 'Say what changed', { notes: '### Fixed\n\n- None' }],
  [
    'notes that are a comment',
    `## Unreleased\n${OLD}`,
    'Say what changed',
    { notes: '<!-- x -->' },
  ],
])('%s is refused', refuses)

test('a subheading alone may be the notes, if it is a change', () =>
  expect(value(attempt(OLD, { notes: '### Drop Node 16' })).text).toContain('### Drop Node 16'))

test.each([
  ['## Unreleased\n### Fixed\n- a\n### 🐛 fixed\n- b\n', [4]],
  ['## Unreleased\n### core\n#### Fixed\n- a\n### cli\n#### Fixed\n- b\n', []],
  ['## a Unreleased\n### Fixed\n- a\n## b Unreleased\n### Fixed\n- b\n', []],
  ['## 1.1\n### Fixed\n- a\n### Fixed\n- b\n', []],
])('a strict check of %j finds a repeated subheading on the lines %j', (text, lines) =>
  expect(strictRemarks(read(text + OLD)).map(({ line }) => line)).toEqual(lines),
)
