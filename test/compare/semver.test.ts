import fc from 'fast-check'
import semver from 'semver'
import { expect, test } from 'vitest'
import { compareSemver, isSemver, parse } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { fixtureLines, originals, runs, v, versions } from '../helpers.js'

test('compareSemver agrees with semver on generated versions', () => {
  fc.assert(
    fc.property(any.semverText, any.semverText, (a, b) => {
      const sibling = b.replace(/^[\d.]+/, /^[\d.]+/.exec(a)[0])
      for (const other of [b, sibling])
        expect(compareSemver(v(a), v(other))).toBe(semver.compare(a, other))
    }),
  )
})

test('compareSemver agrees with semver on real versions', () => {
  const texts = [...fixtureLines('npm-versions.txt'), ...fixtureLines('npm-prereleases.txt')]
  expect(originals(versions(...texts).sort(compareSemver))).toEqual(texts.toSorted(semver.compare))
})

test('compareSemver is exact past the safe integers', () => {
  expect(compareSemver(v('1.0.0-9007199254740993'), v('1.0.0-9007199254740992'))).toBe(1)
})

test('isSemver agrees with semver, which also takes a v and spaces', () => {
  const piece = fc.constantFrom('0', '1', '01', '10', '00', 'a', '-', '.', '.', '+', '_')
  const text = fc.tuple(
    fc.array(fc.constantFrom('0', '10', '1', '01'), { minLength: 2, maxLength: 3 }),
    fc.constantFrom('', '-', '+'),
    fc.array(piece, { maxLength: 5 }),
  )
  fc.assert(
    fc.property(text, ([numbers, joiner, rest]) => {
      const written = numbers.join('.') + joiner + rest.join('')
      expect(isSemver(parse(written).right)).toBe(semver.valid(written) !== null)
    }),
    runs(10_000),
  )
  expect(versions('v1.2.3', '1.2.3 ', '1.0.0+1.2.03').map(isSemver)).toEqual([false, false, true])
})

test.each([
  ['1.0-01.2', '1.0-1.10', -1],
  ['1.0-a.007', '1.0-a.7', 0],
  ['1.0-00', '1.0-0a', -1],
  ['1.0-a..1', '1.0-a.1', 1],
])('what is no SemVer has an order too: %s and %s', (a, b, sign) =>
  expect([compareSemver(v(a), v(b)), 0 - compareSemver(v(b), v(a))]).toEqual([sign, sign]),
)
