import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../src/changelog/index.js'
import { parseGitTag } from '../../src/index.js'
import { error, fixture, value } from '../helpers.js'
import { read } from './read.js'

const attempt = (text, target, options) => cutRelease(target, '2024-03-02', options)(text)
const cut = (...args) => value(attempt(...args)).text
const refusal = (...args) => error(attempt(...args))

const OLD = '## 1.0.0 (2020-01-15)\n\n- a\n'
const above = (heading, old = OLD) => `${heading}\n\n- b\n\n${old}`
const NEW = '## 1.1.0 (2024-03-02)'
const pendingIn = (text) => read(text).releases.map(({ pending }) => pending)

describe('an open entry', () => {
  test.each(JSON.parse(fixture('open-entries.json')).reading)('$about', ({ input, pending }) =>
    expect(pendingIn(input)).toEqual(pending),
  )

  test.each([
    '## 1.1.0 (2024-xx-yy)',
    '## 1.1.0 - 2024-MM-DD',
    '## 1.1.0 (June ??, 2024)',
    '## 1.1.0 (Month Day, Year)',
    '## 1.1.0 XXX XX XXXX',
    '## 1.1.0 / 20xx-xx-xx',
    '## 1.1.0 (...)',
    '## 1.1.0 - ???',
    '## 1.1.0 ()',
    '## 1.1.0 - <date>',
    '## 1.1.0, released on XX.XX.2024',
    '## 2024-xx-xx: Version 1.1.0',
    '## 1.1.0 (NEXT)',
    '## [1.1.0] unreleased',
    '## 1.1.0 (dev)',
    '## 1.1.0.dev',
    '## 1.1.0 wip',
    '## 1.1.0.dev0 (unreleased)',
    '## **1.1.0-SNAPSHOT** _(2024-05-05, TBD)_',
    '## 1.1.0\n\nUnreleased',
    '## 1.1.0\n\nReleased: TBD',
    '## 1.1.0\n\n_Release date: 2024-XX-XX_',
  ])('%j is pending, and is written like the releases', (heading) => {
    expect(pendingIn(above(heading))).toEqual([true, false])
    expect(cut(above(heading), 'minor')).toBe(above(NEW))
  })

  test.each(['- X', '- Mac OS X', '- Fix run()', '- Day', '- And so on ...', '(2024)', '- Wait?'])(
    '%j is a label, and no blank',
    (label) => expect(pendingIn(above(`## 1.1.0 ${label}`))).toEqual([false, false]),
  )

  test.each([
    ['## 1.1\n## 1.0 (???)\n## 0.9-dev', [false, false, false]],
    ['## 0.8-dev\n## 1.0\n## 1.1-dev', [false, false, true]],
    ['## Unreleased\n## 1.1-dev\n## 1.0', [false, false]],
  ])('in %j, only the topmost entry is pending by its shape', (text, expected) =>
    expect(pendingIn(text)).toEqual(expected),
  )

  test.each(['## 1.x.x', '## v1.1.x', '## vX.Y.Z - YYYY-MM-DD'])(
    'the blanks of %j are filled in',
    (heading) => expect(cut(above(heading), 'minor')).toBe(above(NEW)),
  )

  test.each([
    ['a short version', above('## 1.x')],
    ['no changes', `## 1.0.x\n\nThese get fixes.\n\n${OLD}`],
    ['a higher level', above('# 1.x.x')],
    ['a mention', above('## Upgrading to 1.x.x')],
  ])('a heading with blanks and %s is no entry', (_, text) =>
    expect(read(text).unreleased._tag).toBe('None'),
  )

  test.each([
    ['## 1.1.0 - Fox (TBD)', OLD, '## 1.1.0 - Fox (2024-03-02)'],
    ['## 1.1.0 (TBD): `Fox`', OLD, `${NEW}: \`Fox\``],
    ['## 1.1.0 (Fox, TBD)', OLD, '## 1.1.0 (Fox) (2024-03-02)'],
    ['## 1.1.0 "Fox"', '## 1.0.0 "Owl" - 2020-01-15\n', '## 1.1.0 "Fox" - 2024-03-02'],
    ['## 1.1.0-dev - Fox ##', '## 1.0.0 - Owl ##\n', '## 1.1.0 - Fox ##'],
    ['## [1.1.0](/t/1.1.0) (TBD)', '## 1.0.0\n', '## [1.1.0](/t/1.1.0)'],
    ['### 1.1.0 (TBD)', OLD, `#${NEW}`],
    ['## TBD, version 1.1.0', '## 2020-01-15, version 1.0.0\n', '## 2024-03-02, version 1.1.0'],
    ['## Kit 1.1.0 (TBD)', OLD, '## Kit 1.1.0 (2024-03-02)'],
    ['## 1.1.0 (head/unreleased) ##', '', `${NEW} ##`],
    [
      '<a name="1.1.0"></a>\n## 1.1.0 (TBD)',
      `<a name="1.0.0"></a>\n${OLD}`,
      `<a name="1.1.0"></a>\n${NEW}`,
    ],
  ])('%j keeps what is its own', (heading, old, expected) =>
    expect(cut(above(heading, old), '1.1.0')).toBe(above(expected, old)),
  )

  test('a development version is cut as a prerelease, and its link is renamed', () => {
    const old = '## [1.0]\n\n[1.1-dev]: /compare/v1.0...main\n[1.0]: /compare/v0.9...v1.0\n'
    expect(cut(above('## [1.1-dev]', old), '1.1-rc1')).toBe(
      above('## [1.1-rc1]', old.replace('-dev', '-rc1').replace('main', 'v1.1-rc1')),
    )
  })

  test.each([
    [
      '## 1.1.0-dev',
      '2.0.0',
      'To release "1.1.0-dev" on line 1, name the version "1.1.0", or name',
    ],
    ['## 1.1.0-dev', '1.1.0-post1', 'name it as the entry'],
    ['## 1.x.x', '2.0.0', '"1.x.x" on line 1 is not meant for "2.0.0"'],
  ])('%j is not taken for %s', (heading, target, words) =>
    expect(refusal(above(heading), target)).toMatchObject({
      message: expect.stringContaining(words),
      options: ['entry'],
    }),
  )
})

