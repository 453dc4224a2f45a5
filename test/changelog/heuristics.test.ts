// One row for each rule of thumb that the corpus does not need. Each row fails without its rule.
import { describe, expect, test } from 'vitest'
import {
  breakingChanges,
  cutRelease,
  findRelease,
  parseChangelog,
  withLinks,
} from '../../src/changelog/index.js'
import { writeChange } from '../../src/changelog/records/change.js'
import { isEmpty } from '../../src/changelog/records/emptiness.js'
import { strictRemarks } from '../../src/changelog/records/strict.js'
import { error, value } from '../helpers.js'
import { read, textsOf } from './read.js'

/** The versions, with a `U` for Unreleased and a `?` and its line for each warning. */
const outline = (text) => {
  const { unreleased, releases, warnings } = read(text)
  return [
    ...(unreleased.value ? ['U'] : []),
    ...releases.map(({ version }) => version.original),
    ...warnings.map(({ line }) => `?${line}`),
  ].join(' ')
}

const outlines = (rows) =>
  test.each(rows)('%s', (_, text, expected) => expect(outline(text)).toBe(expected))

describe('marks of a heading', () =>
  outlines([
    [
      'a rule under a long line is no underline',
      '## 2.0\nThanks to all of you\n*****\n## 1.0\n\n0.8.0 was long ago\n***',
      '2.0 1.0',
    ],
    [
      'a short underline will do under a version',
      'Version 2.0\n~~~~~\n\nVersion 1.0 of Kit\n~~~~~',
      '2.0 1.0',
    ],
    ['hyphens under a bullet are a rule', '## 2.0\n- 1.5\n---\n## 1.0', '2.0 1.0'],
    ['an overline needs the same underline', '-----\n2.0\n=====\n\n1.0\n=====', '2.0 1.0'],
    ['two rules around a heading are rules', '---------\n## 2.0\n---------\n## 1.0', '2.0 1.0'],
    ['two rules around a bullet are rules', '## 2.0\n\n-------\n- 1.5\n-------\n## 1.0', '2.0 1.0'],
    [
      'two short rules around a text are rules',
      '## 2.0\n\n***\n1.5.0 is gone\n***\n## 1.0',
      '2.0 1.0',
    ],
    [
      'tildes around a word are code',
      '## 2.0\n\n~~~~\nmake\n~~~~\n## 1.0\n\n~~~~\nx\n~~~~',
      '2.0 1.0',
    ],
    ['tildes with a blank line below are an underline', '2.0\n~~~\n\nUse:\n\n  x\n~~~\n~~~', '2.0'],
    ['a fence that opens code closes none', '2.0\n~~~\n- a\n\n~~~sh\nmake\n~~~\n', '2.0'],
    [
      'code may end in a short line',
      '## 2.0\nto\n~~~\nif x\nend1\n\nlonger\n~~~\n## 1.0\n~~~\n~~~',
      '2.0 1.0',
    ],
    [
      'code may end in a short line with no gap',
      '## 2.0\nto\n~~~\nif x\nfi\n~~~\n## 1.0\n~~~\n~~~',
      '2.0 1.0',
    ],
    ['a closed fence is no reason to warn', '## 2.0\n```\nx\n````\n\ntext', '2.0'],
    ['a fence on the last line is open', '## 2.0\n```', '2.0 ?2'],
    ['a comment within an item ends with it', '## 2.0\n- a\n  <!--\n## 1.0', '2.0 1.0'],
    ['[source] alone is text', '## 2.0\n[source]\n## 1.0', '2.0 1.0'],
    ['front matter starts with a rule', 'Kit\nkey: value\n# 2.0\n---\n# 1.0', '2.0 1.0'],
  ]))

