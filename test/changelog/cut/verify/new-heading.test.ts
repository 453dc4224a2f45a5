// A new heading names no version that never existed.
import { expect, test } from 'vitest'
import { patchLevelRegistry } from '../../../../src/index.js'
import { value } from '../../../helpers.js'
import { attempt } from '../cutting.js'

test.each([
  ['3.7b', '3.7c', { registry: patchLevelRegistry }],
  ['3.7-jre', '3.7.1', {}],
  ['3.7+5', '3.7.1+6', {}],
])('the heading after one from %s to %s starts at the latter', (from, to, options) => {
  const text = `## Changes from ${from} to ${to}\n\n* Two\n`
  const cut = value(attempt(text, { target: '3.8', notes: '* Three', ...options }))
  expect(cut.text.split('\n')[0]).toBe(`## Changes from ${to} to 3.8`)
})
