// What stands between two releases belongs to the notes of neither.
import { expect, test } from 'vitest'
import { textsOf } from '../read.js'
import { firstReleases } from '../tables.js'
import { releaseWith } from '../records/samples.js'

test.each([
  ['\n\n  * a  \n\n', '  * a'],
  ['- a\n\n[x]: /x\n<!-- more -->\n[y]: /y\n', '- a'],
  ['- a\n[x]: /x\n[y]: /y', '- a'],
  ['- a\n\n* * *\n<hr>\n<div id="x"></div>\n\n## 0.9', '- a'],
  ['- a\n\n.. _next:\n(next)=\n[[next]]\n[#next]\n\n## 0.9', '- a'],
  ['- a\n\n---\n\ntext', '- a\n\n---\n\ntext'],
  ['Fixes\n---\n\n## 0.9', 'Fixes\n---'],
  ['[source]\n----\n\n----\n\n## 0.9', '[source]\n----\n\n----'],
  ['- `a`_\n\n.. _a: /a\n\n## 0.9', '- `a`_\n\n.. _a: /a'],
  ['[x]: /x\n\n- a', '[x]: /x\n\n- a'],
  ['- a\n\n[x]: /x\n\n## 0.9', '- a\n\n[x]: /x'],
])('the notes of %j', (body, notes) => expect(releaseWith(body).notes).toBe(notes))

firstReleases([
  ['## 1.0\n[x]: /x\ntext -->', { notes: '[x]: /x\ntext -->' }],
  ['## 1.0\n[x]: /x\n<!-- a --> text', { notes: '[x]: /x\n<!-- a --> text' }],
  ['## 1.0\n- a\n\n.. _a: /a\n\n.. _b: /b\n\n', { notes: '- a' }],
])

test('an anchor right under the last item is no part of that change', () =>
  expect(textsOf(releaseWith('- a\n<a name="0.9"></a>\n## 0.9').changes)).toEqual(['a']))
