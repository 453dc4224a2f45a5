import { expect, test } from 'vitest'
import { isEmpty } from '../../../src/changelog/records/emptiness.js'
import { read } from '../read.js'

test.each([
  ['Released 2024-03-05', true],
  ['Unreleased', true],
  ['Released 2024-03-05\n\nText', false],
  ['- 🚀', false],
])('%j is empty: %s', (body, expected) =>
  expect(isEmpty(read(`## 1.0\n${body}`).releases[0])).toBe(expected),
)
