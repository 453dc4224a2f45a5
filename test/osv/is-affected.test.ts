import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fixedIn, isAffected } from '../../src/osv/index.js'
import { error, fixture, isDeepFrozen, runs, value } from '../helpers.js'
import { nearVersion, schemes } from '../schemes/schemes.js'

const ENTRIES = ['advisories', 'databases', 'odd-advisories'].flatMap(
  (name) => JSON.parse(fixture(`${name}.json`)).entries,
)

test.each(ENTRIES)('$about', ({ entry, affected = {}, neverSafe = [], fixed = {} }) => {
  const answers = (expected, answer) =>
    Object.fromEntries(Object.keys(expected).map((text) => [text, answer(text) ?? null]))
  expect(answers(affected, (text) => isAffected(entry)(text).right)).toEqual(affected)
  expect(answers(fixed, (text) => value(fixedIn(entry)(text)).value)).toEqual(fixed)
  expect(neverSafe.filter((text) => isAffected(entry)(text).right === false)).toEqual([])
})

const range = (type, ...events) => ({ type, events })
const entryOf = (ecosystem, ranges, versions) => ({ package: { ecosystem }, ranges, versions })
const ONE = range('SEMVER', { introduced: '1.0.0' }, { fixed: '2.0.0' })

const spanIn = (ecosystem, introduced, end, kind = 'fixed') =>
  entryOf(ecosystem, [range('ECOSYSTEM', { introduced }, { [kind]: end })])
const STRAY_END = range(
  'ECOSYSTEM',
  { introduced: '0' },
  { fixed: '1.5' },
  { fixed: '2.5' },
  { introduced: '2.0' },
  { fixed: '3.0' },
)

describe.each([
  ['UnknownRangeType', range('DATE', { introduced: '0' }), 'ranges[1] has the type "DATE"'],
  ['UnknownEvent', range('SEMVER', { introduced: '0' }, { patched: '1.0.0' }), 'events[1]'],
  ['UnknownEvent', range('SEMVER', { introduced: '0', fixed: '1.0.0' }), 'no other key'],
  ['UnknownEvent', range('SEMVER', { introduced: 0 }), 'must have a text'],
  ['UnknownEvent', range('SEMVER', null), 'events[0]'],
  ['UnreadableBound', range('SEMVER', { introduced: '0' }, { fixed: '0.a' }), '"fixed" version'],
  ['UnreadableBound', range('SEMVER', { introduced: '0' }, { limit: 'y' }), '"y" is not a valid'],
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
  [spanIn('Bitnami', '1.0.0-3', '1.0.0-10'), '1.0.0-9', true],
  [spanIn('Bitnami', '1.0.0-3', '1.0.0-10'), '1.0.0', false],
  [spanIn('Bitnami', '1.0.0', '2.0.0'), '1.0.0-debian-12-r4', true],
  [spanIn('Bitnami', '1.0.0', '2.0.0'), '2.0.0-rc.1', true],
  [entryOf('Bitnami', [], ['1.0.0']), '1.0.0-4', true],
  [entryOf('Bitnami', [], ['1.0.0-3']), '1.0.0-4', false],
  [spanIn('Julia', '0', '4.3.1+0'), '4.3.1', true],
  [entryOf('Julia', [], ['4.3.1+1']), '4.3.1+2', false],
  [spanIn('Maven', '0', '2.x'), '2.5', 'UnreadableBound'],
  [spanIn('Maven', '0', 'v2.0'), '1.5', 'UnreadableVersion'],
  [spanIn('Red Hat', '1:1.0', '1:2.0'), '1:unknown', 'UnreadableVersion'],
  [spanIn('Packagist', '1.0', '2.0'), 'v2.1', false],
  [entryOf('Maven', [], ['1.0', 'v0.1']), '2.0', false],
  [entryOf('Maven', [], ['1.0']), 'unknown', 'UnreadableVersion'],
  [entryOf('Maven', [], ['1.0', '[1.1,2.0)']), '1.5', 'UnreadableBound'],
  [entryOf('Maven', [], ['1.0', '1.1.x']), '1.1.5', 'UnreadableBound'],
  [entryOf('Maven', [], ['1.0', '1.1.x']), '1.10', false],
  [entryOf('npm', [], ['1.2']), '1.2.0', true],
  [entryOf('npm', [], ['1.2']), '1.2.1', 'UnreadableBound'],
  [entryOf('npm', [], ['1.2']), '1.3.0', false],
  [entryOf('npm', [], ['all']), '1.3.0', 'UnreadableBound'],
  [entryOf('npm', [ONE], ['0.1beta']), '3.0.0', false],
  [spanIn('npm', '0', '6.3', 'last_affected'), '6.2.0', true],
  [spanIn('npm', '0', '6.3', 'last_affected'), '6.3.1', 'UnreadableBound'],
  [entryOf('PyPI', [STRAY_END]), '2.7', true],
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
  fc.assert(
    fc.property(
      entry,
      any,
      (input, version) =>
        isDeepFrozen(isAffected(input)(version)) && isDeepFrozen(fixedIn(input)(version).left),
    ),
  )
})

