import { expect, test } from 'vitest'
import { cutRelease, findRelease } from '../../src/changelog/index.js'
import { error, fixture, isDeepFrozen, v, value } from '../helpers.js'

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
  ['## 1.2 - Owl (2020-01-15) [#12](/pull/12) abc1234', '## 1.3 (2024-03-02)'],
  ['## [1.2 - Owl (2020-01-15)](/tag/1.2)', '## [1.3 (2024-03-02)](/tag/1.3)'],
  ['## [1.2: Owl]', '## [1.3]'],
  ['## ~~1.2~~ - 2020-01-15 (retracted)', '## 1.3 - 2024-03-02'],
  ['## <del>1.2</del>', '## 1.3'],
  ['## 1.2 (Maple, 2020-01-15)', '## 1.3 (2024-03-02)'],
  ['## 1.2 (2020-01-15, by @ada)', '## 1.3 (2024-03-02)'],
  ['## 1.2 - **my_lib** is `fast` ##', '## 1.3 ##'],
  ['## **1.2 - Owl** <small>(codename)</small>', '## **1.3**'],
  ['## <small>1.2 (2020-01-15) Owl</small>', '## <small>1.3 (2024-03-02)</small>'],
  ['## [YANKED] 1.2 ![build](/badge/7.svg) <!-- 7 --> {#v-1-2}', '## 1.3'],
  ['## <a name="1.2"></a> 1.2', '## <a name="1.3"></a> 1.3'],
  ['<h2 id="owl">1.2</h2>', '<h2>1.3</h2>'],
  ['## 1.2 Owl, released on 2020-01-15', '## 1.3, released on 2024-03-02'],
  ['## 1.2 vom (2020-01-15)', '## 1.3 vom (2024-03-02)'],
  ['## 1.2 [15 Jan 2020]', '## 1.3 [2 Mar 2024]'],
  ['## 1.2 (15-JAN-20)', '## 1.3 (02-MAR-24)'],
  ['## 1.2 (15 September 2020)', '## 1.3 (2 March 2024)'],
  ['## 1.2 - Fix a[ (2020-01-15)', '## 1.3 (2024-03-02)'],
  ['## 1.2 (2020-01-15) :) 2 * 3', '## 1.3 (2024-03-02)'],
  ['## `1.2` - `f(x)` and g() - 2020-01-15', '## `1.3` - 2024-03-02'],
  ['## 1.2 - 2020-01-15 - One ` tick', '## 1.3 - 2024-03-02'],
  ['## 1.2 (15 jan 2020)', '## 1.3 (2 mar 2024)'],
  ['## Changes from Kit 1.1 to Kit 1.2', '## Changes from Kit 1.2 to Kit 1.3'],
  ['## 1.2 ([diff](/compare/1.1...1.2 "Owl"))', '## 1.3 ([diff](/compare/1.2...1.3))'],
  ['## 1.2 ([diff](/pull/7))', '## 1.3'],
  ['## 1.2 - [2020-01-15](/tag/1.2)', '## 1.3 - [2024-03-02](/tag/1.3)'],
  ['## <a href="/tag/1.2">1.2</a>', '## <a href="/tag/1.3">1.3</a>'],
  ['== https://a.example/1.2[1.2]', '== https://a.example/1.3[1.3]'],
  ['`1.2 </tag/1.2>`_\n-----------------', '`1.3 </tag/1.3>`_\n-----------------'],
  ['<a name="1.2"></a>\n## 1.2', '<a name="1.3"></a>\n## 1.3'],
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
    'renames the link of an Unreleased that loses its version',
    '## [Unreleased: 1.3]\n- b\n## 1.2\n\n[Unreleased: 1.3]: /compare/1.2...HEAD',
    '## [Unreleased]\n\n## 1.3\n- b\n## 1.2\n\n[Unreleased]: /compare/1.3...HEAD',
  ],
  [
    'takes the word before a stale version too',
    '## Unreleased, version 1.3\n- b\n## 1.2',
    '## Unreleased\n\n## 1.3\n- b\n## 1.2',
  ],
  [
    'keeps a version that is still to come',
    '## Unreleased (2.0)\n- b\n## 1.2',
    '## Unreleased (2.0)\n\n## 1.3\n- b\n## 1.2',
  ],
  [
    'starts a first release',
    '\ufeff## Unreleased (0.1)\r\n- a',
    '\ufeff## Unreleased\r\n\r\n## 0.1.0 - 2024-03-02\r\n- a',
  ],
  [
    'underlines a first release as Unreleased is',
    'Unreleased\n~~~~~~~~~~\n\n- a',
    'Unreleased\n~~~~~~~~~~\n\n0.1.0 - 2024-03-02\n~~~~~~~~~~~~~~~~~~\n\n- a',
  ],
  [
    'learns the padding and the length of a month from older dates',
    '## Unreleased\n- c\n## 1.2 (May 15, 2020)\n- b\n## 1.1 (Jan 05, 2020)',
    '## Unreleased\n\n## 1.3 (Mar 02, 2024)\n- c\n## 1.2 (May 15, 2020)\n- b\n## 1.1 (Jan 05, 2020)',
  ],
  [
    'writes the month first where the other dates show that order',
    '## Unreleased\n- c\n## 1.2 (1/15/2020)\n- b\n## 1.1 (1/14/2020)',
    '## Unreleased\n\n## 1.3 (3/2/2024)\n- c\n## 1.2 (1/15/2020)\n- b\n## 1.1 (1/14/2020)',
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
  ['# Unreleased\n- a\n```\n# 1.0', 'minor', 'CannotWrite'],
  ['# Unreleased\n```\ncode\n\n# 2.0\n```\n# 1.0', 'minor', 'CannotWrite'],
  ['# Unreleased\n- a\n# 3.0\n```\ncode\n\n# 2.0\n```\n# 1.0', '2.0', 'CannotWrite'],
])('refuses %j', (text, target, tag) => expect(error(cutRelease(target, DAY)(text))._tag).toBe(tag))

test.each([
  '*None.*',
  '- N/A',
  '- ...',
  '_No unreleased changes yet._',
  '### Added\n\n- Nothing\n\n### Fixed\n\nTBD',
])('%j is nothing to release', (body) =>
  expect(error(cutRelease('minor', DAY)(`## Unreleased\n\n${body}\n\n## 1.0`))._tag).toBe(
    'EmptyRelease',
  ),
)

test.each(['- None of the files is lost now.', '### Added\n*None.*\n### Fixed\nA crash.', '- 🚀'])(
  '%j is something to release',
  (body) => expect(cut(`## Unreleased\n\n${body}\n\n## 1.0`).version.original).toBe('1.1'),
)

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

test('refuses a day that the calendar lacks', () =>
  expect(error(cutRelease('minor', '2023-02-29')('# Unreleased\n- a'))._tag).toBe('InvalidDate'))