describe('entry', () => {
  test.each([
    ['## 1.0.1 (bientôt)', 'BIENTÔT', NEW],
    ['## 1.0.1 - Fox', '1.0.1', `${NEW} - Fox`],
    ['## 2.x.x', '2.x', NEW],
    ['## Changes since 1.0.0', 'since', NEW],
    ['## Bientôt', 'bient', `## Bientôt\n\n${NEW}`],
  ])('names %j by %j', (heading, entry, expected) =>
    expect(cut(above(heading), 'minor', { entry })).toBe(above(expected)),
  )

  test('names a release by its label where none has a date', () =>
    expect(cut('## 1.1 (bientôt)\n- b\n## 1.0\n', '1.1', { entry: 'bientôt' })).toBe(
      '## 1.1\n- b\n## 1.0\n',
    ))

  test('names a line of a plain-text file', () => {
    const old = '1.0 2020-01-15\n  - a\n\n0.9 2019-01-15\n  - z\n'
    expect(cut(`Bientôt\n  - b\n\n${old}`, 'minor', { entry: 'bient' })).toBe(
      `Bientôt\n\n1.1 2024-03-02\n  - b\n\n${old}`,
    )
  })

  test('names an entry at the end of a file that grows down', () =>
    expect(cut('# 0.9\n# 1.0\n- a\n# Bientôt\n- b\n', 'minor', { entry: 'bient' })).toBe(
      '# 0.9\n# 1.0\n- a\n# 1.1\n- b\n\n# Bientôt\n',
    ))

  test.each([
    ['## Soon a\n- a\n## Soon b', 'soon', 'Both "Soon a" on line 1 and "Soon b" on line 3'],
    ['## Unreleased\n### Fixed', 'fixed', 'You may mean "Unreleased" on line 1'],
    ['## Soon', ' ', 'The name of the entry is empty'],
    ['## Soon', 7, 'Expected a string'],
  ])('in %j, %j is refused', (heading, entry, words) =>
    expect(refusal(above(heading), 'minor', { entry }).message).toContain(words),
  )
})

