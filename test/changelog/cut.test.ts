import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cutRelease } from '../../src/changelog/index.js'
import { error, isDeepFrozen, v, value } from '../helpers.js'
import { read } from './read.js'

const DAY = '2024-03-02'
const cut = (text, target = 'minor', options = {}) => value(cutRelease(target, DAY, options)(text))

const STYLES = [
  ['## [1.2.0] - 2020-01-15', '## [1.3.0] - 2024-03-02'],
  ['## v1.2 (Jan. 15th, 2020) - Big one [YANKED]', '## v1.3 (Mar. 2nd, 2024)'],
  ['## Version 1.2.0, Wednesday 15 January 2020 10:00', '## Version 1.3.0, Saturday 2 March 2024'],
  ['## 15.01.2020: **1.2**', '## 02.03.2024: **1.3**'],
  ['## pool@1.2.0 ##', '## pool@1.3.0 ##'],
  ['## [1.2.0](/compare/v1.1.2.0...v1.2.0)', '## [1.3.0](/compare/v1.2.0...v1.3.0)'],
  ['## [1.2.0](/tag/1.2.0)', '## [1.3.0](/tag/1.3.0)'],
  ['## [1.2.0](/milestone/7)', '## 1.3.0'],
  ['1.9 / 2020-01-15\n----------------', '1.10 / 2024-03-02\n-----------------'],
  ['## 1.2\n\n_Released 2020-01-15_', '## 1.3\n\n_Released 2024-03-02_'],
]

test.each(STYLES)('follows the style %j', (old, heading) =>
  expect(cut(`## Unreleased\n\n- b\n\n${old}\n\n- a`).text).toBe(
    `## Unreleased\n\n${heading}\n\n- b\n\n${old}\n\n- a`,
  ),
)

test.each([
  [
    'moves the compare links on',
    '## [Unreleased]\n- b\n## [1.2.0]\n- a\n\n[unreleased]: /compare/v1.2.0...HEAD\n[1.2.0]: /t',
    '## [Unreleased]\n\n## [1.3.0]\n- b\n## [1.2.0]\n- a\n\n[unreleased]: /compare/v1.3.0...HEAD\n[1.3.0]: /compare/v1.2.0...v1.3.0\n[1.2.0]: /t',
  ],
  [
    'takes the link of the last release where Unreleased compares branches',
    '## Unreleased\n- b\n## [1.2]\n- a\n\n[unreleased]: /compare/main...dev\n[1.2]: /tag/v1.2',
    '## Unreleased\n\n## [1.3]\n- b\n## [1.2]\n- a\n\n[unreleased]: /compare/main...dev\n[1.3]: /tag/v1.3\n[1.2]: /tag/v1.2',
  ],
  [
    'dates a pending release',
    '## [1.3] - Unreleased\n- b\n## [1.2] - 5 May 2020\n- a\n\n[1.3]: /compare/1.2...main\n',
    '## [1.3] - 2 March 2024\n- b\n## [1.2] - 5 May 2020\n- a\n\n[1.3]: /compare/1.2...1.3\n',
  ],
  [
    'dates one that says so below its heading',
    '## 1.3\n\nUnreleased\n\n- b\n## 1.2\n- a',
    '## 1.3\n\nReleased 2024-03-02\n\n- b\n## 1.2\n- a',
  ],
  [
    'starts a first release',
    '\ufeff## Unreleased (0.1)\r\n- a',
    '\ufeff## Unreleased\r\n\r\n## 0.1.0 - 2024-03-02\r\n- a',
  ],
  [
    'keeps an order from the oldest',
    '# 1.1\n- a\n# 1.2\n- b\n# Unreleased\n- c',
    '# 1.1\n- a\n# 1.2\n- b\n# 1.3\n- c\n\n# Unreleased',
  ],
])('%s', (_, before, after) => expect(cut(before).text).toBe(after))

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
])('refuses %j', (text, target, tag) => expect(error(cutRelease(target, DAY)(text))._tag).toBe(tag))

test('refuses a day that the calendar lacks', () =>
  expect(error(cutRelease('minor', '2023-02-29')('# Unreleased\n- a'))._tag).toBe('InvalidDate'))

test('cutting a release changes no other release, and only adds to the text', () => {
  const line = fc.constantFrom('- a', '', 'Text 1.1', '### Added', '* ( ) b', '```\n## 9.0\n```')
  const body = fc.array(line, { maxLength: 4 }).map((lines) => ['', '- c', ...lines, ''].join('\n'))
  const withoutLines = (value) => JSON.stringify(value).replace(/"line":\d+/g, '')
  fc.assert(
    fc.property(
      fc.constantFrom(...STYLES.map(([old]) => old)),
      fc.tuple(body, body, body),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('major', 'minor', 'patch', '3.0.0-rc.1'),
      (heading, [next, last, first], lineEnd, target) => {
        const text = `## Unreleased\n${next}\n${heading}\n${last}\n## 0.1\n${first}`.replaceAll(
          '\n',
          lineEnd,
        )
        const result = cut(text, target)
        const [added, ...others] = read(result.text).releases
        expect(withoutLines(others)).toBe(withoutLines(read(text).releases))
        expect(added.notes.endsWith(read(text).unreleased.value.notes)).toBe(true)
        expect(result.text.endsWith(text.slice('## Unreleased'.length))).toBe(true)
      },
    ),
    { numRuns: 300 },
  )
})
