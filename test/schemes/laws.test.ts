import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { rangeFromScheme, versionFromScheme } from '../../src/codec/index.js'
import { fixture, isDeepFrozen, value } from '../helpers.js'
import { references } from './references.js'
import { nearRange, nearVersion, schemes } from './schemes.js'

const stored = JSON.parse(fixture('stored/scheme-keys.json'))

const parsed = (texts, read) =>
  texts
    .map(read)
    .filter(({ _tag }) => _tag === 'Right')
    .map(value)

describe.each(Object.entries(schemes))('%s', (name, scheme) => {
  const version = parsed(nearVersion[name], scheme.parse)
  const range = parsed(nearRange[name], (text) => scheme.parseRange(text))
  const reference = references[name]
  const holds = (...args) => fc.assert(fc.property(...args))

  test.each([
    ['parse', nearVersion[name]],
    ['parseRange', nearRange[name]],
  ])('%s gives a frozen value or a clean error for anything', (reader, near) => {
    const junk = fc.string({ unit: 'binary', maxLength: 3 })
    const damaged = fc
      .tuple(near, fc.nat(12), junk)
      .map(([text, at, insert]) => text.slice(0, at) + insert + text.slice(at))
    holds(fc.oneof(near, damaged, fc.string(), fc.anything()), (input) => {
      const { left, right } = scheme[reader](input)
      expect(isDeepFrozen(left ?? right)).toBe(true)
      if (right) return right.original === input
      expect(left.message).toMatch(new RegExp(`^\\P{Cc}*${name}\\P{Cc}*$`, 'iu'))
      if (typeof input === 'string') expect(left.position).toBeLessThanOrEqual(input.length)
    })
  })

  test('compare, Ord and the keys give the order of the reference', () =>
    holds(version, version, version, (a, b, c) => {
      const { compare, sortKey, Ord } = scheme
      const [ours, theirs] = [a, b].map(sortKey)
      expect(ours).toMatch(/^[\da-z]+$/)
      const expected = reference(a.original, b.original)
      expect([compare(a, b), Number(ours > theirs) - Number(ours < theirs)]).toEqual([
        expected,
        expected,
      ])
      expect([compare(a, a), compare(a, b) + compare(b, a)]).toEqual([0, 0])
      expect([Ord.compare(a, b), Ord.equals(a, b)]).toEqual([compare(a, b), ours === theirs])
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThan(1)
    }))

  test('sort and max follow the order, and leave their argument alone', () =>
    holds(fc.array(version, { maxLength: 6 }), (versions) => {
      const keys = versions
        .toSorted((a, b) => reference(a.original, b.original))
        .map(scheme.sortKey)
      const sorted = scheme.sort(Object.freeze(versions))
      const latest = scheme.max(versions)
      expect(sorted.map(scheme.sortKey)).toEqual(keys)
      expect(latest.value && scheme.sortKey(latest.value)).toBe(keys.at(-1))
      expect(isDeepFrozen(sorted) && isDeepFrozen(latest)).toBe(true)
    }))

  test('the pickers give the first or last of what passes', () =>
    holds(fc.array(version, { maxLength: 6 }), range, (versions, test) => {
      const sorted = versions.toSorted((a, b) => reference(a.original, b.original))
      const inside = sorted.filter(scheme.satisfies(test))
      const picked = [
        scheme.min,
        scheme.latestStable,
        scheme.minSatisfying(test),
        scheme.maxSatisfying(test),
      ]
      const keyOf = (item) => item && scheme.sortKey(item)
      expect(picked.map((pick) => keyOf(pick(versions).value))).toEqual(
        [sorted[0], sorted.findLast(scheme.isStable), inside[0], inside.at(-1)].map(keyOf),
      )
    }))

  test('format gives a text that reads as an equal version', () =>
    holds(version, (item) => {
      const text = scheme.format(item)
      const again = value(scheme.parse(text))
      expect([
        reference(text, item.original),
        scheme.Eq.equals(again, item),
        scheme.Show.show(again),
      ]).toEqual([0, true, text])
    }))

  test('the codecs round-trip, and keep the answers', () =>
    holds(version, range, (item, test) => {
      const [copy, testCopy] = [
        [versionFromScheme(scheme), item],
        [rangeFromScheme(scheme), test],
      ].map(([codec, original]) => {
        expect([structuredClone(original), { original: original.original }].map(codec.is)).toEqual([
          true,
          false,
        ])
        return value(codec.decode(codec.encode(original)))
      })
      expect(scheme.satisfies(testCopy)(copy)).toBe(scheme.satisfies(test)(item))
    }))

  test('text, and the values of another scheme, are a mistake in the program', () => {
    const other = name === 'rpm' ? schemes.debian : schemes.rpm
    const [own] = fc.sample(version, 1)
    const inRange = scheme.satisfies(fc.sample(range, 1)[0])
    for (const wrong of ['1.0.0', scheme.parse('1.0.0'), value(other.parse('1.0.0')), null]) {
      for (const call of [
        scheme.sortKey,
        scheme.isStable,
        scheme.format,
        inRange,
        scheme.sort,
        scheme.min,
        scheme.max,
        scheme.latestStable,
      ])
        expect(() => call(wrong)).toThrow('Call parse first')
      expect(() => scheme.compare(own, wrong)).toThrow('Call parse first')
      expect(() => scheme.sort([wrong])).toThrow('Call parse first')
    }
    for (const wrong of ['>=1', own, value(other.parseRange('>= 1'))])
      expect(() => scheme.satisfies(wrong)).toThrow('Call parseRange first')
  })

  // Users hold keys like these. If this fails, change the code and not the fixture.
  test.each(Object.entries(stored[name]))('%s keeps its key', (text, key) =>
    expect(scheme.sortKey(value(scheme.parse(text)))).toBe(key),
  )
})
