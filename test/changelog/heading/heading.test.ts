import { expect, test } from 'vitest'
import { withTags } from '../../helpers.js'
import { read, versionsIn } from '../read.js'
import { firstReleases } from '../tables.js'
import { DAY, fields, releaseOf } from './fields.js'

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

firstReleases([
  ['## :tada: Kit 1.0', { name: 'Kit' }],
  ['## changelog@1.0', { name: 'changelog' }],
  ['## Initial release 1.0', { name: undefined }],
  ['## Hotfix 1.0', { name: undefined }],
  ['## Kit - Core 1.0', { name: 'Kit Core' }],
  ['## my_lib 1.0 - a_b', { label: 'a_b' }],
  ['## *Kit* 1.0 - a*b', { label: 'a*b' }],
  ['## 1.0 (2024-03-05, Maple)', { label: '(Maple)' }],
  ['## 1.0 -  Owl\tand  Elk', { label: 'Owl and Elk' }],
  ['## 1.0 - [2024-03-05](/day)', { url: '/day' }],
  ['## [1.0]()', { url: undefined }],
])

test.each([
  ['## @scope/es5-shim@1.2', '@scope/es5-shim', false],
  ['## 🚀 Ruby on Rails v1.2 (TBD)', 'Ruby on Rails', true],
  ['## Changes in GTK+ 1.2 - 2024-xx-xx', 'GTK+', true],
  ['## Release 1.2 - Fix unreleased lock', null, false],
  ['## 1.2\n- TBD', null, false],
  ['python3.11 (1.2) UNRELEASED; urgency=low', 'python3.11', true],
])('the name and state of %j', (text, name, pending) => {
  const [release] = read(text).releases
  expect([release.version.minor, release.name.value ?? null, release.pending]).toEqual([
    2,
    name,
    pending,
  ])
})
