import fc from 'fast-check'
import { expect, test } from 'vitest'
import { spansOf, textAt } from '../../src/parse/spans.js'
import * as any from '../arbitraries.js'
import { v } from '../helpers.js'

const partsOf = (version) => {
  const read = (item) =>
    Array.isArray(item) ? item.map(read) : item && textAt(version.original, item)
  return Object.fromEntries(
    Object.entries(spansOf(version)).map(([name, item]) => [name, read(item)]),
  )
}

test('finds each part, though its text stands elsewhere too', () =>
  expect(partsOf(v('(v2!2.02 a2b2 B 2.2 b2dev+2)'))).toEqual({
    core: '2!2.02',
    epoch: '2!',
    numbers: ['2', '02'],
    rest: ' a2b2 B 2.2 b2dev',
    suffix: 'a2b2 B 2.2 b2dev',
    tags: ['B 2.2', 'b2', 'dev'],
    words: ['a2b2'],
    metadata: '+2',
  }))

test('the spans hold what the record holds', () => {
  fc.assert(
    fc.property(any.registry, any.versionText, (registry, text) => {
      const version = v(text, registry)
      const { numbers, suffix, metadata } = partsOf(version)
      const all = [version.major, version.minor, version.patch, ...version.extra]
      expect(numbers.map(Number)).toEqual(all.slice(0, numbers.length))
      expect([suffix, metadata.slice(1)]).toEqual([version.suffix, version.metadata.value ?? ''])
      expect(spansOf(version).tags.map(({ tag }) => tag)).toEqual(version.tags)
    }),
  )
})