describe('notes', () => {
  const notes = '\ufeff\r\n- b\r\n\r\n'

  test.each([
    ['no entry', `# Log\n\n${OLD}`, `# Log\n\n${above(NEW)}`],
    [
      'an empty Unreleased',
      `## Unreleased\n\n### Added\n\n${OLD}`,
      `## Unreleased\n\n### Added\n\n${above(NEW)}`,
    ],
    ['an empty pending release', `## 1.1.0 (TBD)\n\n- TBD\n\n${OLD}`, above(NEW)],
    ['a file that grows down', '# 0.9\n# 1.0\n- a', '# 0.9\n# 1.0\n- a\n\n# 1.1\n- b'],
    [
      'anchors and links',
      '<a name="1.0"></a>\n## [1.0]\n- a\n\n[1.0]: /tag/1.0\n',
      '<a name="1.1"></a>\n## [1.1]\n- b\n\n<a name="1.0"></a>\n## [1.0]\n- a\n\n[1.1]: /tag/1.1\n[1.0]: /tag/1.0\n',
    ],
  ])('go into %s', (_, before, after) => expect(cut(before, 'minor', { notes })).toBe(after))

  test('may have the subheadings that a host generates', () => {
    const generated =
      "## What's Changed\n* b\n\n## New Contributors\n* c\n\n**Full Changelog**: /compare/1.0.0...1.1.0"
    const { changelog } = value(attempt(OLD, 'minor', { notes: generated }))
    expect(changelog.releases[0].notes).toBe(generated)
  })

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
    expect(refusal(`${OLD}\n[#1]: /1\n`, 'minor', { notes: text })._tag).toBe(tag),
  )

  test.each([
    ['length', 'a'.repeat(2 ** 24 + 1)],
    ['lines', 'a\n'.repeat(5_000_001)],
  ])('have the limit of a changelog on their %s', (_, text) =>
    expect(refusal(OLD, 'minor', { notes: text })._tag).toBe('TooLarge'),
  )

  test.each([
    [above('## 2.0.0 (TBD)'), 'To release "2.0.0 (TBD)"'],
    [above('## 1.0.1'), 'To release "1.0.1"'],
    ['tool (1.0) stable; urgency=low\n  * a\n -- A <a@example.com>  5 May 2020', 'dch'],
  ])('do not go into %j', (text, words) =>
    expect(refusal(text, 'minor', { notes }).message).toContain(words),
  )
})

describe('keepUnreleased: false', () => {
  test.each([
    [
      'the template and the anchor',
      `<a name="next"></a>\n## Unreleased\n\n- b\n\n### Added\n\n${OLD}`,
    ],
    [
      'an empty one above a pending release',
      `## Unreleased\n\n- None\n\n${above('## 1.1.0 (TBD)')}`,
    ],
  ])('removes %s', (_, text) =>
    expect(cut(text, 'minor', { keepUnreleased: false })).toBe(above(NEW)),
  )

  test('keeps one that has changes', () =>
    expect(
      cut(above('## Unreleased', above('## 1.1.0 (TBD)')), 'minor', { keepUnreleased: false }),
    ).toBe(above('## Unreleased', above(NEW))))
})

describe('packages', () => {
  const TWO = '## a Unreleased\n- for a\n## b Unreleased\n- for b\n## b 1.0\n## a 2.0\n'

  test('an Unreleased that would swallow another is refused, with the way out', () =>
    expect(refusal(TWO, 'minor', { package: 'a' }).message).toBe(
      '"b Unreleased" on line 3 would end up in the release. Move it above "a Unreleased" on line 1.',
    ))

  test.each([
    ['my-tool-1.1', 'Right'],
    ['@scope/mytool@1.1', 'Right'],
    ['releases/1.1', 'Right'],
    ['my-tool-cli@1.1', 'Left'],
  ])('the tag %s in the changelog of My Tool gives a %s', (tag, side) =>
    expect(attempt('## Unreleased\n- b\n## My Tool 1.0', value(parseGitTag(tag)))._tag).toBe(side),
  )
})

test.each([
  ['## 1.1.0 (TBD)', {}],
  ['## Soon', { entry: 'soon' }],
  ['## 2.0.0 (TBD)', { entry: '2.0' }],
])('%s is not cut beside another pending entry of the same version', (heading, options) =>
  expect(refusal(above(heading, above('## 1.1.0 (TBD)')), '1.1.0', options).message).toBe(
    'The entries on lines 1 and 5 would both be "1.1.0". Merge them into one.',
  ),
)

test('a warning counts by its whole line, and not by the start that its message shows', () => {
  const line = `#### ${'*'.repeat(53)} 0.8.0 - 2019-01-15`
  const text = ['## Unreleased', '- b', OLD, '```', '', line, '```'].join('\n')
  expect(refusal(text, '0.8.0').message).toContain('Because of line 9')
})

test.each([true, false])(
  'the link of a blank version becomes that of the release, with keepUnreleased %s',
  (keepUnreleased) => {
    const old = '## [1.0.0]\n\n[1.x.x]: /compare/1.0.0...HEAD\n[1.0.0]: /compare/0.9.0...1.0.0\n'
    expect(cut(above('## [1.x.x]', old), 'minor', { keepUnreleased })).toBe(
      above('## [1.1.0]', old.replace('1.x.x', '1.1.0').replace('HEAD', '1.1.0')),
    )
  },
)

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
      const { right } = attempt(text, '1.1.0', { ...options, keepUnreleased })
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
