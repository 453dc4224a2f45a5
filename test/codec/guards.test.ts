import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  RangeFromString,
  StrictVersionFromString,
  versionFromScheme,
  VersionFromString,
} from '../../src/codec/index.js'
import * as lib from '../../src/index.js'
import * as Npm from '../../src/schemes/npm/index.js'
import { npmRangeText, registry, versionText } from '../arbitraries.js'
import { v, value } from '../helpers.js'

const version = v('1.2.3-rc1')

test.each([
  { major: 9 },
  { extra: [4] },
  { tags: [] },
  { tags: [...version.tags, ...version.tags] },
  { tags: [{ ...version.tags[0], number: 2 }] },
  { metadata: { _tag: 'Some', value: '7' } },
  { suffix: '' },
  { original: 'new' },
])('a version that contradicts its text with %j is refused', (change) => {
  for (const codec of [VersionFromString, StrictVersionFromString, versionFromScheme(lib)])
    expect([codec.is(version), codec.is({ ...version, ...change })]).toEqual([true, false])
})

test('a range that contradicts its text is refused', () => {
  const range = value(lib.parseRange('^1.2'))
  const changes = [{}, { original: '^2' }, { alternatives: [...range.alternatives, []] }]
  expect(changes.map((change) => RangeFromString.is({ ...range, ...change }))).toEqual([
    true,
    false,
    false,
  ])
})

test('every version that the package makes passes, with any registry', () =>
  fc.assert(
    fc.property(versionText, registry, (text, tags) => {
      const parsed = lib.parseWith(tags)(text)
      const steps = ['minor', 'tag'].map((part) => lib.bump(part)(parsed.right))
      for (const { right } of [parsed, Npm.parse(text), ...steps].filter((made) => made.right))
        expect(VersionFromString.is(structuredClone(right))).toBe(true)
    }),
  ))

test('every range that the package makes passes', () =>
  fc.assert(
    fc.property(npmRangeText, registry, fc.boolean(), (text, tags, includePrerelease) => {
      const ranges = [lib.parseNpmRange, lib.parseRangeWith(tags)].flatMap(
        (read) => read(text, { includePrerelease }).right ?? [],
      )
      for (const range of ranges) expect(RangeFromString.is(range)).toBe(true)
    }),
  ))
