import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, isDeepFrozen, originals, runs, v, value, versions, withTags } from '../helpers.js'

const { auditVersions, defaultRegistry: registry } = lib
const android = lib.buildNumberIntWith(registry, lib.androidLayout)

const found = (texts, options) =>
  auditVersions(options)(versions(...texts)).map((one) => [one._tag, ...originals(one.versions)])

test.each(['audits', 'audit-advice'].flatMap((name) => JSON.parse(fixture(`${name}.json`)).audits))(
  '$about',
  ({ list, inOrder, numbers, accepted = 0, findings }) => {
    const rows = found(list, {
      inOrder,
      numberOf: numbers && android,
      accepted: versions(...list.slice(0, accepted)),
    })
    expect(rows).toHaveLength(findings.length)
    expect(rows).toEqual(expect.arrayContaining(findings.map((row) => expect.arrayContaining(row))))
  },
)

test.each([
  [['1.0-1', '1.1-abc1234', '1.2'], [['UnknownSuffix', '1.0-1', '1.1-abc1234']]],
  [['1.0-1', '1.1-2'], [['UnknownSuffix', '1.0-1', '1.1-2']]],
  [['1.0-foss', '1.1-foss-test'], [['UnknownSuffix', '1.1-foss-test']]],
  [['1.0-f-droid', '1.1-FDroid', '1.2'], [['UnknownSuffix', '1.0-f-droid', '1.1-FDroid']]],
  [['1.0-rc1', '1.0-rc2-jre'], [['UnknownSuffix', '1.0-rc2-jre']]],
  [['1.0', 'v1.0.0', '1.0+7'], [['SameVersion', '1.0', 'v1.0.0']]],
  [[], []],
])('%j has the findings %j', (texts, expected) => expect(found(texts)).toEqual(expected))

test.each([
  [lib.buildNumberWith(registry), '1000000'],
  [lib.buildNumberDottedWith(registry, 'windows'), '"1.0.0.'],
  [(version) => lib.legacyBuildNumber(version, registry), '1000000'],
])('any numbering shows a shared number (%#)', (numberOf, number) =>
  expect(auditVersions({ numberOf })(versions('1.0+7', '1.0+8', '1.1'))).toEqual([
    expect.objectContaining({ _tag: 'SameNumber', message: expect.stringContaining(number) }),
  ]),
)

test('a release word is a spelling, and may share a number', () => {
  const numberOf = lib.buildNumberBy(value(lib.makeFormula({ major: 100, minor: 1 })))
  expect(found(['1.0', '1.0.Final'], { numberOf })).toEqual([])
})

test('a series of another epoch makes no backport', () =>
  expect(found(['1.0', '1!2.0', '1!1.5'], { inOrder: true })).toEqual([
    ['OutOfOrder', '1!2.0', '1!1.5'],
  ]))

test('the findings are frozen', () =>
  expect(
    isDeepFrozen(auditVersions({ inOrder: true })(versions('1.1-x', '1.01', '1.1', '0.9'))),
  ).toBe(true))

test.each([
  () => auditVersions({ inOrder: 'yes' }),
  () => auditVersions({ numberOf: 'android' }),
  () => auditVersions({ accepted: ['1.0'] }),
  () => auditVersions({ registry: {} }),
  () => auditVersions()(['1.0']),
])('misuse is reported (%#)', (call) => expect(call).toThrow(/^Expected a/))

test('a version is out of order just where a search of all before it says so', () => {
  const triple = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2))
  const rank = ([major, minor, patch]) => major * 100 + minor * 10 + patch
  const isLoneTwo = (own, _, list) =>
    own[0] === 2 && list.filter(([major]) => major === 2).length === 1
  let offenders = 0
  fc.assert(
    fc.property(fc.uniqueArray(triple, { selector: rank, maxLength: 8 }), (list) => {
      const expected = list.filter((own, index) => {
        const before = list.slice(0, index)
        const isHighestOf = (length) => {
          const series = before.filter((other) =>
            own.slice(0, length).every((n, at) => n === other[at]),
          )
          return series.length > 0 && series.every((other) => rank(other) < rank(own))
        }
        return before.some((other) => rank(other) > rank(own)) && !isHighestOf(1) && !isHighestOf(2)
      })
      offenders += expected.length
      const rows = found(
        list.map((own) => own.join('.')),
        // A skipped major has tests of its own, and is no finding once it is accepted.
        {
          inOrder: true,
          accepted: versions(...list.filter(isLoneTwo).map((own) => own.join('.'))),
        },
      )
      expect(rows.map((row) => row.at(-1))).toEqual(expected.map((own) => own.join('.')))
    }),
  )
  expect(offenders).toBeGreaterThan(0)
})

