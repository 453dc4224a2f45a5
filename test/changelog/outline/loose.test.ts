// A loose line has no mark of a heading, and each row fails without one of the rules that judge it.
import { describe, expect, test } from 'vitest'
import { parseChangelog } from '../../../src/changelog/index.js'
import { error } from '../../helpers.js'
import { firstReleases, outlines, releaseLists } from '../tables.js'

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

describe('a plain line right below an item', () =>
  releaseLists([
    ['## 2.0\n- Upgrade to\n1.5\n- Two\n\n## 1.0\n', '2.0 1.0'],
    ['## 2.0\n- One\n  and\n1.5\n- Two\n\n## 1.0\n', '2.0 1.0'],
    ['## 2.0\n- One\n1.5 (2020-01-15)\n- Two\n\n## 1.0\n', '2.0 1.5 1.0'],
    ['2.0\n- One\n1.5\n- Two\n1.0\n- Three\n', '2.0 1.5 1.0'],
  ]))

test.each([
  ['a name', 'Kit version 2.0\n\ntext'],
  ['a label', 'Version 2.0 - Owl\n\ntext'],
  ['a paragraph', 'It needs\nversion 2.0\n  of that'],
  ['no order', '1.0\n\ntext\n\n3.0\n\ntext\n\n2.0\n\ntext\n\n4.0\n\ntext\n\n0.5\n\ntext'],
])('a plain line with no list or date is no release beside %s', (_, text) =>
  expect(error(parseChangelog(text))._tag).toBe('NoReleases'),
)

firstReleases([
  ['**1.0**\n- a\n\n# 0.9', { level: 1 }],
  ['**1.0**\n- a\n\n**0.9**\n- b\n\n## Notes', { level: 2 }],
])