describe('the version of a heading', () =>
  outlines([
    ['a tag may have its number apart', '## 1.0-beta 2', '1.0-beta 2'],
    ['emphasis ends it', '## **1.2**-Owl', '1.2'],
    ['a long sentence has none', '## 2.0\n## A b c d e f g h i 1.5\n- a\n## 1.0', '2.0 1.0'],
    ['a name and a wildcard make a series', '# Kit 2.x\n## 2.0\n# Kit 1.x\n## 1.0', '2.0 1.0'],
    ['a lone number after a name is part of it', '## Kit 2 1.5', '1.5'],
    ['unless a v announces it', '## Kit v5', 'v5'],
    ['or a word', '## Kit Version 5', '5'],
    ['or a phrase', '## Changes in 5', '5'],
    ['after a dotted date, a v announces one', '## 2024.03.05 v5', 'v5'],
    ['but a lone number is none', '## 2024.03.05 (5)', '2024.03.05'],
    ['nor is a number that runs on', '## 2024.03.05 - 3.12 support', '2024.03.05'],
    ['a second date is none', '## 2.0\n## 2024-03-05 - 06.03.2024\n## 1.0', '2.0 1.0 ?2'],
    [
      'dotted calendar versions may follow ordinary ones',
      '## 2024.03.05\n## 1.0',
      '2024.03.05 1.0',
    ],
    ['and precede them', '## 30.0\n## 2024.03.05', '30.0 2024.03.05'],
    [
      'a mention does not make dates ordinary',
      '## Release 2024-03-05\n### Python 3.12',
      '2024-03-05',
    ],
  ]))

describe('the role of a heading', () =>
  outlines([
    [
      'a section may have a remark',
      '## 2.0\n## Fixes (all)\n## Notes: bug fixes\n## Kit: fixes\n## 1.0',
      '2.0 1.0',
    ],
    ['a topic is no release, whatever introduces it', '## Changes in 3.12 support\n## 2.0', '2.0'],
    ['nor is a package that runs on', '## 2.0\n### kit@1.5 is needed\n## 1.0', '2.0 1.0'],
    [
      'a label may have the word of a topic',
      '## 2.0\n### 1.5.0 - Support more\n## 1.0',
      '2.0 1.5.0 1.0',
    ],
    ['a title with a version is no release', '# Kit 3.1\n## 2.0', '2.0'],
    ['unless it has a list', '# Kit 3.1\n- a\n## 2.0', '3.1 2.0'],
    ['or the level of the releases', '## Kit 3.1\n## 2.0', '3.1 2.0'],
    ['a series has no list', '## 2.0\n- a\n### 2.0.1', '2.0 2.0.1'],
    ['no suffix', '## 2.0-rc1\n### 2.0.1', '2.0-rc1 2.0.1'],
    ['and no date', '## 2.0 (2024-03-05)\n### 2.0.1', '2.0 2.0.1'],
    ['a series may have one number', '## v2\n### 2.1.0', '2.1.0'],
    ['a topic below makes no series', '## 2.0\n### 2.0.1 migration guide', '2.0'],
    ['a deeper single number follows its like', '## v9\n- a\n### v8\n### 7', 'v9 v8'],
    ['a deeper version with a v may run on', '## 2.0\n- a\n### v1.9 Tweaks', '2.0 v1.9'],
    [
      'a known name with a topic is no release',
      '## Kit 2.0\n## Kit 1.5 support\n- a\n## Kit 1.0',
      '2.0 1.0',
    ],
    ['a numbered step is no release', '## 2.0\n## 1 Install it\n- a\n## 1.0', '2.0 1.0'],
    ['a name that runs on needs a date', '## Kit 2.0 Owl (2024-03-05)\n## Lib 1.0 Elk', '2.0'],
    ['Next is Unreleased only at the top', '## 2.0\n## Next\n- a\n## 1.0', '2.0 1.0'],
    ['a deeper Unreleased is still one', '## 2.0\n### Unreleased', 'U 2.0'],
    ['Upcoming is one on the level of the list', '## 2.0\n## Upcoming', 'U 2.0'],
    ['a deeper heading leaves the list open', '## 2.0\n### Odd\n### Python 3.10', '2.0'],
    ['so does a section', '## 2.0\n## Fixes\n### Kit 3.10\n## Kit 1.0', '2.0 1.0'],
    ['a dated title is no lost release', '# News of 2024-03-05\n## About\n## 2.0', '2.0'],
    ['what follows the list need not be a release', '## 2.0\n# Credits\n## Authors', '2.0'],
    ['a stray heading may have subheadings', '## 2.0\n## Odd\n### More\n## 1.0', '2.0 1.0'],
    ['but not only the next release', '## 2.0\n## Plugin\n### 1.0', '2.0 ?3'],
    ['a high heading that reads as a change is one', '### 2.0\n## Fix it\n- a\n### 1.0', '2.0 1.0'],
    ['but not with no list', '### 2.0\n## Fix it\ntext\n### 1.0', '2.0 ?4'],
    ['nor with another name', '### 2.0\n## Plugin\n- a\n### 1.0', '2.0 ?4'],
    [
      'a list that starts anew is another one',
      '## 3.0\n## 2.0\n## Plugin\ntext\n## 5.0',
      '3.0 2.0 ?5',
    ],
    [
      'a topic among the releases is no reason to warn',
      '## Kit 2.0\n## Kit 1.0\n## Kit 0.5 support',
      '2.0 1.0',
    ],
  ]))

