import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import {
  bump,
  emptyRegistry,
  format,
  makeVersion,
  makeVersionWith,
  parseWith,
  patchLevelRegistry,
  withTag,
} from '../../src/index.js'
import * as any from '../arbitraries.js'
import { error, fixture, isDeepFrozen, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('values.json'))

const normalFormOf = (parts) => {
  const { right: made } = makeVersion(parts)
  if (!made) return null
  expect(made).toEqual(v(made.original))
  expect(isDeepFrozen(made)).toBe(true)
  return format(made)
}

test.each(cases.make)('%j makes %s', (parts, expected) =>
  expect(normalFormOf(parts)).toBe(expected),
)

test.each(cases.change)('%s with %j is %s', (text, parts, expected) =>
  expect(normalFormOf({ ...v(text), ...parts })).toBe(expected),
)

test.each([
  [{ major: 1, minor: 2, patch: undefined, tags: undefined, branch: undefined }, '1.2.0'],
  [{ major: -0, tags: [{ type: 'B', number: 0 }, { type: 'dev' }] }, '0.0.0-b.0-dev.1'],
  [{ major: 1, branch: O.some('a1b2c3d'), metadata: O.some('7') }, '1.0.0-a1b2c3d+7'],
  [{ major: 1, branch: 'x+y', metadata: 'z' }, '1.0.0-"x+y"+z'],
  [{ ...v('v1.2-alpha.3.4'), suffix: 'no', original: 'no' }, '1.2.0-alpha.3.4'],
])('%j is written as %s', (parts, text) => expect(value(makeVersion(parts)).original).toBe(text))

const [beta] = v('1.0b2').tags
const [hotfix] = v('1.0-hotfix1', patchLevelRegistry).tags

test.each([
  [null, ''],
  ['1.2.3', ''],
  [[1, 2, 3], ''],
  [{}, 'major'],
  [{ major: 2 ** 53 }, 'major'],
  [{ major: 1, epoch: NaN }, 'epoch'],
  [{ major: 1, patch: null }, 'patch'],
  [{ major: 1, pach: 3 }, 'pach'],
  [JSON.parse('{"major":1,"__proto__":2}'), '__proto__'],
  [{ major: 1, extra: [4, -5] }, 'extra[1]'],
  [{ major: 1, extra: new Array(2) }, 'extra[0]'],
  [{ major: 1, extra: new Array(2 ** 31) }, 'extra'],
  [{ major: 1, extra: new Array(200).fill(1) }, 'extra'],
  [{ major: 1, tags: ['rc'] }, 'tags[0]'],
  [{ major: 1, tags: [{ type: 'soon' }] }, 'tags[0].type'],
  [{ major: 1, tags: [{ type: 'rc', numbr: 2 }] }, 'tags[0].numbr'],
  [{ major: 1, tags: [{ type: 'rc', number: 1.5 }] }, 'tags[0].number'],
  [{ major: 1, tags: [{ ...beta, name: 'b 2' }] }, 'tags[0].name'],
  [{ major: 1, tags: [{ ...beta, type: 'rc' }] }, 'tags[0]'],
  [{ major: 1, tags: [{ ...hotfix, type: 'rc' }] }, 'tags[0]'],
  [{ major: 1, tags: [beta, { ...beta, weight: 1 }] }, 'tags'],
  [{ major: 1, tags: new Array(40).fill(hotfix) }, 'tags'],
  ...['', 'x/dev', ' x', 'x"y', 'x\ny', 'x'.repeat(300), 7, null, O.some(7)].map((branch) => [
    { major: 1, branch, metadata: 'z' },
    'branch',
  ]),
  ...['', 'a b', '+a', 'rc 1', 'a '].map((metadata) => [{ major: 1, metadata }, 'metadata']),
])('the error for parts %# names the field', (parts, field) => {
  const found = error(makeVersion(parts))
  expect(found).toMatchObject({ _tag: 'InvalidParts', field })
  expect(found.message).toContain(field && `"${field}"`)
})

test('the advice for an unknown tag, a branch that is a tag, and a changed type works', () => {
  const soon = { major: 1, tags: [{ type: 'soon' }] }
  expect(error(makeVersion(soon)).message).toBe(
    'Cannot make a version: "tags[0].type" is "soon", which the registry lacks. Register that tag, or give the word as the branch.',
  )
  expect(
    [
      makeVersionWith(withTags({ name: 'soon', weight: 5 }))(soon),
      makeVersion({ major: 1, branch: 'soon' }),
      makeVersion({ major: 1, branch: 'x', tags: [{ type: 'dev' }] }),
      makeVersion({ major: 1, tags: [{ type: 'rc', number: beta.number }] }),
    ].map((made) => format(value(made))),
  ).toEqual(['1.0.0-soon', '1.0.0-Soon', '1.0.0-X-dev', '1.0.0-rc2'])
})

test('a whole tag keeps its weight, and the registry reads the branch', () => {
  const fix = v('1.1.1b-p2', patchLevelRegistry)
  expect(value(makeVersion({ ...fix, minor: 2 })).tags).toEqual(fix.tags)
  expect(value(makeVersionWith(emptyRegistry)({ major: 1, branch: 'beta' })).tags).toEqual([])
})

const fieldsOf = (version) => ({ ...version, original: '', suffix: '' })

test('every parsed version can be made again from its own parts', () => {
  const pieces = fc.constantFrom(..."x|7|rc|b|.|-|_| |+|(y)|[|]|/|o'c|ü|~".split('|'))
  // A separator before each piece keeps two pieces from joining into a tag when a bracket is dropped.
  const odd = fc.array(pieces, { maxLength: 8 }).map((list) => `1.2 ${list.join('.')}`)
  fc.assert(
    fc.property(fc.oneof(any.versionText, odd), any.registry, (text, registry) => {
      const version = v(text, registry)
      const made = value(makeVersionWith(registry)(version))
      expect(fieldsOf(made)).toEqual(fieldsOf(version))
      expect(value(parseWith(registry)(made.original))).toEqual(made)
    }),
  )
})

test('withTag and bump write a version as makeVersion does', () =>
  fc.assert(
    fc.property(any.version, (version) => {
      const tags = [{ type: 'rc', number: 2 }]
      expect(withTag('rc', 2)(version)).toEqual(makeVersion({ ...version, tags, metadata: O.none }))
      const next = value(bump('major')({ ...version, major: version.major % 1000 }))
      expect(value(makeVersion(next))).toEqual(next)
    }),
  ))

test('no value makes it throw', () =>
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...Object.keys(v('1'))), fc.anything()), (parts) => {
      expect(['Left', 'Right']).toContain(makeVersion({ major: 1, ...parts })._tag)
    }),
  ))
