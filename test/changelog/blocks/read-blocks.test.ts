// These tests tell the marks of a heading from rules, code and comments.
import { describe, expect, test } from 'vitest'
import { read } from '../read.js'
import { firstReleases, outlines } from '../tables.js'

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

firstReleases([
  ['kit (1.0) sid; urgency=low\n -- A <a@b>  Tue,  5 Mar  2024', { date: '2024-03-05' }],
  [
    'kit (1.0) sid; urgency=low\nkit (0.9) sid; urgency=low\n -- A <a@b>  5 Mar 2024',
    { date: undefined },
  ],
  ['1.0\n---\n\n0.9\n===', { level: 2 }],
])

test('the line of an overlined heading is that of its text', () =>
  expect(read('===\n1.0\n===\n- a').releases[0]).toMatchObject({ line: 2, notes: '- a' }))
