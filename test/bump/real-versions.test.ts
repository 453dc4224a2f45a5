// Bumps of versions as projects write them.
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, v, value } from '../helpers.js'

const cases = JSON.parse(fixture('jobs.json'))

test.each(cases.bump)('bump %s of %s', (part, text, expected) =>
  expect(value(lib.bump(part)(v(text))).original).toBe(expected),
)

test.each(cases.bumpKeepingStyle)('bump %s of %s, in its style', (part, text, expected) =>
  expect(value(lib.bump(part, { keepStyle: true })(v(text))).original).toBe(expected),
)
