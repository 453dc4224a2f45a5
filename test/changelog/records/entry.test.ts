import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { isDeepFrozen, v } from '../../helpers.js'
import { read, SAMPLE, textsOf } from '../read.js'
import { releaseWith } from './samples.js'

test('gives every field of a release, deeply frozen', () => {
  expect(isDeepFrozen(read(SAMPLE))).toBe(true)
  expect(read(SAMPLE).releases[0]).toEqual({
    version: v('v2.0.0-rc.2'),
    name: O.none,
    pending: false,
    label: O.some('Café'),
    date: O.some('2024-03-01'),
    url: O.some('https://example.com/rc2'),
    yanked: true,
    line: 6,
    level: 2,
    changes: [
      {
        text: 'New format.',
        component: O.some('Reader'),
        scope: 'component',
        criticality: 'mandatory',
      },
      { text: 'Faster\n- much', component: O.none, scope: 'global', criticality: 'optional' },
    ],
    sections: [
      {
        title: 'Fixed',
        line: 13,
        level: 3,
        text: '1. ( ) A crash',
        changes: [
          { text: 'A crash', component: O.none, scope: 'global', criticality: 'mandatory' },
        ],
      },
    ],
    freeformText: 'Intro, see [#12].\n\n### Fixed\n1. ( ) A crash',
    notes:
      'Intro, see [#12].\n\n- (C) Reader: New format.\n- { } Faster\n  - much\n\n### Fixed\n1. ( ) A crash',
  })
  expect(read(SAMPLE).unreleased.value.url).toEqual(O.some('https://example.com/head'))
})

test.each([
  ['- a\n* b\n+ c\n1. d\n2) e', ['a', 'b', 'c', 'd', 'e']],
  ['  * a\n    wrapped\n  * b\nlazily', ['a\nwrapped', 'b\nlazily']],
  ['    - a\n        - nested\n    - b', ['a\n  - nested', 'b']],
  ['Fixes:\n\t- a\n\t- b', ['a', 'b']],
  ['- a\n\n  second paragraph\n\ntext\n- b', ['a\n\nsecond paragraph', 'b']],
  ['<details>\n- a\n\n</details>', ['a']],
  ['- a\n> quote\n> - b', ['a']],
  ['- a\n#\n- b\n-\n* * *', ['a', 'b']],
  ['• a\n• b\n\ntext\n  o c\n\ntext\n  *) d', ['a', 'b', 'c', 'd']],
  ['```\n- a\n```\n<!--\n- b\n-->', []],
])('the changes of %j', (body, texts) => expect(textsOf(releaseWith(body).changes)).toEqual(texts))

test('each subheading has its own changes', () => {
  const { sections } = releaseWith('### **Added**\n- a\n#### Deep\n- b\n##Fixed\n- c')
  expect(sections.map(({ title, level, changes }) => [title, level, textsOf(changes)])).toEqual([
    ['Added', 3, ['a']],
    ['Deep', 4, ['b']],
    ['Fixed', 2, ['c']],
  ])
})
