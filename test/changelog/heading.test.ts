import { describe, expect, test } from 'vitest'
import { withTags } from '../helpers.js'
import { read, versionsIn, warningsIn } from './read.js'

const releaseOf = (heading) => read(`${heading}\n- A change\n`).releases[0]
const fields = (heading) => {
  const { version, date, label } = releaseOf(heading)
  return [version.original, date.value, label.value]
}
const DAY = '2024-03-05'

test.each([
  '## 1.2.3',
  '###### 1.2.3 ##',
  '##1.2.3',
  '#1.2.3#',
  '##\u00a01.2.3',
  '#\u00a01.2.3',
  '1.2.3\n===',
  '1.2.3\n-----',
  '<h2 id="x">1.2.3</h2>',
  '## [1.2.3]',
  '## (1.2.3)',
  '## **1.2.3**',
  '## _1.2.3_',
  '## `1.2.3`',
  '## **[1.2.3] **',
  '## \\[1.2.3\\]',
  '## ~~1.2.3~~',
  '## "1.2.3"',
  '## [1.2.3](https://example.com/v9.0_(x))',
  '## [[1.2.3]](https://example.com)',
  '## <small>1.2.3</small>',
  '## <a name="9.9"></a> 1.2.3',
  '## 1.2.3 {#v1-2-3}',
  '## 🚀 1.2.3',
  '## :rocket: 1.2.3',
  '## ![logo 2.0](a.png) 1.2.3',
  '## 1.2.3 <!-- 2.0 -->',
  '## Version&nbsp;1.2.3',
  '## Release: 1.2.3',
  '## Release version 1.2.3',
  '## 版本1.2.3',
  '## withr 1.2.3',
  '## log4j 1.2.3',
  '## 7zip 1.2.3',
  '## Ruby on Rails 1.2.3',
  '## my_lib-1.2.3',
  '## go1.2.3',
  '## @scope/es5-shim@1.2.3',
  '## Changes in version 1.2.3',
  "## What's new in 1.2.3",
  '## 1.2.3.',
  '## 1.2.3:',
])('finds the version in %j', (heading) =>
  expect(fields(heading)).toEqual(['1.2.3', undefined, undefined]),
)

test.each([
  ['## v1.1.0 Tweaks', 'v1.1.0', undefined, 'Tweaks'],
  ['## 5.0 - Beta users rejoice', '5.0', undefined, 'Beta users rejoice'],
  ['## 5.0 Beta users rejoice', '5.0', undefined, 'Beta users rejoice'],
  ['## 5.0 - Beta', '5.0', undefined, 'Beta'],
  ['## 2.0.0 rc2', '2.0.0 rc2', undefined, undefined],
  ['## **2.0** Beta 2 (2024-03-05) - Big', '2.0 Beta 2', DAY, 'Big'],
  ['## 2.0 beta - Big', '2.0 beta', undefined, 'Big'],
  ['## 2.0.0–rc2', '2.0.0 rc2', undefined, undefined],
  ['## 1.0.0-rc.1+build.5', '1.0.0-rc.1+build.5', undefined, undefined],
  ['## 1:2.0', '1:2.0', undefined, undefined],
  ['## Version 7-beta', '7-beta', undefined, undefined],
  ['## 1.2.3版本发布', '1.2.3', undefined, '版本发布'],
  ['## 1.2.3（2024-03-05）', '1.2.3', DAY, undefined],
  ['## 1.2.3 - Reverts 1.2.2 and v2', '1.2.3', undefined, 'Reverts 1.2.2 and v2'],
  ['## 5 - Supports PHP 8.1', '5', undefined, 'Supports PHP 8.1'],
  ['## 1.2.3 - .NET and `Vec<T>`', '1.2.3', undefined, '.NET and `Vec<T>`'],
  ['## 1.2.3 - Supports 2023.1.2 now', '1.2.3', undefined, 'Supports 2023.1.2 now'],
  ['## 1.2.3 vom 2024.3.5', '1.2.3', DAY, undefined],
  ['## 1.2.3 Owl 2024.03.05', '1.2.3', DAY, 'Owl'],
  ['## 1.2.3 - The 2020-01-01 bug (2024-03-05)', '1.2.3', DAY, 'The 2020-01-01 bug'],
  ['## **1.2.3 - Bold**', '1.2.3', undefined, 'Bold'],
  ['## 1.2.3 (Maple, 2024-03-05)', '1.2.3', DAY, '(Maple)'],
  ['## [1.2.3] - Unreleased', '1.2.3', undefined, 'Unreleased'],
  ['## 1.2.3-2024-03-05', '1.2.3', DAY, undefined],
  ['## 1.2.3 released on *2024-03-05*', '1.2.3', DAY, undefined],
  ['## 2024-03-05, version 1.2.3', '1.2.3', DAY, undefined],
  ['## [2024-03-05] v1.2.3 | Big', 'v1.2.3', DAY, 'Big'],
  ['## March 5, 2024: 1.2.3', '1.2.3', DAY, undefined],
  ['## 5 March 2024 - 1.2.3', '1.2.3', DAY, undefined],
  ['## 2024.03.05 - 1.2.3', '1.2.3', DAY, undefined],
  ['## 2024-03-05 - 2024.3.1', '2024.3.1', DAY, undefined],
  ['## 2024.1.15', '2024.1.15', undefined, undefined],
  ['## [2024.1.15] - 2024-03-05', '2024.1.15', DAY, undefined],
  ['## 2024.1.15 - 2024.03.05', '2024.1.15', DAY, undefined],
  ['## 2024.1.15 - Python 3.12', '2024.1.15', undefined, 'Python 3.12'],
  ['## 2024.1.15 - Reverts v2024.1.14', '2024.1.15', undefined, 'Reverts v2024.1.14'],
  ['## Release 2024-01-15', '2024-01-15', undefined, undefined],
])('reads %j', (heading, ...expected) => expect(fields(heading)).toEqual(expected))

