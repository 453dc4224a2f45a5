// The registry that is passed decides the number, whichever registry parsed the version.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { VersionFromString } from '../../src/codec/index.js'
import {
  androidLayout,
  buildNumber,
  buildNumberInt,
  buildNumberWith,
  classicRegistry,
  defaultRegistry,
  emptyRegistry,
  legacyBuildNumber,
  patchLevelRegistry,
} from '../../src/index.js'
import * as Npm from '../../src/schemes/npm/index.js'
import * as any from '../arbitraries.js'
import { error, fixture, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('core.json'))
const custom = withTags(...cases.tags)

const NUMBERINGS = [
  buildNumber,
  buildNumberInt,
  legacyBuildNumber,
  (version, registry) => buildNumberWith(registry)(version),
  (version, registry) => buildNumberInt(version, registry, androidLayout),
]

test.each(cases.numbers)('%s is %s', (text, expected) => {
  for (const version of [v(text), v(text, custom), v(text, emptyRegistry)]) {
    const result = buildNumberInt(version, custom)
    expect(result.right ?? result.left._tag).toBe(expected)
  }
})

test('a version from the npm scheme or from a codec gets the same number', () => {
  for (const read of [Npm.parse, VersionFromString.decode])
    expect(value(buildNumber(value(read('1.0.5-foobar2')), custom))).toBe(1000004.995002)
})

test('a spelling means what the passed registry says', () => {
  expect(value(buildNumberInt(v('1.1.1b'), patchLevelRegistry))).toBe(1001001002001)
  expect(value(legacyBuildNumber(v('1.0.5-foobar2'), custom)).float).toBe(1000004.000021)
})

test.each([
  ['1.0-cr1', 'cr'],
  ['1.0-pre1', 'preview'],
  ['1.0rc1post2', 'post'],
])('%s never gets the number of its release from a registry without %s', (text, name) => {
  for (const numberOf of NUMBERINGS)
    expect(error(numberOf(v(text), classicRegistry))).toMatchObject({ _tag: 'UnknownTag', name })
})

const registries = fc.oneof(
  any.registry,
  fc.constantFrom(defaultRegistry, classicRegistry, emptyRegistry, patchLevelRegistry),
)
const ends = fc.constantFrom('', '', ' ', ')', "'", '+rc1', '+a/b', "'s", ' 2', '\u200b')
const texts = fc
  .tuple(fc.constantFrom('', '', '(', '"'), fc.oneof(any.versionText, any.siblingText), ends)
  .map((pieces) => pieces.join(''))

test('a version gets the number that it would get if the registry had parsed its text', () => {
  const seen = { refused: 0, changed: 0 }
  fc.assert(
    fc.property(texts, registries, registries, (text, parser, registry) => {
      const [version, own] = [v(text, parser), v(text, registry)]
      const spellings = registry.tags.flatMap(({ name, aliases }) => [name, ...aliases])
      const lacksTag = version.tags.some(({ name }) => !spellings.includes(name))
      for (const numberOf of NUMBERINGS) {
        if (lacksTag) expect(error(numberOf(version, registry))._tag).toBe('UnknownTag')
        else expect(numberOf(version, registry)).toEqual(numberOf(own, registry))
      }
      if (lacksTag) seen.refused++
      else if (version.tags.length !== own.tags.length) seen.changed++
    }),
  )
  expect(Math.min(seen.refused, seen.changed)).toBeGreaterThan(50)
})

test('with the registry that parsed it, the number follows from the fields of the version', () => {
  let numbered = 0
  fc.assert(
    fc.property(texts, registries, (text, registry) => {
      const version = v(text, registry)
      const result = buildNumberInt(version, registry)
      if (result.left?._tag === 'DoesNotFit') return
      const { major, minor, patch, tags } = version
      const { weight = 0, number = 0 } = tags.find((tag) => tag.weight !== 0) ?? {}
      expect(result.right).toBe(major * 1e12 + minor * 1e9 + patch * 1e6 - weight * 1000 + number)
      numbered++
    }),
  )
  expect(numbered).toBeGreaterThan(300)
})
