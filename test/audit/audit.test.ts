import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, isDeepFrozen, originals, value, versions } from '../helpers.js'

const { auditVersions, defaultRegistry: registry } = lib
const android = lib.buildNumberIntWith(registry, lib.androidLayout)

const found = (texts, options) =>
  auditVersions(options)(versions(...texts)).map((one) => [one._tag, ...originals(one.versions)])

test.each(JSON.parse(fixture('audits.json')).audits)(
  '$about',
  ({ list, inOrder, numbers, findings }) => {
    const rows = found(list, { inOrder, numberOf: numbers && android })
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
  () => auditVersions()(['1.0']),
])('misuse is reported (%#)', (call) => expect(call).toThrow(/^Expected a/))

test('a version is out of order just where a search of all before it says so', () => {
  const triple = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2))
  const rank = ([major, minor, patch]) => major * 100 + minor * 10 + patch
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
        { inOrder: true },
      )
      expect(rows.map((row) => row.at(-1))).toEqual(expected.map((own) => own.join('.')))
    }),
  )
  expect(offenders).toBeGreaterThan(0)
})