const causes = (texts, options) =>
  auditVersions({ inOrder: true, ...options })(versions(...texts.split(' '))).map(
    ({ cause, versions: [first] }) => `${cause}: ${first.original}`,
  )

test.each([
  ['12.0 20.0 12.1 12.2', ['skipped major: 20.0', 'skipped major: 20.0']],
  ['12.0 20.0 12.1 13.0', ['skipped major: 20.0', 'skipped major: 20.0']],
  ['12.0 20.0 12.1', []],
  ['12.0 13.0 12.1 12.2', []],
  ['12.0 20.0 12.1 12.2 20.1', []],
  ['12.0 20.0-alpha1 12.1 12.2', []],
  ['1.0 1.2-beta1 1.1-rc1', ['numbers: 1.2-beta1']],
  ['1.0 1.2-test1 1.1', ['unfinished: 1.2-test1']],
  ['1.0 1.2 1.3-beta1 1.1', ['numbers: 1.2']],
  ['1.0 1.0-mas 1.1 1.1-mas', ['beside plain releases: 1.0-mas']],
  ['1.1-jre 1.1-android 1.0-jre 1.2-android', ['numbers: 1.1-jre']],
  ['1.0 1.1e 1.1f', ['unknown word: 1.1e', 'unknown word: 1.1f']],
  ['1.0-jre 1.0-mas 1.1-jre 1.1-mas 1.1-msa', ['unknown word: 1.1-msa']],
  ['1.0 1.1-foo 1.2-foo 1.2-bar', ['unknown word: 1.1-foo', 'unknown word: 1.2-bar']],
  ['1.0-jre 1.0-android 1.1-jre-foo 1.1-jre 1.1-android', ['beside plain releases: 1.1-jre-foo']],
  ['1.0-rc1.Final 1.0', []],
])('%s has the causes %j', (texts, expected) => expect(causes(texts)).toEqual(expected))

test.each([
  ['12.0 20.0 12.1 12.2', '20.0', []],
  ['1.1-foo-test 1.2', '1.0-foo 1.0-test1', []],
  ['1.1-foo-bar 1.2', '1.0-foo', ['unknown word: 1.1-foo-bar']],
  ['1.1-FDroid 1.2', '1.0-f-droid', []],
  ['1.1-7 1.2', '1.0-6', []],
  ['1.1', '1.2', ['numbers: 1.2']],
])('%s after the accepted %s has the causes %j', (texts, history, expected) =>
  expect(causes(texts, { accepted: versions(...history.split(' ')) })).toEqual(expected),
)

test('the registry reads every version, and the findings have them as they were given', () => {
  const list = versions('1.0', '1.0-foo1')
  const [only, ...others] = auditVersions({
    inOrder: true,
    registry: withTags({ name: 'foo', weight: 5 }),
  })(list)
  expect([only._tag, others]).toEqual(['OutOfOrder', []])
  expect(only.versions[1]).toBe(list[1])
})

test('what is out of order is no update, in any channel', () => {
  const text = fc
    .tuple(
      fc.constantFrom('1.0', '1.1', '3.0'),
      fc.constantFrom('', '', '-beta1', '-rc1', '-post1'),
      fc.constantFrom('', '', '-0', '-7', ' (8)', '-jre', '.Final', '-test1', '-4-gabc1234'),
      fc.constantFrom('', '', '+7', '+10', '+a1b2c3d'),
    )
    .map((parts) => parts.join(''))
  const channels = [
    undefined,
    ...['stable', 'nightly'].map((name) => value(lib.parseChannel(name))),
  ]
  let pairs = 0
  fc.assert(
    fc.property(fc.array(text, { maxLength: 8 }), (texts) => {
      for (const [tag, higher, later] of found(texts, { inOrder: true })) {
        if (tag !== 'OutOfOrder') continue
        pairs++
        for (const channel of channels)
          expect(lib.findUpdate(v(higher), channel)([v(later)])._tag).toBe('None')
      }
    }),
    runs(1500),
  )
  expect(pairs).toBeGreaterThan(500)
})

test.each([
  ['1.0 1.0-1', '1.0.1'],
  ['1.0 1.0-rc1', '1.0.1'],
  ['0.81 0.9', '0.90'],
  ['1.0 1.0.0', '1.0.1'],
])('the advice for %s is to publish higher numbers, and %s then passes', (texts, next) => {
  const list = versions(...texts.split(' '))
  const { advice } = auditVersions({ inOrder: true })(list).at(-1)
  expect(advice).toMatch(/publish .* with higher numbers/i)
  expect(advice.includes('register')).toBe(texts.includes('rc'))
  expect(auditVersions({ inOrder: true, accepted: list })([...list, v(next)])).toEqual([])
})
