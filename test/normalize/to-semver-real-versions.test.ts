// Versions as projects write them, converted to SemVer.
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, v, value } from '../helpers.js'

const cases = JSON.parse(fixture('jobs.json'))

test.each([...cases.toSemver, [' =v1.0.0-rc1+5 ', '1.0.0-rc1+5']])(
  'toSemver %j',
  (text, expected) => expect(value(lib.toSemver(v(text)))).toBe(expected),
)
