// Tags, file names, images and banners as they are found in the wild.
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { fixture, v } from '../helpers.js'

const cases = JSON.parse(fixture('jobs.json'))

test.each(cases.extract)('extract %j', (text, expected) => {
  const found = lib.extract(text).right
  expect(found ? lib.format(found) : null).toBe(expected && lib.format(v(expected)))
})
