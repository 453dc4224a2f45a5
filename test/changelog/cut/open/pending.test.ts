// A release that has the version of the cut already may be its entry.
import { describe, expect, test } from 'vitest'
import { pendingIn } from '../../records/samples.js'
import { cuts, refusal, refuses, textAfter } from '../cutting.js'
import { above, NEW_HEADING, OLD } from '../texts.js'

describe('the entry', () => {
  test.each([
    '## 1.1.0 (2024-xx-yy)',
    '## 1.1.0 - 2024-MM-DD',
    '## 1.1.0 (June ??, 2024)',
    '## 1.1.0 (Month Day, Year)',
    '## 1.1.0 XXX XX XXXX',
    '## 1.1.0 / 20xx-xx-xx',
    '## 1.1.0 (...)',
    '## 1.1.0 - ???',
    '## 1.1.0 ()',
    '## 1.1.0 - <date>',
    '## 1.1.0, released on XX.XX.2024',
    '## 2024-xx-xx: Version 1.1.0',
    '## 1.1.0 (NEXT)',
    '## [1.1.0] unreleased',
    '## 1.1.0 (dev)',
    '## 1.1.0.dev',
    '## 1.1.0 wip',
    '## 1.1.0.dev0 (unreleased)',
    '## **1.1.0-SNAPSHOT** _(2024-05-05, TBD)_',
    '## 1.1.0\n\nUnreleased',
    '## 1.1.0\n\nReleased: TBD',
    '## 1.1.0\n\n_Release date: 2024-XX-XX_',
  ])('%j is pending, and is written like the releases', (heading) => {
    expect(pendingIn(above(heading))).toEqual([true, false])
    expect(textAfter(above(heading), 'minor')).toBe(above(NEW_HEADING))
  })

  test.each([
    [
      'a pending one, of a package that has no release yet',
      '## a 1.1 (TBD)\n- b\n## 1.0\n',
      '## a 1.1 (2024-03-02)\n- b\n## 1.0\n',
      { alwaysDate: true },
    ],
  ])('is %s', cuts)

  test.each([
    ['a yanked release', `## 1.1 [YANKED]\n- b\n${OLD}`, 'is already', { target: '1.1' }],
    ['a prerelease of a pending one', '## 1.1 - TBD\n- b\n', 'To release', { target: '1.1-b2' }],
    ['another pending one', '## 1.1-dev\n- b\n', 'To release "1.1-dev"', { target: '2.0' }],
    ['an undated one', `## 1.1\n- b\n${OLD}`, 'To release "1.1"', { target: '2.0' }],
  ])('is not %s', refuses)

  test.each([
    [
      '## 1.1.0-dev',
      '2.0.0',
      'To release "1.1.0-dev" on line 1, name the version "1.1.0", or name',
    ],
    ['## 1.1.0-dev', '1.1.0-post1', 'name it as the entry'],
    ['## 1.x.x', '2.0.0', '"1.x.x" on line 1 is not meant for "2.0.0"'],
  ])('%j is not taken for %s', (heading, target, words) =>
    expect(refusal(above(heading), target)).toMatchObject({
      message: expect.stringContaining(words),
      options: ['entry'],
    }),
  )
})
