import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import {
  compare,
  compareBuild,
  equals,
  gt,
  gte,
  lt,
  lte,
  max,
  min,
  sort,
  sortKey,
} from '../../src/index.js'
import * as any from '../arbitraries.js'
import { fixture, fixtureLines, originals, v, versions, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('order.json'))
const pairs = (list) => list.flatMap((a, index) => list.slice(index + 1).map((b) => [v(a), v(b)]))
const answers = (a, b) => [
  compare(a, b),
  compare(b, a),
  ...[lt, lte, equals, gte, gt].map((is) => is(a, b)),
]

test.each([
  ...cases.ascending,
  ['1-dev', '1-snapshot', '1-dev2', '1-x-snapshot3', '1-dev3'],
  [
    '1.0-x',
    '1.0-x9',
    `1.0-x${'9'.repeat(30)}`,
    `1.0-x1${'0'.repeat(30)}`,
    '1.0-xa',
    '1.0-z',
    '1.0-ä',
  ],
  ['1-x_y', '1-xa'],
  ['1-dev-dev', '1-dev-snapshot', '1-snapshot-dev'],
])('ascending from %s', (...list) => {
  for (const [a, b] of pairs(list)) {
    expect(answers(a, b)).toEqual([-1, 1, true, true, false, false, false])
    expect(answers(b, a)).toEqual([1, -1, false, false, false, true, true])
  }
})

test.each([
  ...cases.equal,
  ['1-rc', '1-stable-rc', '1-rc1.0'],
  ['1-x07', '1-X 7', '1-x007'],
  ['1-ßx', '1-SSx'],
])('equal to %s', (...list) => {
  for (const [a, b] of pairs(list))
    expect(answers(a, b)).toEqual([0, 0, false, true, true, true, false])
})

test('the names of tags do not run together', () => {
  const registry = withTags(...['x', 'xy', 'yz', 'z'].map((name) => ({ name, weight: 1 })))
  expect(compare(v('1-x-yz', registry), v('1-xy-z', registry))).toBe(-1)
})

test('compareBuild breaks ties with the metadata', () => {
  for (const [a, b] of pairs(['1-rc+z', '1', '1+2', '1+10', '1+b2', '1+b10'])) {
    expect([compareBuild(a, b), compareBuild(b, a)]).toEqual([-1, 1])
  }
})

test('sort gives a new frozen list, and keeps equal versions in order', () => {
  const list = versions('2', '1.0+2', 'v1', '1.0', '1-rc')
  expect(originals(sort(list))).toEqual(['1-rc', 'v1', '1.0', '1.0+2', '2'])
  expect(Object.isFrozen(sort(list))).toBe(true)
  expect(list[0].original).toBe('2')
})

test('sort agrees with compareBuild around the largest numbers that it groups as integers', () => {
  const edges = [0, 1, 999, 1000, 1001, 65_536, 2 ** 30 - 1, 2 ** 30, 2 ** 53 - 1]
  const texts = ['', '1!'].flatMap((epoch) =>
    edges.flatMap((major) =>
      edges.flatMap((minor) =>
        edges.flatMap((patch) =>
          ['', '.0', '.1', '-rc2', '-rc1', '-x', '-stable', '-post', '+2', '+1'].map(
            (suffix) => `${epoch}${major}.${minor}.${patch}${suffix}`,
          ),
        ),
      ),
    ),
  )
  for (const list of [versions(...texts), versions(...texts).reverse()])
    expect(originals(sort(list))).toEqual(originals(list.toSorted(compareBuild)))
})

test('max and min give the first of equal versions', () => {
  const list = versions('1+1', '1', 'v1', '2', '2+1', 'v2+1')
  expect([min(list), max(list), min([]), max([])]).toEqual([
    O.some(list[1]),
    O.some(list[4]),
    O.none,
    O.none,
  ])
})

test("shuffled PyPI versions come back in Python's order", () => {
  const texts = fixtureLines('pypi-versions-ascending.txt')
  const [shuffled] = fc.sample(fc.shuffledSubarray(texts, { minLength: texts.length }), 1)
  expect(originals(sort(versions(...shuffled)))).toEqual(texts)
})

describe.each([
  ['any versions', any.versionText],
  ['versions of one release', any.siblingText],
])('%s', (_, text) => {
  const list = fc
    .tuple(any.registry, fc.array(text, { minLength: 6, maxLength: 6 }))
    .map(([registry, texts]) => texts.map((item) => v(item, registry)))

  test('compare is a total order', () => {
    fc.assert(
      fc.property(list, (all) =>
        all.every((a) =>
          all.every(
            (b) =>
              compare(a, b) + compare(b, a) === 0 &&
              all.every((c) => gt(a, b) || gt(b, c) || lte(a, c)),
          ),
        ),
      ),
    )
  })

  test('sortKey agrees with compare, in digits and lower-case letters', () => {
    const bytes = (version) => Buffer.from(sortKey(version))
    fc.assert(
      fc.property(list, (all) =>
        all.every(
          (a) =>
            /^[a-z0-9]+$/.test(sortKey(a)) &&
            all.every((b) => Buffer.compare(bytes(a), bytes(b)) === compare(a, b)),
        ),
      ),
    )
  })

  test('sort agrees with compareBuild', () => {
    fc.assert(
      fc.property(
        list,
        (all) => void expect(originals(sort(all))).toEqual(originals(all.toSorted(compareBuild))),
      ),
    )
  })
})

test('sort agrees with compareBuild on real histories, with their hashes', () => {
  const texts = [
    ...fixtureLines('npm-prereleases.txt'),
    ...Object.values(JSON.parse(fixture('npm-histories.json'))).flat(),
  ]
  const list = versions(...texts).reverse()
  expect(originals(sort(list))).toEqual(originals(list.toSorted(compareBuild)))
})
