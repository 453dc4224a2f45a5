import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, isDeepFrozen, originals, runs, v, versions, withTags } from '../helpers.js'

const findingsOf = (history, text, options) =>
  lib.auditNewVersion(versions(...history), options)(v(text))

const kindsOf = (...call) => findingsOf(...call).map(({ _tag }) => _tag)

const STEPS_OF_ONE = Array.from({ length: 11 }, (_, index) => `1.${50 + index}`).join(' ')

test.each([
  ...JSON.parse(fixture('new-tags.json')).versions,
  ...[
    ['1.0', '1.2', []],
    ['1.0', '1.3', ['Skipped']],
    ['1.0 1.5', '1.15', []],
    ['1.0 1.5', '1.16', ['Skipped']],
    ['1.0 1.5', '1.5.3', ['Skipped']],
    [`1.0 ${STEPS_OF_ONE}`, '1.63', ['Skipped']],
    ['1.0 1.1 2.0 2.50', '1.9', ['Skipped']],
    ['1.2.3', '1.2.3.7', ['Skipped']],
    ['9.0', '1!1.0', []],
    ['1.0 1.1', '1.0', ['SameVersion']],
    ['1.0.0 1.0.1', '1.0', ['SameVersion']],
    ['1.1 1.2', '1.0', ['OutOfOrder']],
    ['1.0-foo 1.1', '1.2-foo', []],
    ['1.0 1.1-bta1', '1.1-beat2', ['UnknownSuffix']],
    ['1.0 1.1', '1.11-foo', ['UnknownSuffix', 'Skipped']],
    ['2025.1 2025.2', '2025.12', []],
    ['2025.1 2025.2', '2025.13', ['Skipped']],
    ['2025.2.1', '2025.2.30', ['Skipped']],
    ['2025.2.0 2025.2.1', '2025.2.11', ['Skipped']],
    ['0.9 2025.2.1', '2025.2.11', []],
    ['20250130 20250131', '20270101', []],
    ['20250130 20250131', '20280101', ['Skipped']],
    ['20250130 20250131', '202502011', ['Skipped']],
    ['1.0.2025013101', '1.0.2025060201', []],
    ['1.250131', '1.251231', []],
  ].map(([history, ...rest]) => [history.split(' '), ...rest]),
])('after %j, %s has the findings %j', (history, text, expected) => {
  expect(kindsOf(history, text)).toEqual(expected)
  expect(kindsOf(history.toReversed(), text)).toEqual(expected)
})

test('Skipped has both versions, and says how far the step goes', () => {
  const findings = findingsOf(['1.1.0', 'v1.2.0'], 'v1.21.0')
  expect(isDeepFrozen(findings)).toBe(true)
  expect(originals(findings[0].versions)).toEqual(['v1.2.0', 'v1.21.0'])
  expect(findings[0].message).toMatch(
    /^"v1.21.0" raises the minor number of "v1.2.0" by 19, where a step of up to 2 is usual/,
  )
})

test('only the new version needs a number of its own', () => {
  const numberOf = lib.buildNumberIntWith(lib.defaultRegistry, lib.androidLayout)
  const history = ['1.0.0+1', '1.0.0+2', '1.0.99', '1.0.100', '1.1+1']
  expect(['1.2', '1.1+2', '1.0.101'].map((text) => kindsOf(history, text, { numberOf }))).toEqual([
    [],
    ['SameNumber'],
    ['NoNumber'],
  ])
})

test.each([
  [['1.0'], '1.1-foo1', 'prerelease'],
  [['1.0', '1.0a', '1.1'], '1.1a', 'patch levels'],
])('after %j, the first remedy for %s is a %s, and mends it', (history, text, meaning) => {
  const [remedy] = findingsOf(history, text)[0].remedies
  expect(remedy.meaning).toBe(meaning)
  expect(kindsOf(history, text, { registry: remedy.registry })).toEqual([])
})

test('the registry reads the history and the new version', () => {
  const registry = withTags({ name: 'foo', weight: 5 })
  expect(kindsOf(['1.0-foo1', '1.0-rc1'], '1.0-foo2', { registry })).toEqual(['OutOfOrder'])
})

test.each([
  () => lib.auditNewVersion(['1.0']),
  () => lib.auditNewVersion([], { numberOf: 'android' }),
  () => lib.auditNewVersion([], { registry: {} }),
  () => lib.auditNewVersion([])('1.0'),
])('misuse is reported (%#)', (call) => expect(call).toThrow(/^Expected a/))

const text = fc
  .tuple(
    fc.constantFrom('1.0', '1.0.0', '1.1', '1.1.1', '1.9', '2.0'),
    fc.constantFrom('', '', '', '-rc1', '-0', '-7', ' (8)', '-jre', '-mas', '-test1', '+7', 'a'),
  )
  .map((parts) => parts.join(''))

test('the order of the history does not matter, and each finding has the new version', () =>
  fc.assert(
    fc.property(fc.array(text, { maxLength: 8 }), text, (history, added) => {
      const findings = findingsOf(history, added)
      expect(findingsOf(history.toReversed(), added)).toEqual(findings)
      for (const finding of findings) expect(finding.versions.at(-1).original).toBe(added)
    }),
    runs(400),
  ))

test('it passes no version that the audit finds wrong after an accepted history', () => {
  let wrong = 0
  fc.assert(
    fc.property(fc.array(text, { maxLength: 8 }), text, (history, added) => {
      const accepted = lib.sort(versions(...history.toSorted()))
      const audit = lib.auditVersions({ inOrder: true, accepted })([...accepted, v(added)])
      if (audit.length === 0) return
      wrong++
      expect(kindsOf(history, added)).not.toEqual([])
    }),
    runs(400),
  )
  expect(wrong).toBeGreaterThan(100)
})