test.each([
  [entryOf('npm', [ONE], ['2.0.0']), '1.5.0', null],
  [
    entryOf('npm', [ONE, range('ECOSYSTEM', { introduced: '1.9' }, { fixed: '2.1' })]),
    '1.0.0',
    '2.1',
  ],
  [
    entryOf('PyPI', [ONE, range('ECOSYSTEM', { introduced: '2' }, { fixed: '2.1' })]),
    '1.0.0',
    'UnreadableVersion',
  ],
  [entryOf('npm', [ONE], ['0.5.0']), '0.5.0', '2.0.0'],
  [entryOf('npm', [ONE, null]), '1.5.0', 'InvalidEntry'],
  [entryOf('npm', [ONE]), 'next', 'UnreadableVersion'],
])('finds the fix in an unusual entry (%#)', (entry, version, expected) => {
  const { left, right } = fixedIn(entry)(version)
  expect(left?._tag ?? right.value ?? null).toBe(expected)
})

// The truth is made first, as spans over the places in a sorted list, and only then written as events.
test.each(Object.keys(schemes))('%s: a version in any written span is affected', (name) => {
  const { parse, format, sort, equals } = schemes[name]
  // Composer reads a long number before `-dev` as a branch, as it does `2.x-dev`.
  const isBranch = (text) =>
    name === 'composer' && format(parse(text).right).endsWith('.9999999-dev')
  const isPlain = (text) =>
    parse(text).right &&
    /^\d[^+:]*$/.test(text) &&
    text !== '0' &&
    !/x$/.test(text) &&
    !isBranch(text)
  const ladder = fc
    .array(nearVersion[name].filter(isPlain), { minLength: 5, maxLength: 5 })
    .map((texts) =>
      sort(texts.map((text) => parse(text).right))
        .filter((version, index, all) => index === 0 || !equals(version, all[index - 1]))
        .map(({ original }) => original),
    )
  const span = fc.record({
    from: fc.integer({ min: -1, max: 4 }),
    length: fc.nat(3),
    end: fc.constantFrom('fixed', 'fixed', 'last_affected', 'open'),
  })
  const limit = fc.option(fc.nat(4))
  let clear = 0
  fc.assert(
    fc.property(
      ladder,
      fc.array(span, { minLength: 1, maxLength: 4 }),
      limit,
      (texts, drawn, top) => {
        const within = (place) => Math.min(place, texts.length - 1)
        const spans = drawn.map(({ from, length, end }) => ({
          from: within(from),
          to: within(Math.max(from + length, 0)),
          end,
        }))
        const isInSpan = (place) =>
          spans.some(
            ({ from, to, end }) =>
              place >= from && { open: true, fixed: place < to, last_affected: place <= to }[end],
          )
        const isIn = (place) => (top === null || place < within(top)) && isInSpan(place)
        const events = spans.flatMap(({ from, to, end }) => [
          { introduced: texts[from] ?? '0' },
          ...(end === 'open' ? [] : [{ [end]: texts[to] }]),
        ])
        if (top !== null) events.push({ limit: texts[within(top)] })
        const isFix = (place) => spans.some(({ to, end }) => end === 'fixed' && to === place)
        const entry = entryOf(name, [range('ECOSYSTEM', ...events)])
        const [affects, fixOf] = [isAffected(entry), fixedIn(entry)]
        const isEmpty = ({ from, to, end }) => end === 'fixed' && from === to && !isInSpan(from)
        const isCutOff = top !== null && spans.every(({ from }) => from >= within(top))
        if ((spans.some(isEmpty) || isCutOff) && name !== 'npm') {
          const answers = texts.map((text) => affects(text).right)
          expect(answers).toEqual(texts.map((_, place) => isIn(place) || undefined))
          return
        }
        clear++
        texts.forEach((text, place) => {
          const fix = texts.find((_, other) => other > place && isFix(other) && !isIn(other))
          expect([affects(text).right, fixOf(text).right.value]).toEqual([
            isIn(place),
            isIn(place) ? fix : undefined,
          ])
        })
      },
    ),
    runs(300),
  )
  expect(clear).toBeGreaterThan(100)
})

