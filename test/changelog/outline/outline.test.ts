import { describe, expect, test } from 'vitest'
import { read, textsOf, versionsIn, warningsIn } from '../read.js'

const lines = (...texts) => texts.join('\n')

test.each([
  [
    'mixed levels',
    '### 1.1.1\n### Odd name\n## 1.1.0\n### Features\n### 1.0.1 Tweaks\n# 1.0.0',
    ['1.1.1', '1.1.0', '1.0.1', '1.0.0'],
  ],
  [
    'a change of style',
    '## foo 3.0\n- a\n## [2.0] - 2024-01-01\nVersion 1.5\n===\n#### foo 1.0 (2020-01-01)',
    ['3.0', '2.0', '1.5', '1.0'],
  ],
  ['a name on mixed levels', '# foo 2.0.0\n- a\n## foo 1.1.1\n## Python 3.10', ['2.0.0', '1.1.1']],
  ['names with labels', '# foo 2.0 Big one\n# foo 1.0 First', ['2.0', '1.0']],
  ['several packages', '## a@1.0.0\n### b@9.0.0\n## c@2.0.0', ['1.0.0', '9.0.0', '2.0.0']],
  ['a title with a version', '# Foo 2.0\n## 2.1.1\n## 2.1.0', ['2.1.1', '2.1.0']],
  [
    'a title that ends in Changelog',
    '# Foo 2.0 Changelog\n## Foo 2.0.1\n## Foo 2.0.0',
    ['2.0.1', '2.0.0'],
  ],
  [
    'versions before the changelog',
    '## Needs\n### Node 18.0\n### Node 20.0\n### 1. Install\n## Changelog\n### 1.0',
    ['1.0'],
  ],
  [
    'series',
    '# v2.x\n## 2.0.1\n## 1.x.x\n## 1.0.1\n# Version 0.*\n## 0.9\n# Older releases\n## 0.1',
    ['2.0.1', '1.0.1', '0.9', '0.1'],
  ],
  [
    'series without an x',
    '## 2.1\n### 2.1.1\n### 2.1.0\n## 2.0\n### 2.0.0',
    ['2.1.1', '2.1.0', '2.0.0'],
  ],
  [
    'years and months',
    '# 2024\n## 2.0\n# 2023\n## 1.5\n# March 2022\n## 1.0',
    ['2.0', '1.5', '1.0'],
  ],
  [
    'usual sections and empty headings',
    '## 3.0\n## 🐞 Bug Fixes\n#\n# **Added**\n## 2.0\n## Unreleased\n## 1.0',
    ['3.0', '2.0', '1.0'],
  ],
  [
    'spans of versions',
    '## Foo 3.0\n### Major changes between Foo 3.0.1 and Foo 3.0.2 [1 Jul 2025]\n### Changes from 3.0.0 to 3.0.1',
    ['3.0.2', '3.0.1'],
  ],
  [
    'dated lines in place of headings',
    'v2.0.0 - March 5, 2024\n\n* a\n\n1.5 is gone\n\n**1.0** (2020-01-01)',
    ['v2.0.0', '1.0'],
  ],
  ['front matter', '---\n# 9.0\ntitle: Version 8.0\n---\n# 1.0', ['1.0']],
  ['TOML front matter', '+++\nversion = "9.0"\n# 8.0\n+++\n# 1.0', ['1.0']],
  ['a rule at the top', '---\n## 2.0\nFixes:\n- a\n\n---\n## 1.0', ['2.0', '1.0']],
  [
    'no blank line after a list',
    '3.0\n===\n  * a\n2.0\n---\n  * b\n##1.5\n- c\n<h2>1.0</h2>',
    ['3.0', '2.0', '1.5', '1.0'],
  ],
  ['no blank line after text', 'Some text\n2.0\n---\nMore\n1.0\n---', ['2.0', '1.0']],
  [
    'no blank line after HTML',
    '<a name="2" />\n## 2.0\n<details>\n</details>\n## 1.0',
    ['2.0', '1.0'],
  ],
  [
    'very deep nesting',
    `## 2.0\n${'- '.repeat(200)}a\n${'>'.repeat(200)} b\n## 1.0`,
    ['2.0', '1.0'],
  ],
])('reads %s', (_, markdown, expected) => {
  expect([versionsIn(markdown), warningsIn(markdown)]).toEqual([expected, []])
})