describe('plain lines', () =>
  outlines([
    ['may start right under a heading', '# News\n2.0\n- a', '2.0'],
    ['or under a bullet', '2.0\n- a\n1.0\n- b\n\n0.9\n- c', '2.0 1.0 0.9'],
    ['or under a rule', '*****\n2.0\n- a', '2.0'],
    ['or under indented text', '2.0\n  text\n1.0\n  text', '2.0 1.0'],
    ['but not within wrapped text', '## 2.0\nNeeds\n  1.5\n- a\n## 1.0', '2.0 1.0'],
    ['an item may follow a text', 'News\n* 2.0\n  - a', '2.0'],
    ['an item needs a deeper list', '## 2.0\n## 1.0\n- 0.9\n- a\n\n- 0.8\n  text', '2.0 1.0'],
    ['a quote is none', '> 3.0 (2024-03-05)\n- a\n## 2.0', '2.0'],
    [
      'a change that names a version is none',
      '## 2.0\n- Kit 1.5 (2024-03-05)\n  - a\n## 1.0',
      '2.0 1.0',
    ],
    ['a date makes up for a missing gap', 'News\n2.0 (2024-03-05)\ntext', '2.0'],
    ['also on the next line', 'News\n2.0\n2024-03-05', '2.0'],
    ['and so does the word that it has none', '2.0 (TBD)\n\ntext\n\n## 1.0', '2.0 1.0'],
    ['Version and a number is enough', 'Version 2.0\n\ntext', '2.0'],
    ['a text may have a label before its list', '2.0 - Owl\n- a', '2.0'],
    [
      'a long name is a sentence',
      '## 2.0\n\nWe now need at least 1.5 (2024-03-05)\n- a\n\n## 1.0',
      '2.0 1.0',
    ],
    ['so is a topic', '2.0\n- a\n\n1.5 support\n- b\n\n1.0\n- c', '2.0 1.0'],
    ['a name of two words needs no full stop', 'Big Kit 2.0\n- a\n\nBig Kit 1.0\n- b', '2.0 1.0'],
    ['and may have one after a date', 'Big Kit 2.0, 5 March 2024.\n- a', '2.0'],
    [
      'a label that runs on needs a list or a date',
      '2.0\n- a\n\n1.5 came later\n\n1.0\n- c',
      '2.0 1.0',
    ],
    [
      'dated lines that run on may run in order',
      '2.0 Owl 2024-03-05\ntext\n\n1.0 Elk 2023-03-05\ntext',
      '2.0 1.0',
    ],
    ['a dated caption is a release', '## 2.0\n\n1.5 (2024-03-05):\n- a\n## 1.0', '2.0 1.5 1.0'],
    [
      'a caption outside the list is one',
      '3.0:\n- a\n## 2.0\n## 1.0\n\n0.9:\n- a',
      '3.0 2.0 1.0 0.9',
    ],
    ['a known name needs a list', '## Kit 2.0\n\nKit 1.5, 2024\n\ntext\n\n## Kit 1.0', '2.0 1.0'],
    [
      'another name out of order is no reason to warn',
      '## 2.0\n\nLib 9.0 (2024-03-05)\n- a\n## 1.0',
      '2.0 1.0',
    ],
    ['a known name is', '## Kit 2.0\n\nKit 9.0 (2024-03-05)\n- a\n## Kit 1.0', '2.0 1.0 ?3'],
    ['and so is no name', '## Kit 2.0\n\n9.0 (2024-03-05)\n- a\n## Kit 1.0', '2.0 1.0 ?3'],
    ['a heading in code must fit the order', '## 2.0\n```\n\n# 9.0\n```\n## 1.0', '2.0 1.0'],
    ['Unreleased needs a list among headings', 'Unreleased\n\ntext\n\n## 1.0', '1.0'],
    ['and is one with a list', 'Unreleased\n- a\n\n## 1.0', 'U 1.0'],
    ['but not within a paragraph', 'All that is\nunreleased\n- a\n\n## 1.0', '1.0'],
    ['nor in code', '```\n## Unreleased\n- a\n```\n## 1.0', '1.0'],
    ['nor beside a heading for it', 'Unreleased\n- a\n## Unreleased\n## 1.0', 'U 1.0'],
    ['a run of lines needs gaps', '## 1.0\ntext\nr9\nr8', '1.0'],
    ['and few words', '## 1.0\n\na b c d e f 9\n\na b c d e f 8', '1.0'],
    ['and must not be code', '## 1.0\n```\n\nr9\n\nr8\n```', '1.0'],
    ['or a comment', '## 1.0\n<!--\n\nr9 2024-03-05\n\nr8 2024-03-04\n-->', '1.0'],
  ]))

