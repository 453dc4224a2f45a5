import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { writeChange } from '../../../src/changelog/records/change.js'
import { read } from '../read.js'
import { releaseWith } from './samples.js'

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
