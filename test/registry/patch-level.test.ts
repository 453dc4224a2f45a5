// The registry for projects whose letters follow their release.
import { expect, test } from 'vitest'
import { RegistryFromJson } from '../../src/codec/index.js'
import * as lib from '../../src/index.js'
import { fixture, isDeepFrozen, originals, v, value } from '../helpers.js'

const cases = JSON.parse(fixture('jobs.json'))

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