test.each([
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
  ['## 1.0 (2024-03-00)', { date: undefined }],
  ['## 1.0\n- 2024-03-05', { date: '2024-03-05' }],
  ['## 1.0\n- Released 2024-03-05 at last', { date: '2024-03-05' }],
  ['## 1.0\n- 2024-03-05: A fix', { date: undefined }],
  ['kit (1.0) sid; urgency=low\n -- A <a@b>  Tue,  5 Mar  2024', { date: '2024-03-05' }],
  [
    'kit (1.0) sid; urgency=low\nkit (0.9) sid; urgency=low\n -- A <a@b>  5 Mar 2024',
    { date: undefined },
  ],
  ['## 1.0 (2024-03-05)\nTBD', { pending: false }],
  [`## 1.0\nPending: ${'a '.repeat(40)}`, { pending: false }],
  ['**1.0**\n- a\n\n# 0.9', { level: 1 }],
  ['**1.0**\n- a\n\n**0.9**\n- b\n\n## Notes', { level: 2 }],
  ['1.0\n---\n\n0.9\n===', { level: 2 }],
  ['## 1.0\n[x]: /x\ntext -->', { notes: '[x]: /x\ntext -->' }],
  ['## 1.0\n[x]: /x\n<!-- a --> text', { notes: '[x]: /x\n<!-- a --> text' }],
  ['## 1.0\n- a\n\n.. _a: /a\n\n.. _b: /b\n\n', { notes: '- a' }],
])('the first release of %j has %j', (text, fields) => {
  const [release] = read(text).releases
  for (const [field, expected] of Object.entries(fields))
    expect(release[field]._tag ? release[field].value : release[field]).toBe(expected)
})

test.each([
  ['- Bug-fix: a', [undefined]],
  ['- `fix`: a', ['fix']],
  ['- **docs:** a\n- **docs: a**', ['docs', undefined]],
  ['- ( )', [undefined]],
  ['- **docs**: a', ['docs']],
  ['    text\n    - a', [undefined]],
])('the components of %j', (body, components) =>
  expect(
    read(`## 1.0\n${body}`).releases[0].changes.map(({ component }) => component.value),
  ).toEqual(components),
)

