// isAtLeast, findUpdate, lenient ranges and releasesBetween give one answer to "which is later?".
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { releasesBetween } from '../../src/changelog/index.js'
import { findUpdate, isAtLeast, parseChannel, parseRange, satisfies } from '../../src/index.js'
import { read } from '../changelog/read.js'
import { fixture, v, value, versions } from '../helpers.js'

const cases = JSON.parse(fixture('values.json'))

const inRange = (range, text, options) => satisfies(value(parseRange(range, options)))(v(text))

const between = (releases, after, upTo) =>
  releasesBetween(
    after,
    upTo ?? undefined,
  )(read(releases.map((text) => `## ${text}\n\n- A change.\n`).join('\n'))).map(
    ({ version }) => version.original,
  )

test.each([
  ...cases.atLeast,
  ['2.0.0-0', '2.0.0-nightly', true],
  ['2.0.0-nightly', '2.0.0-0', false],
  ['2.0.0', '2.0.0 (0)', true],
  ['2.0.0', '2.0.0-0-gabc1234', true],
  ['2.0.0+100', '2.0.0-x86_64', true],
  ['2.0.0+100', '2.0.0-alpine-3.18', true],
  ['2.0.0+50', '2.0.0-x64 (10)', false],
  ['2.0.0+50', '2.0.0-10-x64', false],
  ['2.0.0-x64+50', '2.0.0-x64', true],
  ['2.0.0-x64+50', '2.0.0-x64+10', false],
  ['2.0.0-x64+50', '2.0.0-arm7+60', true],
  ['2.0.0-jre11', '2.0.0-alpine3', true],
  ['2.0.0-test4', '2.0.0-test3-jre8', false],
])('for the minimum %s, %s is new enough: %s', (minimum, text, expected) =>
  expect(isAtLeast(v(minimum))(v(text))).toBe(expected),
)

test.each([...cases.updates, ['2.0.0-0', 'beta', ['2.0.0-beta1'], '2.0.0-beta1']])(
  '%s in the channel %s, from %j',
  (text, name, list, expected) => {
    const channel = name === null ? undefined : value(parseChannel(name))
    expect(findUpdate(v(text), channel)(versions(...list)).value?.original).toBe(expected)
  },
)

test.each([
  ...cases.inRange,
  ['^1.2', '1.9 (in development)', false],
  ['^1.2', '1.9 (????-??-??)', false],
  ['^1.2', '1.9 "Owl"', true],
  ['^1.2', '1.9.0-1', true],
  ['>=2.1', 'v2-4-gabc1234', false],
  ['>=4.1.Final', '4.1.0-ce', true],
  ['>=1.0.0-jre', '1.0.0-test1', false],
  ['=1.2.3-alpine', '1.2.3-slim', false],
  ['=1.8.0_292', '1.8.0_292+10', true],
  ['>=2.0.0+50', '2.0.0+10', false],
  ['>=2.0.0+50', '2.0.0', true],
  ['=2.0.0', '2.0.0+10', true],
])('%s accepts %s: %s', (range, text, expected) => expect(inRange(range, text)).toBe(expected))

test.each([
  ...cases.between,
  [['2.0.0', '2.0.0-ose'], '2.0.0-ose', null, ['2.0.0']],
  [['2.0.0', '2.0.0-beta1', '2.0.0-0'], '2.0.0-0', null, ['2.0.0', '2.0.0-beta1']],
  [['1.1.5+1', '1.1.5'], '1.1.5', null, ['1.1.5+1']],
  [['1.1.5+1', '1.1.5'], '1.1.5-4-gabc1234', null, ['1.1.5+1']],
  [['1.1.5+9', '1.1.5+7'], '1.1.5 (7)', null, ['1.1.5+9']],
])('in %j, an upgrade from %s to %s brings %j', (releases, after, upTo, expected) =>
  expect(between(releases, after, upTo)).toEqual(expected),
)

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const numbers = fc.constantFrom('1.9.0', '2.0.0', '2.0.0', '2.0.0')
const tag = fc.constantFrom('', '', '', '-beta1', '-rc1', '-post1')
const metadata = fc.constantFrom('', '', '+7', '+100')
const unknown = fc.constantFrom(
  ...['', '-0', '-1', ' (8)', ' "Owl"', '.Final', '-android', '-x64', '-x86_64', '-alpine3.18'],
  ...['-test1', '-ea', '-test2-jre8', ' (WIP)', '-4-gabc1234', '-a1b2c3d', '.v20230217'],
)

test('all three agree on whether a version has reached a release', () => {
  const answers = []
  fc.assert(
    fc.property(
      joined(numbers, tag, metadata),
      joined(numbers, tag, unknown, metadata),
      (release, text) => {
        const hasReached = isAtLeast(v(release))(v(text))
        answers.push(hasReached)
        expect({
          atLeast: inRange(`>=${release}`, text, { includePrerelease: true }),
          below: inRange(`<${release}`, text, { includePrerelease: true }),
          notesSince: between([release], text).length > 0,
          notesUpTo: between([release], '1.0', text).length > 0,
        }).toEqual({
          atLeast: hasReached,
          below: !hasReached,
          notesSince: !hasReached,
          notesUpTo: hasReached,
        })
      },
    ),
  )
  expect(new Set(answers)).toEqual(new Set([true, false]))
})
