import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isAffected } from '../../src/osv/index.js'
import { error, fixture, isDeepFrozen } from '../helpers.js'
import { nearVersion, schemes } from '../schemes/schemes.js'

describe.each(JSON.parse(fixture('advisories.json')).entries)('$about', ({ entry, affected }) =>
  test.each(Object.entries(affected))('%s: %s', (version, expected) =>
    expect(isAffected(entry)(version).right ?? null).toBe(expected),
  ),
)

const range = (type, ...events) => ({ type, events })
const entryOf = (ecosystem, ranges, versions) => ({ package: { ecosystem }, ranges, versions })
const ONE = range('SEMVER', { introduced: '1.0.0' }, { fixed: '2.0.0' })

describe.each([
  ['UnknownRangeType', range('DATE', { introduced: '0' }), 'ranges[1] has the type "DATE"'],
  ['UnknownEvent', range('SEMVER', { introduced: '0' }, { patched: '1.0.0' }), 'events[1]'],
  ['UnknownEvent', range('SEMVER', { introduced: '0', fixed: '1.0.0' }), 'no other key'],
  ['UnknownEvent', range('SEMVER', { introduced: 0 }), 'must have a text'],
  ['UnknownEvent', range('SEMVER', null), 'events[0]'],
  ['UnreadableBound', range('SEMVER', { introduced: '0' }, { fixed: '0' }), '"fixed" version'],
  ['UnreadableBound', range('SEMVER', { introduced: '0' }, { limit: 'x' }), '"x" is not a valid'],
  ['InvalidEntry', range('SEMVER', { fixed: '9.0.0' }), 'an "introduced" event'],
  ['InvalidEntry', { type: 'SEMVER' }, 'ranges[1].events'],
  ['InvalidEntry', null, 'ranges[1] must be an object'],
])('%s (%#)', (_tag, broken, words) => {
  const affects = isAffected(entryOf('npm', [ONE, broken]))
  test('clears no version', () =>
    expect(error(affects('3.0.0'))).toEqual({ _tag, message: expect.stringContaining(words) }))
  test('hides no affected one', () => expect(affects('1.5.0').right).toBe(true))
})

test.each([
  [entryOf('npm', [ONE], [3]), '3.0.0', 'InvalidEntry'],
  [entryOf('npm', ONE), '1.5.0', 'InvalidEntry'],
  [[entryOf('npm', [ONE])], '1.5.0', 'InvalidEntry'],
  [entryOf('npm', [], []), '1.5.0', 'NoVersions'],
  [entryOf('npm', [ONE]), 1.5, 'UnreadableVersion'],
  [entryOf('npm', null, ['1.0.0']), '1.0', 'UnreadableVersion'],
  [{ versions: ['1.0'] }, '1.0.0', 'UnknownEcosystem'],
  [entryOf('npm', [ONE], null), '3.0.0', false],
  [entryOf('Bitnami', [ONE], ['3.0.0']), 'v3.0.0', true],
  [entryOf('Bitnami', [ONE], ['3.0.0']), '4.0.0', false],
  [entryOf('PyPI', [ONE]), '2.0.0-1', true],
  [entryOf('crates.io', [], ['1.0.0']), '1.0.0+a', true],
  [
    entryOf('crates.io', [range('ECOSYSTEM', { introduced: '0' }, { last_affected: '1.0.0' })]),
    '1.0.0+a',
    true,
  ],
  [entryOf('RubyGems', [range('ECOSYSTEM', { introduced: '1.2' })]), '1.2-java', true],
  [entryOf('npm', [], Array(250_000).fill('1.0.0')), '1.0.1', false],
  [entryOf('npm', [ONE], Array(250_000).fill('1.0.0')), '1.0.1', 'TooLarge'],
])('judges an unusual entry or version (%#)', (entry, version, expected) => {
  const { left, right } = isAffected(entry)(version)
  expect(left?._tag ?? right).toBe(expected)
})

test('any JSON gives a frozen result', () => {
  const any = fc.jsonValue()
  const ranges = fc.array(fc.oneof(any, fc.record({ type: fc.constant('SEMVER'), events: any })))
  const entry = fc.oneof(any, fc.record({ package: any, ranges, versions: fc.array(any) }))
  fc.assert(fc.property(entry, any, (input, version) => isDeepFrozen(isAffected(input)(version))))
})

/** The rules of the OSV schema, step by step and by `compare`. */
const walk = ({ parse, compare }, events, text) => {
  const order = (a, b) => compare(parse(a).right, parse(b).right)
  const isStart = ([kind, bound]) => kind === 'introduced' && bound === '0'
  const limits = events.filter(([kind]) => kind === 'limit')
  if (limits.length > 0 && limits.every(([, bound]) => order(text, bound) >= 0)) return false
  let affected = false
  for (const [kind, bound] of events.toSorted((a, b) =>
    isStart(a) || isStart(b) ? isStart(b) - isStart(a) : order(a[1], b[1]),
  )) {
    if (kind === 'introduced' && (bound === '0' || order(text, bound) >= 0)) affected = true
    if (kind === 'fixed' && order(text, bound) >= 0) affected = false
    if (kind === 'last_affected' && order(text, bound) > 0) affected = false
  }
  return affected
}

test.each(Object.keys(schemes))('%s follows the rules of the schema', (name) => {
  const scheme = schemes[name]
  const isPlain = (text) => scheme.parse(text).right && !(name === 'cargo' && text.includes('+'))
  const pool = fc.array(nearVersion[name].filter(isPlain), { minLength: 4, maxLength: 4 })
  const kind = fc.constantFrom('introduced', 'fixed', 'last_affected', 'limit')
  fc.assert(
    fc.property(pool, fc.array(fc.tuple(kind, fc.nat(3))), fc.nat(4), (texts, picks, start) => {
      const events = [...picks, ['introduced', start]].map(([key, at]) => [key, texts[at] ?? '0'])
      const written = events.map(([key, bound]) => ({ [key]: bound }))
      const affects = isAffected(entryOf(name, [range('ECOSYSTEM', ...written)]))
      for (const text of texts) expect(affects(text).right).toBe(walk(scheme, events, text))
    }),
  )
})
