import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  buildNumber,
  classicRegistry,
  defaultRegistry,
  emptyRegistry,
  format,
  listTags,
  registerTag,
  removeTag,
  sort,
  tagType,
} from '../../src/index.js'
import { registerAll } from '../../src/registry/edit.js'
import * as any from '../arbitraries.js'
import { error, isDeepFrozen, v, value, withTags } from '../helpers.js'

const table = (registry) =>
  listTags(registry).map((tag) => [tag.name, tag.weight, ...tag.aliases].join(' '))

test('the presets', () => {
  expect(table(emptyRegistry)).toEqual([])
  expect(table(classicRegistry).join(', ')).toBe(
    'dev 8 d, snapshot 8 s, alpha 6 a, beta 4 b, rc 2, patch 1 p, stable 0',
  )
  expect(table(defaultRegistry).join(', ')).toBe(
    'canary 9, experimental 9, nightly 9, unstable 9, dev 8 d, snapshot 8 s, next 7, alpha 6 a, beta 4 b, ' +
      'milestone 3 m, preview 3 pre prerelease, rc 2 cr, patch 1 p, stable 0, post -1 pl sp',
  )
  expect(
    [emptyRegistry, classicRegistry, defaultRegistry, listTags(defaultRegistry)].every(
      isDeepFrozen,
    ),
  ).toBe(true)
})

test('a custom tag is read by its name and its alias', () => {
  const registry = withTags({ name: 'FooBar', weight: 5, aliases: ['F'] })
  expect(['1.0.5-foobar2', '1.0.5-F2'].map((text) => tagType(v(text, registry)))).toEqual([
    'foobar',
    'foobar',
  ])
})

test('weights can be reset to make room', () => {
  const names = ['alpha', 'beta', 'foobar', 'rc', 'prefinal']
  const registry = withTags(...names.map((name, index) => ({ name, weight: 900 - index })))
  const sorted = sort(
    ['1-prefinal', '1-rc', '1-foobar', '1-b', '1-a'].map((text) => v(text, registry)),
  )
  expect(sorted.map(tagType)).toEqual(names)
  expect(value(buildNumber(sorted[0], registry))).toBe(999_999.100_001)
})

test('a known name keeps its aliases and gains new ones', () => {
  expect(
    table(withTags({ name: 'patch', weight: -2, aliases: ['fix', 'patch', 'P'] })).at(-1),
  ).toBe('patch -2 p fix')
})

test('a definition takes over an alias', () => {
  const registry = withTags(
    { name: 'build', weight: 0, aliases: ['b'] },
    { name: 'pre', weight: 5 },
  )
  expect(table(registry)).toEqual(
    expect.arrayContaining(['build 0 b', 'beta 4', 'pre 5', 'preview 3 prerelease']),
  )
})

test('a weight of -0 is stored as 0', () => {
  expect(v('1-ga', withTags({ name: 'ga', weight: -0 })).tags[0].weight).toBe(0)
})

test.each([
  [{ name: '', weight: 1 }, 'InvalidName', '"" is not a valid tag name. Use 1 to 64 letters.'],
  [
    { name: 'rc2', weight: 1 },
    'InvalidName',
    '"rc2" is not a valid tag name. Use 1 to 64 letters.',
  ],
  [
    { name: '__proto__', weight: 1 },
    'InvalidName',
    '"__proto__" is not a valid tag name. Use 1 to 64 letters.',
  ],
  [{ name: 5, weight: 1 }, 'InvalidName', '"number" is not a valid tag name. Use 1 to 64 letters.'],
  [
    { name: 'x', weight: 1, aliases: ['a b'] },
    'InvalidName',
    '"a b" is not a valid tag name. Use 1 to 64 letters.',
  ],
  [{ name: 'None', weight: 1 }, 'ReservedName', '"None" is reserved. Use another name.'],
  [{ name: 'x', weight: 1.5 }, 'InvalidWeight', '"x" needs a safe integer as its weight.'],
  [{ name: 'x', weight: 2 ** 53 }, 'InvalidWeight', '"x" needs a safe integer as its weight.'],
  [
    { name: 'x', weight: 1, aliases: ['Beta'] },
    'NameTaken',
    '"beta" is the name of another tag. Use another alias.',
  ],
])('refuses %j', (definition, _tag, message) => {
  expect(error(registerTag(definition)(defaultRegistry))).toMatchObject({ _tag, message })
})

test('a registry holds 1,000 names and aliases', () => {
  const aliases = Array.from({ length: 998 }, (_, index) => String.fromCharCode(0x4e00 + index))
  const almost = value(registerTag({ name: 'x', weight: 1, aliases })(emptyRegistry))
  const full = value(registerTag({ name: 'y', weight: 1 })(almost))
  expect(error(registerTag({ name: 'y', weight: 1, aliases: ['z'] })(almost))._tag).toBe(
    'TooManyTags',
  )
  expect(error(registerTag({ name: 'z', weight: 1 })(full))).toEqual({
    _tag: 'TooManyTags',
    message: '"z" exceeds the limit of 1000 names and aliases.',
    name: 'z',
  })
})

test('removeTag makes a word a branch', () => {
  expect(format(v('1.1.1a', value(removeTag('Alpha')(defaultRegistry))))).toBe('1.1.1-A')
  expect(error(removeTag('a')(defaultRegistry))).toEqual({
    _tag: 'UnknownTag',
    message: '"a" is not the name of a tag. See listTags.',
    name: 'a',
  })
})

test('names of Object.prototype are ordinary names', () => {
  const registry = withTags({ name: 'constructor', weight: 5, aliases: ['toString'] })
  expect(['1-tostring', '1-valueOf'].map((text) => tagType(v(text, registry)))).toEqual([
    'constructor',
    'none',
  ])
})

test('a registry is never changed by use', () => {
  fc.assert(
    fc.property(any.registry, any.versionText, (registry, text) => {
      const before = structuredClone(registry)
      buildNumber(v(text, registry), registry)
      listTags(registry)
      const edits = [registerTag({ name: 'rc', weight: 1, aliases: ['a'] }), removeTag('beta')]
      expect(edits.map((edit) => value(edit(registry))).every(isDeepFrozen)).toBe(true)
      expect(registry).toEqual(before)
    }),
  )
})

test('registering several tags at once gives what registering them in turn does', () => {
  const word = fc.constantFrom('alpha', 'a', 'b', 'rc', 'cr', 'Foo', 'f', 'none')
  const definition = fc.record({
    name: word,
    weight: fc.nat(3),
    aliases: fc.array(word, { maxLength: 2 }),
  })
  let accepted = 0
  fc.assert(
    fc.property(fc.array(definition, { maxLength: 4 }), (definitions) => {
      const inTurn = definitions.reduce(
        (result, one) => (result._tag === 'Left' ? result : registerTag(one)(result.right)),
        { _tag: 'Right', right: defaultRegistry },
      )
      const atOnce = registerAll(defaultRegistry, definitions)
      if (inTurn._tag === 'Right') accepted++
      expect(atOnce.right ?? atOnce.left.error).toEqual(inTurn.right ?? inTurn.left)
    }),
  )
  expect(accepted).toBeGreaterThan(200)
})
