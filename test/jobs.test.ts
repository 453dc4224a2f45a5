// The everyday jobs, on tags, file names, images and banners as they are found in the wild.
import { expect, test } from 'vitest'
import { RegistryFromJson } from '../src/codec/index.js'
import * as lib from '../src/index.js'
import { fixture, isDeepFrozen, originals, v, value, versions } from './helpers.js'

const cases = JSON.parse(fixture('jobs.json'))

test.each(cases.extract)('extract %j', (text, expected) => {
  const found = lib.extract(text).right
  expect(found ? lib.format(found) : null).toBe(expected && lib.format(v(expected)))
})

test.each([
  ...cases.final,
  ['1.0-GA "Owl"', true],
  ['1.0 - Owl', true],
  ['1.0.post1 Owl', true],
  ['1.0-rtm-LTS', true],
  ['1.0-ea Owl', false],
  [' 1.0-1', false],
  ['2.0.Final-redhat-1', false],
  ['1.0-finalist', false],
  ['1.0 (release_candidate)', false],
])('isFinal %j is %s', (text, expected) => expect(lib.isFinal(v(text))).toBe(expected))

test.each([...cases.latestStable, [[], null]])('latestStable of %j', (texts, expected) =>
  expect(lib.latestStable(versions(...texts)).value?.original ?? null).toBe(expected),
)

test.each(cases.bump)('bump %s of %s', (part, text, expected) =>
  expect(value(lib.bump(part)(v(text))).original).toBe(expected),
)

test.each(cases.bumpKeepingStyle)('bump %s of %s, in its style', (part, text, expected) =>
  expect(value(lib.bump(part, { keepStyle: true })(v(text))).original).toBe(expected),
)

test.each([...cases.toSemver, [' =v1.0.0-rc1+5 ', '1.0.0-rc1+5']])(
  'toSemver %j',
  (text, expected) => expect(value(lib.toSemver(v(text)))).toBe(expected),
)

test.each(cases.patchLevel.map((list) => [list]))('patch levels %j', (list) => {
  const read = list.toReversed().map((text) => v(text, lib.patchLevelRegistry))
  expect(originals(lib.sort(read))).toEqual(list)
})

test('patchLevelRegistry keeps its weights, and JSON can extend it', () => {
  const { patchLevelRegistry: registry } = lib
  const weightOf = (word) => v(`1-${word}`, registry).tags[0].weight
  expect('alpha cr pre sp patch hotfix a b p z'.split(' ').map(weightOf)).toEqual([
    6, 2, 3, -1, -1, -2, -1, -2, -16, -26,
  ])
  expect(isDeepFrozen(registry)).toBe(true)
  expect(value(RegistryFromJson.decode({ extends: 'patch-level' }))).toEqual(registry)
  expect(value(RegistryFromJson.decode(RegistryFromJson.encode(registry)))).toEqual(registry)
})
