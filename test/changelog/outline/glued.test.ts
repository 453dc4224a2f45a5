// A heading that is glued to the end of another line gets a warning.
import { expect, test } from 'vitest'
import { warningsIn } from '../read.js'

test.each([
  ['## 2.0\n- a ([abc](/c))## [1.1.0](/t) (2024-02-01)\n', true],
  ['## 2.0\n- a. ### v1.1.0\n', true],
  ['# 2.0\n- a.# 1.1.0\n', true],
  ['## 2.0\n- a.# 1.1.0\n', false],
  ['# 2.0\n- Support C# 7.0\n', false],
  ['## 2.0\n- Reads `a ## 1.1.0`\n', false],
  ['## 2.0\n- Reads\\## 1.1.0\n', false],
  ['## 2.0\n- a.## 1.1 is the new way\n', false],
  ['## 2.0\n- a.## Python 3.10\n', false],
  ['## 2.0\n\n```\na.## 1.1.0\n```\n', false],
])('whether %j has a glued heading is %s', (text, isGlued) =>
  expect(warningsIn(text)).toEqual(isGlued ? ['UnreadRelease 2'] : []),
)
