// What TypeScript refuses to compile must not give an answer in JavaScript either.
import semver from 'semver'
import { describe, expect, test } from 'vitest'
import * as changelog from '../src/changelog/index.js'
import * as codec from '../src/codec/index.js'
import * as lib from '../src/index.js'
import { read } from './changelog/read.js'
import { v, value } from './helpers.js'

const version = v('1.0')
const range = value(lib.parseRange('*'))
const { defaultRegistry: registry } = lib
const channel = value(lib.parseChannel('beta'))
const empty = read('# Unreleased')

const names = (text) => text.split(/\s+/).map((name) => lib[name])

const ONE =
  names(`format toSemver sortKey isSemver isStable isFinal hasTag hasBranch tagInfo tagType
  tagNumber isAlpha isBeta isDev isPatch isSnapshot isReleaseCandidate`)
const TWO = names('compare compareBuild compareSemver equals gt gte lt lte diff')
const LIST = [...names('sort max min latestStable'), lib.maxSatisfying(range)]
const NUMBERS = [
  ...names('buildNumber buildNumberInt legacyBuildNumber'),
  (x, tags) => lib.buildNumberDotted(x, tags, 'msi'),
]

describe.each([
  [
    'parse',
    ['1.0', 1, lib.parse('1.0'), semver.parse('1.0.0'), range, registry, null],
    [
      ...ONE,
      ...TWO.flatMap((call) => [(x) => call(x, version), (x) => call(version, x)]),
      ...LIST.flatMap((call) => [call, (x) => call([x])]),
      ...NUMBERS.map((call) => (x) => call(x, registry)),
      lib.satisfies(range),
      lib.bump('minor'),
      lib.withTag('rc'),
      lib.bumpCalendar('YYYY', '2024-01-01'),
      lib.isLike,
      lib.isLike(version),
      lib.isTagType('rc'),
      lib.isInChannel(channel),
      lib.buildNumberBy(value(lib.makeFormula({ major: 1 }))),
      ...names('findUpdate findPrevious').flatMap((find) => [
        (x) => find(x),
        (x) => find(version)(x),
        (x) => find(version, channel)([x]),
      ]),
      (x) => changelog.releasesBetween(typeof x === 'string' ? [x] : x)(empty),
    ],
  ],
  [
    'parseRange',
    ['^1', lib.parseRange('^1'), new semver.Range('^1'), version, undefined],
    [
      ...names('satisfies maxSatisfying minSatisfying'),
      (x) => changelog.releasesSatisfying(x)(empty),
    ],
  ],
  [
    'registerTag',
    [
      'default',
      lib.removeTag('rc')(registry),
      version,
      { extends: 'default', tags: [] },
      { tags: [{ name: 'ea', weight: 1 }] },
      null,
    ],
    [
      ...names('parseWith parseStrictWith extractWith parseRangeWith buildNumberWith listTags'),
      ...NUMBERS.map((call) => (x) => call(version, x)),
      lib.registerTag({ name: 'ea', weight: 1 }),
      lib.removeTag('rc'),
      ...names('parseChannelWith buildNumberIntWith'),
      lib.makeFormulaWith,
      lib.makeVersionWith,
      (x) => lib.extractAfter('name', x),
      (x) => lib.buildNumberDottedWith(x, 'msi'),
      (x) => lib.withTag('rc', 1, x)(version),
      (x) => lib.bump('minor', { tag: 'rc', registry: x }),
      codec.versionFromString,
      codec.strictVersionFromString,
      codec.rangeFromString,
      (x) => changelog.parseChangelogWith({ registry: x }),
    ],
  ],
  [
    'parseChannel',
    ['beta', lib.parseChannel('beta'), registry, version, null],
    [lib.isInChannel, (x) => lib.findUpdate(version, x), (x) => lib.findPrevious(version, x)],
  ],
  [
    'makeLayout',
    ['android', lib.makeLayout({}), { maxMajor: 9 }, registry, null],
    [(x) => lib.buildNumberInt(version, registry, x), (x) => lib.buildNumberIntWith(registry, x)],
  ],
  [
    'makeFormula',
    [{ major: 1 }, lib.makeFormula({ major: 1 }), lib.androidLayout, channel, null],
    [lib.buildNumberBy],
  ],
])('the error names %s', (maker, values, calls) => {
  test.each(values.map((item) => [item]))('for value %#', (item) => {
    for (const call of calls) {
      expect(() => call(item), String(call)).toThrow(TypeError)
      expect(() => call(item), String(call)).toThrow(`Call ${maker} first`)
    }
  })
})

test('a copy of a right value passes', () => {
  const [copy, tags, layout, any] = structuredClone([version, registry, lib.androidLayout, range])
  expect([value(lib.buildNumberInt(copy, tags, layout)), lib.satisfies(any)(copy)]).toEqual([
    10_000_000,
    true,
  ])
})