test.each(['- a', '- Kit: a\n  b', '- fix(kit): a'])('%j is written as it was read', (item) =>
  expect(writeChange(read(`## 1.0\n${item}`).releases[0].changes[0])).toBe(item),
)

test.each([
  ['- 💥 a\n- BREAKING b', ['💥 a', 'BREAKING b']],
  ['Breaking changes\n~~~~~~~~~~~~~~~~\n\nGone.\n\n~~~~\n', ['Gone.']],
  ['### Breaking\n\nThese are gone:\n\na, b', ['These are gone:\n\na, b']],
  ['Breaking:\n\n- These are gone:\n- a', ['These are gone:', 'a']],
  ['This fixes a breaking change\n\n- a', []],
])('the breaking changes of %j', (body, texts) =>
  expect(textsOf(breakingChanges(read(`## 2.0\n${body}`).releases[0]))).toEqual(texts),
)

test('format 1 has the mark of a breaking change as a component', () => {
  const change = { text: 'a', component: { _tag: 'Some', value: 'BREAKING CHANGE' } }
  expect(breakingChanges({ changes: [change], sections: [], notes: '' })).toEqual([change])
})

test.each([
  ['## 1.0\n- own\n## 1.0\n- other', '- own'],
  ['## 1.0\n## 1.0\n## 1.0\n- third', '- third'],
  ['## 1.0\n## 0.9\n- other', ''],
  ['## a@1.0\n## b@1.0\n- other', ''],
])('in %j, 1.0 has the notes %j', (text, notes) =>
  expect(findRelease('1.0')(read(text)).value.notes).toBe(notes),
)

test.each([
  ['/(a)', '\n\n[x]: /(a)'],
  ['/a\nb', '\n\n[x]: /a%0Ab'],
  ['javascript:x', ''],
])('withLinks writes %j safely', (url, added) =>
  expect(withLinks('[x]')({ links: [{ label: 'X', url }] })).toBe(`[x]${added}`),
)

test.each([
  ['Released 2024-03-05', true],
  ['Unreleased', true],
  ['Released 2024-03-05\n\nText', false],
  ['- 🚀', false],
])('%j is empty: %s', (body, expected) =>
  expect(isEmpty(read(`## 1.0\n${body}`).releases[0])).toBe(expected),
)

test.each([
  ['# 3\n- a\n# 1.0\n- a\n# 2.0\n- a\n# 0.5\n- a\n# 0.1\n- a', [5]],
  ['# 1.1 (2024-02-01)\n- a\n# 2.0 (2024-01-01)\n- a\n# 1.0\n- a\n# 0.1\n- a', []],
  ['# 1.1 (2024-01-01)\n- a\n# 2.0 (2024-02-01)\n- a\n# 1.0\n- a\n# 0.1\n- a', [3]],
])('the lines of %j that are out of order are %j', (text, lines) =>
  expect(strictRemarks(read(text)).map(({ line }) => line)).toEqual(lines),
)

