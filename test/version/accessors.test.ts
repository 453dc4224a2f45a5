import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { originals, v, versions } from '../helpers.js'

const all = versions(
  '1',
  '1-Topic',
  '1a',
  '1b2-dev',
  '1rc',
  '1-s',
  '1-dev',
  '1-p',
  '1-stable',
  '1.post1',
  '1.post1.dev1',
)

test.each([
  ['isAlpha', ['1a']],
  ['isBeta', ['1b2-dev']],
  ['isReleaseCandidate', ['1rc']],
  ['isSnapshot', ['1-s']],
  ['isDev', ['1-dev']],
  ['isPatch', ['1-p']],
  ['hasBranch', ['1-Topic']],
  ['isStable', ['1', '1-Topic', '1-stable', '1.post1']],
  ['hasTag', originals(all.slice(2))],
])('%s', (name, expected) => expect(originals(all.filter(lib[name]))).toEqual(expected))

test('isTagType takes a name in any case', () => {
  expect(originals(all.filter(lib.isTagType('Beta')))).toEqual(['1b2-dev'])
  expect(originals(all.filter(lib.isTagType('none')))).toEqual(['1', '1-Topic'])
})

test.each([
  ['1.5.2', 'none', 0, O.none],
  ['1.5.2-B2-dev', 'beta', 2, O.some({ type: 'beta', name: 'b', number: 2, extra: [], weight: 4 })],
])('the first tag of %s', (text, ...expected) => {
  expect([lib.tagType, lib.tagNumber, lib.tagInfo].map((read) => read(v(text)))).toEqual(expected)
})
