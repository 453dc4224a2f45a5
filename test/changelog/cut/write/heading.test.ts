// The heading of a new release follows the style of an earlier one, or else that of its entry.
import { describe, expect, test } from 'vitest'
import { cut, cuts, headingAfter, writesHeading } from '../cutting.js'
import { NEW, OLD, OPEN } from '../texts.js'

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

describe('a cut', () => {
  test.each([
    [['## 1.2', 'major'], '## 2.0'],
    [['## 1.2', 'patch'], '## 1.2.1'],
    [['\n1.2\n--------'], '1.3\n--------'],
    [['\nVersion 1.9\n-----'], 'Version 1.10\n-----'],
    [['\n1.9\n----', '1.10.1'], '1.10.1\n------'],
    [['## 1.2 (May 5th, 2020)', 'minor', '2024-03-22'], '## 1.3 (March 22nd, 2024)'],
    [['## 1.2 (2020-05-05)'], '## 1.3 (2024-03-02)'],
    [['## 1.2 (03/04/2020)'], '## 1.3 (2024-03-02)'],
    [
      ['## 1.2\n5 May 2020', 'minor', '2024-03-02', { alwaysDate: true }],
      '## 1.3\n\n2 March 2024\n',
    ],
    [['## 1.2 - Owl on'], '## 1.3'],
    [[`## 1.2 - ${'<'.repeat(2000)}\n## v1.1`], '## v1.3'],
  ])('after %j writes %j', (args, heading) => expect(headingAfter(...args)).toBe(heading))
})

describe('the heading', () => {
  test.each([
    ['has one date', OLD.replace('- a', '_2020-01-15_'), NEW],
    ['has the date in brackets', '## 1.0 [2020-01-15]\n', '## 1.1 [2024-03-02]\n'],
    ['keeps its code', '## `1.0` `a` 2020-01-15\n', '## `1.1` 2024-03-02\n'],
    ['drops nested brackets', '## 1.0 ((a) b) 2020-01-15\n', '## 1.1 2024-03-02\n'],
  ])('%s', writesHeading)

  test.each([
    [
      'may be that of a development version',
      OPEN,
      '## 1.1-dev - 2024-03-02\n- b\n',
      { target: '1.1-dev', keepUnreleased: false },
    ],
    [
      'of a first release is new, if Unreleased has a version',
      '## Unreleased 1.x.x\n- b\n',
      '## 1.1 - 2024-03-02\n- b\n',
      { target: '1.1', keepUnreleased: false },
    ],
    [
      'of a first release is new, if the entry has no version',
      '## Sprint 7b\n- b\n## Unreleased\n',
      '## 0.1.0 - 2024-03-02\n- b\n## Unreleased\n',
      { entry: 'sprint' },
    ],
  ])('%s', cuts)
})

describe('a file', () => {
  test.each([
    ['has its version and its date in code', '## `1.0` 2020-01-15 `a`\n', '## `1.1` 2024-03-02\n'],
    [
      'has a word in code behind the version',
      '## `1.0 Owl` Fox `2020-01-15`\n',
      '## `1.1` `2024-03-02`\n',
    ],
  ])('%s', writesHeading)
})
