import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  androidLayout,
  buildNumber,
  buildNumberInt,
  buildNumberWith,
  classicRegistry,
  defaultLayout,
  defaultRegistry,
  legacyBuildNumber,
  lt,
  makeLayout,
} from '../../src/index.js'
import * as any from '../arbitraries.js'
import { error, fixture, isDeepFrozen, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('build-numbers.json'))
const outcome = (result) => result.left?._tag ?? result.right

test.each(cases.default)('default: $input', ({ input, int, float, error }) => {
  expect(outcome(buildNumberInt(v(input), defaultRegistry))).toBe(error ?? int)
  expect(outcome(buildNumberWith(defaultRegistry)(v(input)))).toBe(error ?? float)
})

test.each(cases.android)('Android: $input', ({ input, int, error }) => {
  expect(outcome(buildNumberInt(v(input), defaultRegistry, androidLayout))).toBe(error ?? int)
})

test.each([...cases.legacy, { input: '1.0-beta0', int: 999999000101, float: 999999.000101 }])(
  'legacy: $input',
  ({ input, int, float }) => {
    const result = value(legacyBuildNumber(v(input), defaultRegistry))
    expect([result, isDeepFrozen(result)]).toEqual([{ int, float }, true])
  },
)

test('legacy numbers take any weight, and refuse what is past the safe integers', () => {
  const registry = withTags({ name: 'alpha', weight: 2 ** 50 })
  expect(value(legacyBuildNumber(v('1-alpha'), registry)).int).toBe(999999000002)
  expect(error(legacyBuildNumber(v('20240115'), registry))).toMatchObject({
    _tag: 'DoesNotFit',
    part: 'result',
  })
})

test('the weights are those of the registry passed', () => {
  expect(value(buildNumberInt(v('1-patch2'), withTags({ name: 'patch', weight: -2 })))).toBe(
    1e12 + 2002,
  )
  expect(value(buildNumberInt(v('1-stable-rc2.0'), defaultRegistry))).toBe(1e12 - 1998)
})

test.each([buildNumber, legacyBuildNumber])(
  'a tag that the registry lacks is refused',
  (encode) => {
    expect(error(encode(v('1-M2'), classicRegistry))).toEqual({
      _tag: 'UnknownTag',
      message:
        '"1-M2" has the tag "milestone", which the registry lacks. Pass the registry that parsed it.',
      input: '1-M2',
      name: 'milestone',
    })
  },
)

const SORT_KEY = 'No layout or formula holds that part, but a sort key does'
const WIDER = 'Use a formula of your own, or a wider layout'
const NARROWER = 'Use a formula of your own, or a layout with less room for the other parts'

test.each([
  ['2!1', 'epoch', 2, 0, SORT_KEY],
  ['211', 'major', 211, 210, NARROWER],
  ['1.100', 'minor', 100, 99, WIDER],
  ['200.999', 'minor', 999, 99, NARROWER],
  ['1.0.100', 'patch', 100, 99, WIDER],
  ['1.0.0.7', 'extra number', 7, 0, 'Use a formula of your own, which can hold a fourth number'],
  ['1.0.0.0.7', 'extra number', 7, 0, SORT_KEY],
  ['1-rc-dev', 'tag count', 2, 1, SORT_KEY],
  ['1-post', 'tag weight', -1, 0, WIDER],
  ['1-rc100', 'tag number', 100, 99, WIDER],
  ['1-rc1.3', 'extra tag number', 3, 0, SORT_KEY],
  ['0', 'result', 0, 1, 'Use a formula of your own, with an offset'],
  ['210.0.1', 'result', 2_100_001_000, 2_100_000_000, NARROWER],
])('%s does not fit because of its %s', (input, part, found, limit, advice) => {
  expect(error(buildNumberInt(v(input), defaultRegistry, androidLayout))).toEqual({
    _tag: 'DoesNotFit',
    message: `"${input}" does not fit a build number: its ${part} is ${found}, and the limit is ${limit}. ${advice}.`,
    input,
    part,
    value: found,
    limit,
  })
})

describe('makeLayout', () => {
  test('makes each step as wide as its limit', () => {
    const layout = value(
      makeLayout({ maxMinor: 9, maxPatch: 9, maxTagNumber: 0, minWeight: 0, maxWeight: 0 }),
    )
    expect([
      value(buildNumberInt(v('1.2.3'), defaultRegistry, layout)),
      isDeepFrozen(layout),
    ]).toEqual([123, true])
  })

  test('accepts the built-in layouts, and a single result', () => {
    for (const layout of [defaultLayout, androidLayout, { ...androidLayout, maxResult: 1 }])
      expect(value(makeLayout(layout))).toEqual(layout)
  })

  test.each([
    [
      { maxMinr: 9 },
      'maxMinr',
      'is unknown. Use maxMajor, maxMinor, maxPatch, maxTagNumber, minWeight, maxWeight, minResult, maxResult',
    ],
    [{ maxMinor: 1.5 }, 'maxMinor', 'must be a safe integer'],
    [{ maxPatch: -1 }, 'maxPatch', 'must be 0 or more'],
    [{ minWeight: 1 }, 'minWeight', 'must be 0 or less'],
    [{ minResult: 2, maxResult: 1 }, 'minResult', 'must not exceed maxResult'],
    [{ maxMajor: 9007 }, 'maxMajor', 'gives build numbers above 2^53. Lower it or another limit'],
  ])('refuses %j', (limits, field, problem) => {
    expect(error(makeLayout(limits))).toEqual({
      _tag: 'InvalidLayout',
      message: `The limit "${field}" ${problem}.`,
      field,
    })
  })
})

test('a lower build number means a lower version, in every layout and registry', () => {
  const custom = fc
    .record({
      maxMinor: fc.nat(2),
      maxPatch: fc.nat(2),
      maxTagNumber: fc.nat(2),
      minWeight: fc.integer({ min: -9, max: 0 }),
      maxWeight: fc.nat(9),
    })
    .map((limits) => value(makeLayout(limits)))
  const layouts = fc.oneof(custom, fc.constantFrom(defaultLayout, androidLayout))
  const texts = fc.array(fc.oneof(any.versionText, any.siblingText), { minLength: 12 })
  let compared = 0
  fc.assert(
    fc.property(any.registry, layouts, texts, (registry, layout, list) => {
      for (const encode of [buildNumber, buildNumberInt]) {
        const numbered = list
          .map((text) => v(text, registry))
          .map((version) => [version, encode(version, registry, layout).right])
        const ordered = numbered.flatMap(([a, x]) =>
          numbered.filter(([, y]) => x < y).map(([b]) => lt(a, b)),
        )
        compared += ordered.length
        expect(ordered).not.toContain(false)
      }
    }),
  )
  expect(compared).toBeGreaterThan(10_000)
})

test('floats stay apart at the top of the default layout', () => {
  const floats = Array.from({ length: 1000 }, (_, number) =>
    value(buildNumber(v(`8000.999.999-rc${number}`), defaultRegistry)),
  )
  expect(new Set(floats).size).toBe(1000)
})
