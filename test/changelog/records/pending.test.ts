import { expect, test } from 'vitest'
import { fixture } from '../../helpers.js'
import { above } from '../cut/texts.js'
import { pendingIn } from './samples.js'

test.each(JSON.parse(fixture('open-entries.json')).reading)('$about', ({ input, pending }) =>
  expect(pendingIn(input)).toEqual(pending),
)

test.each(['- X', '- Mac OS X', '- Fix run()', '- Day', '- And so on ...', '(2024)', '- Wait?'])(
  '%j is a label, and no blank',
  (label) => expect(pendingIn(above(`## 1.1.0 ${label}`))).toEqual([false, false]),
)

test.each([
  ['## 1.1\n## 1.0 (???)\n## 0.9-dev', [false, false, false]],
  ['## 0.8-dev\n## 1.0\n## 1.1-dev', [false, false, true]],
  ['## Unreleased\n## 1.1-dev\n## 1.0', [false, false]],
])('in %j, only the topmost entry is pending by its shape', (text, expected) =>
  expect(pendingIn(text)).toEqual(expected),
)