test('a very long label is kept whole', () => {
  const label = 'word '.repeat(999).trim()
  for (const gap of ['', ' ', '  ', '   ', '    '])
    expect(fields(`## 1.0 - ${gap}${label}`)[2]).toBe(label)
})

test('the tags are those of the registry', () => {
  expect(versionsIn('# 21.0 ea', { registry: withTags({ name: 'ea', weight: 5 }) })).toEqual([
    '21.0 ea',
  ])
})

test.each([
  ['## 1.0 [YANKED]', true, undefined],
  ['## 1.0 - 2024-03-05 (yanked) Broken', true, 'Broken'],
  ['## 1.0 - **YANKED**', true, undefined],
  ['## 1.0 [**YANKED**]', true, undefined],
  ['## [YANKED] 1.0', true, undefined],
  ['## 1.0 - Skip yanked crates', false, 'Skip yanked crates'],
  ['## 1.0 - Skip what is yanked', false, 'Skip what is yanked'],
])('%j is yanked: %s', (heading, ...expected) => {
  expect([releaseOf(heading).yanked, releaseOf(heading).label.value]).toEqual(expected)
})

test.each([
  ['## [1.0](https://a.example "Title")', 'https://a.example'],
  ['## [V1.0]\n\n[v1.0]: https://a.example/%C3%A9é', 'https://a.example/%C3%A9é'],
  ['## [1.0][one]\n\n[one]: <https://a.example>', 'https://a.example'],
  ['## <a href="https://a.example?a&amp;b"><b>1.0</b></a>', 'https://a.example?a&b'],
  ['## 1.0 ([diff](https://a.example))', 'https://a.example'],
  ['## 1.0 - Fix [#12](https://a.example)', undefined],
  ['## [1.0](javascript:alert(1))', undefined],
  ['## [1.0]\n\n[1.0]: <java&#10;script:x>', undefined],
  ['## <a href="&#1;javascript:x">1.0</a>', undefined],
  ['## <a href="&#106avascript:x">1.0</a>', undefined],
  ['`1.0 <https://a.example>`_\n~~~~~~~~', 'https://a.example'],
  ['== https://a.example[1.0]', 'https://a.example'],
])('the URL of %j', (heading, url) => expect(releaseOf(heading).url.value).toBe(url))

describe('dates', () => {
  test.each([
    '2024-03-05',
    '2024-3-5',
    '2024.03.05',
    '2024/03/05',
    '2024-03-05T10:00:00Z',
    '2024-03-05 10:00 UTC',
    '2024年3月5日',
    'March 5, 2024',
    'Mar. 05 2024',
    'March 5th, 2024',
    '5 March 2024',
    '5th of March, 2024',
    '05-Mar-2024',
    '5. MARCH 2024',
    '2024 March 5',
    '2024-Mar-05',
    'Tuesday, March 5th 2024',
    'Tue, 05 Mar 2024 10:00:00 +0100',
    'Tue Mar 5 10:00:00 CET 2024',
    'Tuesday the 5th of March 2024',
  ])('%j', (date) => {
    for (const heading of [
      `## 1.0 (${date})`,
      `## 1.0 - ${date}`,
      `## 1.0 ${date}`,
      `## ${date} / 1.0`,
    ])
      expect(fields(heading), heading).toEqual(['1.0', DAY, undefined])
  })

  test.each([
    '2023-02-29',
    '1900-02-29',
    '2024-13-01',
    '2024-00-10',
    '31 April 2024',
    '13/13/2024',
  ])('%s is no date', (date) => {
    expect(fields(`## 1.0 - ${date}`)).toEqual(['1.0', undefined, date])
    expect(warningsIn(`## 1.0 - ${date}`)).toEqual(['InvalidDate 1'])
  })

  test.each([
    [['03/05/2024', '03/25/2024'], '2024-03-05'],
    [['03.05.2024', '25.03.2024'], '2024-05-03'],
    [['03/05/2024', '03/25/2024', '03/26/2024', '27/03/2024'], '2024-03-05'],
    [['03/05/2024', '03/25/2024', '27/03/2024'], undefined],
    [
      ['03/05/2024', '03/25/2024', '03/26/2024', '03/27/2024', '27/03/2024', '28/03/2024'],
      undefined,
    ],
    [['03/05/2024', '2024-03-25', '5 May 2024'], undefined],
    [['05/05/2024'], '2024-05-05'],
    [['2024-02-29'], '2024-02-29'],
    [['2000-02-29'], '2000-02-29'],
  ])('the first of %j is %s', (dates, expected) => {
    const markdown = dates.map((date, index) => `# 1.${index} (${date})`).join('\n')
    expect([read(markdown).releases[0].date.value, warningsIn(markdown)]).toEqual([
      expected,
      expected ? [] : ['AmbiguousDate 1'],
    ])
  })

  test.each([
    ['> 5 March 2024', DAY],
    ['_Released on 2024-03-05_', DAY],
    ['### 2024-03-05', DAY],
    ['Support ends 2024-03-05', undefined],
  ])('%j under the heading', (line, date) =>
    expect(releaseOf(`## 1.0\n\n${line}`).date.value).toBe(date),
  )
})