test.each([
  ['overlines', '####\nNews\n####\n\n*****\n2.0\n*****\n\nOdd\n===\n- a\n\n*****\n1.0\n*****'],
  ['a listing', '== 2.0\n\n[source]\n----\n# comment\n1.5\n----\n\n== 1.0'],
  ['upgrade notices', '== Changelog ==\n= 2.0 =\n= 1.0 =\n== Upgrade Notice ==\n= 2.0 =\nGo.'],
  ['a table of contents', '- [2.0](#20)\n- [1.0](#10)\n\n## 2.0\n- a\n## 1.0\n- b'],
  ['a forgotten mark', '## 2.0\n- a\n\n1.0 - 2020-01-01\n- b'],
  ['lines without a gap', '2.0 Big one\n- a\n1.0 First\n- b'],
  ['items with their notes', '- 2.0: Faster.\n- 1.0: First.'],
  ['a stray subheading', '## 2.0\n## Thank you\nTo all.\n## 1.0'],
  ['dependencies', '## 2.0\n- 1.5.0\n- lib@1.4.0\n\nPython 1.3\n- a\n## 1.0'],
  ['a sentence', '2.0\n- a\n\nThis is gone since\n1.5.\n\nIt will go in tool 1.2.\n\n1.0\n- b'],
  ['items that group changes', '## 2.0\n- 1.8:\n  - a\n- 1.7\n  - b\n## 1.0'],
  ['folded notes', '## 2.0\n- a\n\n<details><summary>1.0</summary>\n\n- b\n</details>'],
  ['a short line above tildes', '## 2.0\nto\n~~~\ncode()\n\n}\n~~~\n## 1.0\n~~~\nx\n~~~'],
  ['a short line above four backticks', '## 2.0\nto\n````\nx\n````\n## 1.0\n````\ny\n````'],
  ['underlines of backticks', '2.0\n```\n\n- a\n\n1.0\n```\n- b'],
  ['underlines with no gap below', '2.0\n~~~~\n- a\n\n1.0\n~~~~\n- b'],
  ['underlines with no gap at all', '2.0\n~~~\ntext\n1.0\n~~~\ntext'],
  ['an overline after an underline', '2.0\n~~~~\n- a\n\n~~~~\n1.0\n~~~~\n- b'],
  ['a tag at the start of a sentence', '## 2.0\n<script> tags are gone.\n## 1.0\n</script>'],
  ['a date in place of a subheading', '## 2.0\n### 2024.03.05\n## 1.0'],
  ['a sentence with a date', '## 2.0\n## 1.0\n\n0.1 (2010-01-31) to 0.9 are in\n- old.md'],
  ['steps', '## 2.0\n## 1.0\n\nStep 1\n\nStep 2'],
  ['tickets and names', '## 2.0\n## 1.0\n\nbug #9\n\nbug #8\n\niso_9\n\niso_8\n\nman9/\n\nman8/'],
  ['a look back', '## 2.0\n## 1.0\n\nChanged since 9\n\nChanged since 8'],
  [
    'a list of versions in the last notes',
    '## 2.0\n## 1.0\n\nNode 0.9\nNode 1.8\n- Tool 0.2\n- Tool 0.1',
  ],
  ['a caption that is a version', '## 2.0\n\n1.5.*\n\n## 1.0'],
  ['captions', '## 2.0\n\nNode 9\n\nNode 8\n\n## 1.0'],
  ['a fence of tildes', '## 2.0\nUse:\n~~~~~\n1.5\n~~~~~\n## 1.0'],
])('reads two releases beside %s', (_, text) =>
  expect([versionsIn(text), warningsIn(text)]).toEqual([['2.0', '1.0'], []]),
)

test.each([
  '```\n## 1.5\n```',
  '~~~md\n1.5\n===\n~~~',
  '    ## 1.5',
  '<!--\n\n## 1.5\n\n-->',
  '<details><pre>\n\n# 1.5\n</PRE>',
  '> ## 1.5',
  '> 1.5\n---\ntext',
  '- a\n  ## 1.5',
  '- a\n  ```\n  ## 1.5\n  ```',
  '#15 is fixed',
  '### Python 3.10 support',
  '### Python 3.10',
  '### 3.10 support',
  '### v3.0.0 migration guide',
  '### Upgrading to 1.5.0',
  '### Changes in 2.0',
  '### 2.0.0',
  '### 1. Install',
  '### 1.1 Overview',
  '### 404',
  '### v8: faster',
  '### Changes since foo 1.5',
  '1.5 - 2020-01-01',
  '### Node 18.x',
  '### 1.0.0 -> 2.0.0',
  '### Python 3.10 support (2021-10-04)',
  '## Upgrading from 1.5',
  '## Breaking changes in 2.0',
  '## Migrating from v1.x',
  '## 2.0.0 migration guide',
])('%j is no release', (text) => {
  const markdown = lines('## 2.0.0', '', text, '', '## 1.0')
  expect([versionsIn(markdown), warningsIn(markdown), read(markdown).releases[0].notes]).toEqual([
    ['2.0.0', '1.0'],
    [],
    text,
  ])
})