describe('a cut', () => {
  const cut = (old, target = 'minor', day = '2024-03-02', options = {}) =>
    value(cutRelease(target, day, options)(`## Unreleased\n- b\n${old}`))
  const headingAfter = (...args) =>
    cut(...args)
      .text.split('\n- b')[0]
      .replace('## Unreleased\n\n', '')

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
    [['## [Kit](/home) [1.2](/t/1.2) [2020-01-15]'], '## Kit [1.3](/t/1.3) [2024-03-02]'],
    [['## [1.2](/t/1.2) [#7](/t/1.2#7)'], '## [1.3](/t/1.3)'],
    [['== https://a.example/7[1.2]'], '== 1.3'],
    [['## [1.2+b](/t/1.2+b)', '1.3'], '## [1.3](/t/1.3)'],
    [['## [1.2](/t/1.2.0)', '1.2.1'], '## [1.2.1](/t/1.2.1)'],
    [['## [1.2.0](/v1.2/1.2.0)\n## [1.1.0](/v1.2/1.1.0)', 'patch'], '## [1.2.1](/v1.2/1.2.1)'],
    [['## [1.2](/api/9.0/1.2)\n## [1.1](/api/9.0/1.1)'], '## [1.3](/api/9.0/1.3)'],
    [['## [1.2](/docs/0.5/1.2)'], '## 1.3'],
    [['## [1.2](/compare/0.5/0.6/1.2)'], '## 1.3'],
    [['## [1.2](/7/compare/1.1...1.2)'], '## [1.3](/7/compare/1.2...1.3)'],
    [['## [1.2](/t/1.1)\n## 1.1'], '## 1.3'],
  ])('after %j writes %j', (args, heading) => expect(headingAfter(...args)).toBe(heading))

  test('takes the first of two definitions', () =>
    expect(cut('## [1.2]\n\n[1.2]: /a/1.2\n[1.2]: /b/1.2').text).toContain('[1.3]: /a/1.3'))

  test('goes ahead where the doubtful line is far from the latest release', () => {
    const text = 'r9\n\nr8\n\n## Unreleased\n- b\n## 2.0\n## 1.0\n\nb9\n\nb8'
    expect(value(cutRelease('minor', '2024-03-02')(text)).changelog.warnings).toHaveLength(4)
  })

  test.each([
    ['## 2.0 - TBD\n- b\n## 1.0', 'To release "2.0 - TBD" on line 1, name the version "2.0"'],
    ['## 1.1 - TBD\n## 1.0', 'Say what changed there, or supply the notes.'],
    ['## 1.0', 'Add one, or supply the notes.'],
  ])('of %j is refused with advice', (text, advice) =>
    expect(error(cutRelease('minor', '2024-03-02')(text)).message).toContain(advice),
  )
})

test.each([
  ['A long line of text\n*****', []],
  ['Kit 1.5 is needed\n****', []],
  ['\n*****\nOdd\n\ntext', []],
  ['\n******\nOdd\n******', ['Odd']],
  ['\n~~~~~~\nmake\n~~~~~~', []],
  ['\n***\nA long line\n***', []],
  ['\n*******\n### Odd\n*******', ['Odd']],
  ['Odd\n****\ntext\n****', ['Odd', 'text']],
])('%j has the sections %j', (body, titles) =>
  expect(read(`# Kit\n# 2.0\n${body}`).releases[0].sections.map(({ title }) => title)).toEqual(
    titles,
  ),
)

test.each([
  ['a name', 'Kit version 2.0\n\ntext'],
  ['a label', 'Version 2.0 - Owl\n\ntext'],
  ['a paragraph', 'It needs\nversion 2.0\n  of that'],
  ['no order', '1.0\n\ntext\n\n3.0\n\ntext\n\n2.0\n\ntext\n\n4.0\n\ntext\n\n0.5\n\ntext'],
])('a plain line with no list or date is no release beside %s', (_, text) =>
  expect(error(parseChangelog(text))._tag).toBe('NoReleases'),
)

describe('plain lines beside others', () =>
  outlines([
    ['a caption above the list is a release', '3.0:\n- a\n## 2.0\n## 1.0', '3.0 2.0 1.0'],
    ['and so is one below it', '## 2.0\n## 1.0\n\n0.9:\n- a', '2.0 1.0 0.9'],
    [
      'an item needs to convince by itself',
      '## 2.0\n\n* 1.0 (2024-03-05)\n\n* 0.5: 2024 is near',
      '2.0 1.0',
    ],
    ['one needs no gap after a bullet with no list', '- a\nVersion 2.0\n\ntext', '2.0'],
    ['nor after indented text', '  text\nVersion 2.0\n\ntext', '2.0'],
    ['indented text will do for a list', '2.0\n  text', '2.0'],
    [
      'a line within a paragraph is no reason to warn',
      '2.0\n- a\n\nSee\n3.0 for more\n- b\n\n1.0\n- c',
      '2.0 1.0',
    ],
  ]))
