import { expect, test } from 'vitest'
import { breakingChanges } from '../../../src/changelog/index.js'
import { read, textsOf } from '../read.js'

test.each([
  [
    '- [Breaking] a\n- b (**breaking**)\n- Breaking long lines works',
    ['[Breaking] a', 'b (**breaking**)'],
  ],
  ['- chore!: a\n- Non-breaking: b\n- Fix breaking of c\n- NON-BREAKING d', ['chore!: a']],
  [
    '- *Backwards-incompatible*: a\n- b\n  - BREAKING: c',
    ['*Backwards-incompatible*: a', 'b\n- BREAKING: c'],
  ],
  ['Breaking changes:\n\n- a\n  b\n\nFixes:\n\n- c', ['a\nb']],
  ['  [INCOMPATIBLE CHANGES]\n  - a\n  [FIXES]\n  - b', ['a']],
  ['### Breaking\n#### API\n- a\n### Added\n- b', ['a']],
  ['### Major Changes\n- a\n### Minor Changes\n- b', ['a']],
  ['### Breaking changes\n\nNode 18 is gone.\n\n### Added\n- b', ['Node 18 is gone.']],
  ['### Breaking changes\n\nNone.', []],
])('the breaking changes of %j', (body, texts) =>
  expect(textsOf(breakingChanges(read(`## 2.0\n${body}`).releases[0]))).toEqual(texts),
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