test('a release knows the line of its text, and its level', () => {
  const { releases } = read('\ufeff---\na: b\n---\ntext\n2.0\n===\n\n### 1.0')
  expect(releases.map(({ line, level }) => [line, level])).toEqual([
    [5, 1],
    [8, 3],
  ])
})

describe('Unreleased', () => {
  test.each([
    '## Unreleased',
    '## [UNRELEASED]',
    '## **Unreleased **',
    '# Unreleased Changes',
    '## Unreleased (2.0)',
    '## Unreleased - 2024-01-01',
    '## 2.x (unreleased)',
    '## main (unreleased)',
    '## withr (development version)',
    '## Not yet released',
    '## Next release',
    '## vNext',
    '## Upcoming',
    '## Next',
    '## HEAD',
    '## master',
    '## 未发布',
    '#Unreleased',
  ])('%j', (heading) => {
    const { unreleased, releases } = read(lines(heading, '- a', '### Added', '- b', '## 1.0'))
    expect([
      textsOf(unreleased.value.changes),
      unreleased.value.sections.length,
      releases.length,
    ]).toEqual([['a'], 1, 1])
  })

  test.each([
    '## Development\n## Changelog\n### 1.0',
    '## 1.0\n### Upcoming changes',
    '## 1.0\n### Next',
    '## Unreleased APIs\n## 1.0',
  ])('is not in %j', (markdown) => {
    expect(read(markdown).unreleased._tag).toBe('None')
  })

  test('may be all there is', () =>
    expect(read('## Unreleased\n### Python 3.10').releases).toEqual([]))

  test('is kept as a section when it is repeated', () => {
    const markdown = '## Unreleased\n## Unreleased\n- a'
    expect([
      warningsIn(markdown),
      textsOf(read(markdown).unreleased.value.sections[0].changes),
    ]).toEqual([['RepeatedUnreleased 2'], ['a']])
  })
})

describe('the end of the list', () => {
  const markdown = lines('## Library', '### 2.0', '- a', '## Plugin', 'text', '### 1.1', '### 1.0')

  test('leaves later releases out, with a warning for each', () => {
    const { releases, warnings } = read(markdown)
    expect([releases.map((release) => release.notes), warningsIn(markdown)]).toEqual([
      ['- a'],
      ['ReleaseAfterEnd 6', 'ReleaseAfterEnd 7'],
    ])
    expect(warnings[0].message).toBe(
      '"1.1" is left out, as "Plugin" on line 4 ends the list. Make that heading deeper, or read all lists.',
    )
  })

  test('allLists reads them', () => {
    const { releases, warnings } = read(markdown, { allLists: true })
    expect([releases.map((release) => release.notes), warnings]).toEqual([['- a', '', ''], []])
  })

  test('comes at a heading on the same level too', () =>
    expect(versionsIn('## 2.0\n## Python 3.10 support\n## 1.0')).toEqual(['2.0']))
})

test.each([
  ['# 1.0\n# 1.0+5\n# v1', ['1.0', '1.0+5', 'v1'], 'RepeatedVersion 3'],
  ['# 2.0\n# 2024-01-01\n# 1.0', ['2.0', '1.0'], 'NoVersion 2'],
  ['# 2.0\n# 1.99999999999999999999\n# 1.0', ['2.0', '1.0'], 'NoVersion 2'],
  ['# 2.0\n```\n# 1.0', ['2.0'], 'UnclosedBlock 2'],
  ['# 2.0\n<!--\n# 1.0', ['2.0'], 'UnclosedBlock 2'],
])('%j gets a warning', (markdown, versions, warning) => {
  expect([versionsIn(markdown), warningsIn(markdown)]).toEqual([versions, [warning]])
})
