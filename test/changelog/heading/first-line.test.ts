// The line below a heading may give the date of its release, or say that it has none yet.
import { expect, test } from 'vitest'
import { firstReleases } from '../tables.js'
import { DAY, releaseOf } from './fields.js'

test.each([
  ['> 5 March 2024', DAY],
  ['_Released on 2024-03-05_', DAY],
  ['### 2024-03-05', DAY],
  ['Support ends 2024-03-05', undefined],
])('%j under the heading', (line, date) =>
  expect(releaseOf(`## 1.0\n\n${line}`).date.value).toBe(date),
)

firstReleases([
  ['## 1.0\n- 2024-03-05', { date: '2024-03-05' }],
  ['## 1.0\n- Released 2024-03-05 at last', { date: '2024-03-05' }],
  ['## 1.0\n- 2024-03-05: A fix', { date: undefined }],
  ['## 1.0 (2024-03-05)\nTBD', { pending: false }],
  [`## 1.0\nPending: ${'a '.repeat(40)}`, { pending: false }],
])
