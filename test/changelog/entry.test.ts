import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { sectionText } from '../../src/changelog/index.js'
import { isDeepFrozen, v } from '../helpers.js'
import { read, SAMPLE, textsOf } from './read.js'

const releaseWith = (body) => read(`## 1.0\n${body}`).releases[0]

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

test.each([
  ['(G) text', undefined, 'global', 'mandatory', 'text'],
  ['`{G}` Name: text', 'Name', 'global', 'optional', 'text'],
  [
    '{C} A name of many more words: text: more',
    'A name of many more words',
    'component',
    'optional',
    'text: more',
  ],
  ['(C) text', undefined, 'component', 'mandatory', 'text'],
  ['Image Reader: text', 'Image Reader', 'component', 'neutral', 'text'],
  ['**deps:** text', 'deps', 'component', 'neutral', 'text'],
  ['**deps**: text', 'deps', 'component', 'neutral', 'text'],
  ['**build:** text', 'build', 'component', 'neutral', 'text'],
  ['add_user: text', 'add_user', 'component', 'neutral', 'text'],
  ['(C) Security: text', 'Security', 'component', 'mandatory', 'text'],
  ['`core`: text', 'core', 'component', 'neutral', 'text'],
])('the change %j', (item, component, scope, criticality, text) => {
  expect(releaseWith(`- ${item}`).changes).toEqual([
    { text, component: O.fromNullable(component), scope, criticality },
  ])
})

test.each([
  'See https://example.com',
  'https://example.com: moved',
  '(c) 2024',
  '( } text',
  'Fixed all of these: a, b',
  'Use `a: b` now',
  'Foo::bar is new',
  'Fixes:',
  '**Breaking:** Gone',
  'Security: Patched',
  'Minor fix: Typo',
  'Issue 12: Slow',
  'GH-123: Slow',
  'docs: tidy',
  'In Safari: Slow',
  '{} prints the line',
  '[x] done',
])('%j is plain text', (text) =>
  expect(releaseWith(`- ${text}`).changes).toEqual([
    { text, component: O.none, scope: 'none', criticality: 'neutral' },
  ]),
)

test('each subheading has its own changes', () => {
  const { sections } = releaseWith('### **Added**\n- a\n#### Deep\n- b\n##Fixed\n- c')
  expect(sections.map(({ title, level, changes }) => [title, level, textsOf(changes)])).toEqual([
    ['Added', 3, ['a']],
    ['Deep', 4, ['b']],
    ['Fixed', 2, ['c']],
  ])
})

test.each([
  ['\n\n  * a  \n\n', '  * a'],
  ['- a\n\n[x]: /x\n<!-- more -->\n[y]: /y\n', '- a'],
  ['- a\n[x]: /x\n[y]: /y', '- a'],
  ['- a\n\n* * *\n<hr>\n<div id="x"></div>\n\n## 0.9', '- a'],
  ['- a\n\n.. _next:\n(next)=\n[[next]]\n[#next]\n\n## 0.9', '- a'],
  ['- a\n\n---\n\ntext', '- a\n\n---\n\ntext'],
  ['Fixes\n---\n\n## 0.9', 'Fixes\n---'],
  ['[source]\n----\n\n----\n\n## 0.9', '[source]\n----\n\n----'],
  ['- `a`_\n\n.. _a: /a\n\n## 0.9', '- `a`_\n\n.. _a: /a'],
  ['[x]: /x\n\n- a', '[x]: /x\n\n- a'],
  ['- a\n\n[x]: /x\n\n## 0.9', '- a\n\n[x]: /x'],
])('the notes of %j', (body, notes) => expect(releaseWith(body).notes).toBe(notes))

test('an anchor right under the last item is no part of that change', () =>
  expect(textsOf(releaseWith('- a\n<a name="0.9"></a>\n## 0.9').changes)).toEqual(['a']))

test('sectionText does not look at the notes again', () => {
  const release = releaseWith('### One\n- a')
  expect(sectionText(release.sections[0])({ ...release, notes: '' })).toBe('- a')
})

test('sectionText takes a section that a program has built with no text', () => {
  const release = releaseWith('\n---\nkey: value\n### One\n- a\n\n---\n### Two\n- b')
  const sections = release.sections.map((section) => ({ ...section, text: undefined }))
  expect(sections.map((section) => sectionText(section)({ ...release, sections }))).toEqual([
    '- a\n\n---',
    '- b',
  ])
})

test('sectionText gives what stands below each subheading', () => {
  const release = releaseWith(
    '\n\n###\nIntro\n### One\n\ntext\n- a\n\nTwo\n~~~\n### Three\n```\n# b\n```',
  )
  expect(release.sections.map((section) => sectionText(section)(release))).toEqual([
    'text\n- a',
    '',
    '```\n# b\n```',
  ])
})

test.each([
  ['\n\n### Added\n```\n### Added\n```', '```\n### Added\n```'],
  ['\n\n### Added\n<!--\n### Added\n-->', '<!--\n### Added\n-->'],
  ['\n\n### Added\n~~~\n# build\n~~~', '~~~\n# build\n~~~'],
])('sectionText takes no line of code for the heading in %j', (body, text) => {
  const release = releaseWith(body)
  const sections = [{ ...release.sections[0], text: undefined }]
  for (const line of [release.line, 99])
    expect(sectionText(sections[0])({ ...release, line, sections })).toBe(text)
})
