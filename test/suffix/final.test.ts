// Which versions are finished releases.
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, v, versions } from '../helpers.js'

const minimums = JSON.parse(fixture('minimums.json'))
const cases = JSON.parse(fixture('jobs.json'))

test.each([
  ...cases.final,
  ...minimums.final,
  ['1.1 (2024-xx-xx)', false],
  ['1.1 Owl - TBD', false],
  ['1.1 "Pending Doom"', true],
  ['"2.0.0+5" , ', true],
  ['2.0.0+5,', true],
  ['"2.0.0-jre",', false],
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

test.each([...cases.latestStable, ...minimums.latestStable, [[], null]])(
  'latestStable of %j',
  (texts, expected) =>
    expect(lib.latestStable(versions(...texts)).value?.original ?? null).toBe(expected),
)