test.each([
  ['2.0.0', '3.0.0'],
  ['3.0.0', '2.0.0'],
])('a version below either of the limits %s and %s is affected', (...limits) => {
  const events = [{ introduced: '1.0.0' }, ...limits.map((limit) => ({ limit }))]
  const judge = isAffected(entryOf('npm', [range('SEMVER', ...events)]))
  expect(['2.5.0', '3.0.0'].map((text) => value(judge(text)))).toEqual([true, false])
})

test.each([
  ['SEMVER', 'ECOSYSTEM'],
  ['ECOSYSTEM', 'SEMVER'],
])(
  'the lowest fix is found in a range of type %s, and in one of type %s after it',
  (first, second) => {
    const early = [{ introduced: '1.0.0' }, { fixed: '1.5.0' }]
    const late = [{ introduced: '2.0.0' }, { fixed: '2.5.0' }]
    const fixOf = (...ranges) => value(fixedIn(entryOf('PyPI', ranges))('1.2.0')).value
    expect(fixOf(range(first, ...early), range(second, ...late))).toBe('1.5.0')
    expect(fixOf(range(first, ...late), range(second, ...early))).toBe('1.5.0')
  },
)

test.each([
  [spanIn('Maven', '0', 'unfixed'), 'zzz', 'UnreadableBound'],
  [spanIn('Red Hat', 'unknown', '2.0-1'), '3.0-1', 'UnreadableBound'],
  [spanIn('Maven', '0', 'Hoxton.SR2'), '1.0', 'UnreadableVersion'],
  [spanIn('Maven', '1.2.5', '1.3'), '1.2+', 'UnreadableVersion'],
  [entryOf('Maven', [], ['1.2']), '1.+', 'UnreadableVersion'],
  [spanIn('Red Hat', '0', '1.5-3'), '1.6-1.noarch', 'UnreadableVersion'],
  [spanIn('Red Hat', '0', '1.5-3'), '1.4-1.noarch', true],
  [spanIn('Maven', '0', '1.5'), '1.6.src', false],
  [spanIn('Bitnami', '0', '21.0.7-9', 'last_affected'), '21.0.7-9-debian-12-r3', true],
  [spanIn('Bitnami', '0', '21.0.7-9', 'last_affected'), '21.0.7-10-debian-12-r0', false],
  [spanIn('Bitnami', '0', '21.0.7-9-2'), '21.0.7-9-debian-12-r1', 'UnreadableVersion'],
  [spanIn('Bitnami', '0', '21.0.7-9-2'), '21.0.7-9-debian-12-r2', 'UnreadableVersion'],
  [spanIn('Bitnami', '0', '21.0.7-9-2'), '21.0.7-8-debian-12-r9', true],
  [spanIn('Bitnami', '0', '4.6.0-1'), '4.6.0-r0', 'UnreadableVersion'],
  [spanIn('Bitnami', '0', '4.6.0-0'), '4.6.0-debian-12-r7', false],
  [spanIn('Bitnami', '4.6.0-0', '4.7.0'), '4.6.0-debian-12-r7', true],
  [spanIn('Bitnami', '4.6.0-3', '4.7.0'), '4.6.0-debian-12-r1', 'UnreadableVersion'],
  [spanIn('Bitnami', '0', '4.6.0-1', 'last_affected'), '4.6.0-debian-12-r7', 'UnreadableVersion'],
  [entryOf('Bitnami', [], ['4.6.0-1']), '4.6.0-debian-12-r1', 'UnreadableVersion'],
  [entryOf('Bitnami', [], ['4.6.0-1']), '4.6.0-debian-12-r7', 'UnreadableVersion'],
  [entryOf('Bitnami', [], ['4.6.0-1']), '4.6.1-debian-12-r1', false],
  [spanIn('Bitnami', '0', '9.0.35-3.57.3'), '9.0.35-3.57.3', false],
  [spanIn('Bitnami', '0', '9.0.35-3.57.3'), '9.0.35-3.57.2', true],
  [spanIn('Bitnami', '0', '9.0.35-p1'), '9.0.35-debian-12-r1', 'UnreadableVersion'],
  [spanIn('Bitnami', '9.0.35', '9.1.0'), '9.0.35-3.57.3', 'UnreadableVersion'],
  [entryOf('Bitnami', [], ['9.0.35']), '9.0.35-3.57.3', 'UnreadableVersion'],
  [spanIn('Packagist', '2.1.2', '2.1.5'), 'v2.1.x-dev as 2.1.9', 'UnreadableVersion'],
  [spanIn('Packagist', '2.1.2', '2.1.5'), '2.1.*-dev', 'UnreadableVersion'],
  [spanIn('Packagist', '2.1.2', '3.0.0'), '2.x-dev', true],
  [spanIn('Packagist', '2.x-dev', '3.0.0'), '2.5.0', 'UnreadableBound'],
  [spanIn('Packagist', '2.0.0-dev', '3.0.0'), '1.5.0', false],
  [entryOf('Bitnami', [], ['21.0.7-9']), '21.0.7-9-debian-12-r0', true],
  [spanIn('PyPI', '1.0', '1.0.0'), '2.0', 'UnreadableBound'],
  [spanIn('PyPI', '1.0', '1.0', 'limit'), '1.0', 'UnreadableBound'],
  [spanIn('PyPI', '1.0', '1.0', 'last_affected'), '2.0', false],
  [entryOf('Bitnami', [], ['21.0.7']), '21.0.7-9-debian-12-r0', true],
])('an odd entry or version (%#) is judged or unknown', (entry, version, expected) => {
  const verdict = isAffected(entry)(version)
  expect(verdict.right ?? verdict.left._tag).toBe(expected)
})

test.each([
  spanIn('Packagist', '0', '2.5.3'),
  spanIn('Packagist', '2.0', '2.5.3'),
  entryOf('Packagist', [], ['2.5.3']),
  entryOf('Packagist', [], ['dev-main']),
])("Composer's 9999999-dev is judged as dev-main is (%#)", (entry) => {
  const [named, ...numbered] = ['dev-main', '9999999-dev', 'v9999999-dev'].map(
    (text) => isAffected(entry)(text).right,
  )
  expect(named).not.toBe(false)
  expect(numbered).toEqual([named, named])
})
