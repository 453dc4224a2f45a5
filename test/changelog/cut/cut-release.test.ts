// These tests run a whole cut, on the cases in the fixtures and on generated ones.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cutRelease, findRelease } from '../../../src/changelog/index.js'
import { error, fixture, isDeepFrozen, v, value } from '../../helpers.js'
import { attempt, cut, DAY } from './cutting.js'
import { OLD } from './texts.js'

test('takes a version, a package, and a date that the style lacks', () => {
  const text = '# Unreleased\n- c\n# app@2.0\n- b\n# pool@1.0\n- a'
  const result = cut(text, v('v2.0'), { package: 'pool', alwaysDate: true })
  expect([result.text.split('\n')[2], result.version.original, isDeepFrozen(result)]).toEqual([
    '# pool@2.0 - 2024-03-02',
    '2.0',
    true,
  ])
})

test.each([
  ['# 1.0\n- a', 'minor', 'NoUnreleased'],
  ['# 2.0 (TBD)\n- b\n# 1.0\n- a', 'minor', 'NoUnreleased'],
  ['# Unreleased\n## Added\n<!-- here -->\n<a name="1.0"></a>\n# 1.0', 'minor', 'EmptyRelease'],
  ['# Unreleased\n- a\n# v1.0', '1.0.0', 'VersionExists'],
  ['# Unreleased\n- a', 'next', 'InvalidVersion'],
  ['# Unreleased\n- a\n# a@1.0\n# b@1.0', 'minor', 'SeveralPackages'],
  [
    'tool (2.0) UNRELEASED; urgency=low\n  * a\n -- A <a@example.com>  5 May 2020',
    '2.0',
    'CannotWrite',
  ],
  ['text', 'minor', 'NoReleases'],
  ['# Unreleased\n- a\n```\n# 1.0', 'minor', 'CannotWrite'],
  ['# Unreleased\n```\ncode\n\n# 2.0\n```\n# 1.0', 'minor', 'CannotWrite'],
  ['# Unreleased\n- a\n# 3.0\n```\ncode\n\n# 2.0\n```\n# 1.0', '2.0', 'CannotWrite'],
])('refuses %j', (text, target, tag) => expect(error(cutRelease(target, DAY)(text))._tag).toBe(tag))

describe('other text', () => {
  test('that would hide the notes is named in the refusal', () =>
    expect(error(attempt(OLD, { notes: '# 1.1\n- b' }))).toEqual({
      _tag: 'CannotWrite',
      message: expect.stringContaining('The notes would not read back'),
    }))
})

const CASES = [
  ...JSON.parse(fixture('cuts.json')),
  ...['releases', 'open-entries', 'cut-guards'].flatMap(
    (name) => JSON.parse(fixture(`${name}.json`)).cuts,
  ),
]
const cutCase = ({ input, target, date, options }) =>
  cutRelease(target, date, { alwaysDate: true, ...options })(input)

/** The rows that ask only for some refusal get `CannotWrite`, apart from these. */
const OTHER_REFUSALS = {
  'a part could mean it or the next one': 'NoUnreleased',
  'a numbered and dated prerelease is out': 'NoUnreleased',
  'another version is not taken for granted': 'NoUnreleased',
  'but never a release that is out': 'NoUnreleased',
  "another package's release is no entry": 'NoUnreleased',
  'nor is a release whose label has the word': 'NoUnreleased',
  "nor is the document's title": 'NoUnreleased',
  'the oldest release comes first, and Unreleased is on top': 'CannotWrite',
  'a label loses only the part that is named': 'NoUnreleased',
  "another package's Unreleased is not released": 'SeveralPackages',
  "blanks do not make another package's entry ours": 'SeveralPackages',
  'a release without a readable date is no entry while Unreleased has changes': 'VersionExists',
  'notes without a change are empty': 'EmptyRelease',
}

/** A row that allows a refusal too is expected to get one if it is listed above. */
const isRefused = (row) => row.error ?? row.refused ?? row.about in OTHER_REFUSALS

test.each(CASES.filter(isRefused))('$about', (row) =>
  expect(error(cutCase(row))._tag).toBe(row.error ?? OTHER_REFUSALS[row.about] ?? 'CannotWrite'),
)

test.each(CASES.filter((row) => !isRefused(row)))('$about', (row) => {
  const { text, version, changelog } = value(cutCase(row))
  expect(text.split('\n')).toEqual(expect.arrayContaining(row.lines ?? []))
  for (const piece of row.present ?? []) expect(text).toContain(piece)
  for (const piece of row.absent ?? []) expect(text).not.toContain(piece)
  if ('notes' in row) expect(findRelease(version)(changelog).value.notes).toBe(row.notes)
})

test('whatever the entry and the options, a cut keeps every old release and every change', () => {
  const heading = fc.constantFrom(
    ...['[Unreleased]', 'Unreleased', '[1.1.0] - TBD', '1.1.0', '1.1.0-dev', '[1.x.x]', 'Soon'],
  )
  const entry = fc.tuple(heading, fc.constantFrom('- kept\n', '\n### Added\n\n- kept\n\n'))
  // The options that suit the entry, and now and then a second entry or options that may not.
  const suited = fc.tuple(entry, fc.boolean()).map(([[title, body], hasNotes]) => ({
    entries: [[title, hasNotes ? '' : body]],
    options: {
      entry: title === 'Soon' ? 'soon' : undefined,
      notes: hasNotes ? '- new' : undefined,
    },
  }))
  const any = fc.record({
    entries: fc.array(entry, { maxLength: 2 }),
    options: fc.record(
      { entry: fc.constantFrom('soon', '1.1'), notes: fc.constant('- new') },
      { requiredKeys: [] },
    ),
  })
  const request = fc.oneof({ arbitrary: suited, weight: 2 }, { arbitrary: any, weight: 1 })
  const old = '## [1.0.0] - 2020-01-15\n- a\n\n## 0.9.0 - 2019-01-15\n- z\n\n'
  const links = '[Unreleased]: /compare/1.0.0...HEAD\n[1.0.0]: /compare/0.9.0...1.0.0\n'
  const reached = { all: 0, cut: 0, links: 0 }
  fc.assert(
    fc.property(request, fc.boolean(), ({ entries, options }, keepUnreleased) => {
      reached.all++
      const text = entries.map(([title, body]) => `## ${title}\n${body}`).join('') + old + links
      const { right } = attempt(text, { target: '1.1.0', ...options, keepUnreleased })
      if (!right) return
      reached.cut++
      const count = (whole, piece) => whole.split(piece).length - 1
      expect([
        count(right.text, '- kept'),
        count(right.text, '- new'),
        count(right.text, old),
      ]).toEqual([count(text, '- kept'), options.notes ? 1 : 0, 1])
      // A development version that is out is the model, and has no link to copy.
      if (right.text.includes('-dev')) return
      // "Soon" below a release ends the list, and the reader warns that it left out the linked ones.
      if (right.changelog.warnings.some(({ _tag }) => _tag === 'ReleaseAfterEnd')) return
      reached.links++
      expect(count(right.text, '\n[1.1.0]: /compare/1.0.0...1.1.0\n')).toBe(1)
      expect(right.text).not.toContain('1.0.0...HEAD')
    }),
  )
  expect(reached.cut / reached.all).toBeGreaterThan(0.65)
  expect(reached.links / reached.all).toBeGreaterThan(0.6)
})
