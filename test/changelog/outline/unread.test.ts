// A line that looks like a release, and is not read as one, gets a warning.
import { expect, test } from 'vitest'
import { versionsIn, warningsIn } from '../read.js'

test.each([
  ['## 2.0\n- a\n\n3.0 (2024-01-01)\n- b\n## 1.0', 4],
  ['## 2.0\n```\n## 1.5 - 2024-01-01\n- a\n```\n## 1.0', 3],
  ['## 2.0\n\nChanges in 1.5:\n- a\n## 1.0', 3],
  ['2.0\n- a\n\n3.0 Odd one\n- b\n\n1.0\n- c', 4],
  ['## 2.0\n```\ncode\n\n## 1.5\n\n```\n## 1.0', 5],
  ['2.0\n===\n\n~~~~\n\n1.5 (2020-01-01)\n\n~~~~\n\n1.0\n===', 6],
  ['Release 2.0\n- a\n\n\tRelease 1.5\n\nRelease 1.0\n- b', 4],
])('%j has a release that is not read', (text, line) =>
  expect([versionsIn(text), warningsIn(text)]).toEqual([['2.0', '1.0'], [`UnreadRelease ${line}`]]),
)

test('a run of numbered lines before or after the list is reported', () =>
  expect(warningsIn('polkit 122\n\npolkit 121\n\n## 0.2\n## 0.1')).toEqual([
    'UnreadRelease 1',
    'UnreadRelease 3',
  ]))
