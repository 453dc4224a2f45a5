import fc from 'fast-check'
import semver from 'semver'
import { expect, test } from 'vitest'
import * as Npm from '../../src/schemes/npm/index.js'
import { error, runs, value } from '../helpers.js'

const pick = fc.constantFrom
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))

const prefix = pick('', '', '', '', 'v', '=', '=v', 'vv', 'V')
const number = pick('0', '1', '1', '2', '01', '02', '12')
const suffix = pick(
  '',
  '',
  '',
  '-rc1',
  'rc1',
  'beta.01',
  '-01',
  '-0',
  '-',
  '--a',
  '.4',
  '-a..b',
  '_a',
)
const build = pick('', '', '', '+7', '+01.a')
const version = joined(prefix, number, pick('.'), number, pick('.'), number, suffix, build)

test.each([
  ['3.0.0rc1', '3.0.0-rc1'],
  [' = v01.2.3-04+05', '1.2.3-4+05'],
  ['v1.2.3', 'v1.2.3'],
])('%j is read as %s', (text, original) =>
  expect(value(Npm.parseLoose(text)).original).toBe(original),
)

test.each([
  ['1.2', 'InvalidCharacter'],
  [7, 'NotAString'],
  [`${'='.repeat(256)}1.2.3`, 'TooLong'],
])('%j is refused as the strict reader refuses it', (text, tag) =>
  expect(error(Npm.parseLoose(text))._tag).toBe(tag),
)

test('parseLoose reads what semver reads in loose mode', () => {
  const soup = fc.string({ unit: pick(...'0011..-+va= '), maxLength: 5 })
  let onlyLoose = 0
  fc.assert(
    fc.property(fc.oneof(version, joined(soup, pick('1.2.3'), soup)), (text) => {
      const { right } = Npm.parseLoose(text)
      expect(right ? Npm.format(right) : null).toBe(semver.valid(text, true))
      if (right && !semver.valid(text)) onlyLoose++
    }),
    runs(4000),
  )
  expect(onlyLoose).toBeGreaterThan(0)
})

const PROBES = [
  '0.0.0',
  '0.1.0',
  '1.0.0',
  '1.1.1',
  '1.1.2',
  '1.2.0',
  '1.12.1',
  '2.0.0',
  '2.2.2',
  '13.0.0',
]
  .flatMap((text) => [text, `${text}-0`, `${text}-beta.1`, `${text}-rc2`])
  .map((text) => value(Npm.parse(text)))

test('a loose range holds what it holds for semver', () => {
  const part = fc.oneof(number, pick('x', '*'))
  const partial = joined(
    prefix,
    part,
    fc.oneof(pick(''), joined(pick('.'), part, pick('', '.x', '.1', '.xrc1'))),
  )
  const bound = fc.oneof(
    { arbitrary: version, weight: 3 },
    { arbitrary: partial, weight: 2 },
    pick('foo', 'latest'),
  )
  const term = joined(pick('', '', '>', '>=', '<', '<=', '^', '~', '~>', '>= ', '^ '), bound)
  const alternative = fc.oneof(
    term,
    joined(term, pick(' '), term),
    joined(bound, pick(' - '), bound),
  )
  const range = fc.oneof(alternative, joined(alternative, pick(' || '), alternative))
  const tally = { all: 0, onlyLoose: 0 }
  fc.assert(
    fc.property(range, fc.boolean(), (text, includePrerelease) => {
      const options = { loose: true, includePrerelease }
      const { right } = Npm.parseRange(text, options)
      const theirs =
        semver.validRange(text, options) === null ? undefined : new semver.Range(text, options)
      expect(right && PROBES.map(Npm.satisfies(right))).toEqual(
        theirs && PROBES.map(({ original }) => theirs.test(original)),
      )
      tally.all++
      if (right && semver.validRange(text) === null) tally.onlyLoose++
    }),
    runs(3000),
  )
  expect(tally.onlyLoose / tally.all).toBeGreaterThan(0.3)
})

test('a range is loose only on request', () =>
  expect(error(Npm.parseRange('>=3.0.0rc1'))._tag).toBe('InvalidRange'))
