import { describe, expect, test } from 'vitest'
import { cut, cuts, textAfter } from '../../cutting.js'
import { above, FRESH, notes, OPEN } from '../../texts.js'

test.each([
  [
    'an inline link of Unreleased',
    '## [Unreleased](/compare/1.1...HEAD)\n- b\n## [1.1](/t)',
    '## [Unreleased](/compare/1.2...HEAD)\n\n## [1.2](/compare/1.1...1.2)\n- b\n## [1.1](/t)',
  ],
  [
    'a label of its own, and no title',
    '## [Unreleased][next]\n- b\n## [1.1][one]\n\n[next]: /compare/1.1...HEAD "Next"\n[one]: </t/1.1> "Owl"',
    '## [Unreleased][next]\n\n## [1.2][1.2]\n- b\n## [1.1][one]\n\n[next]: /compare/1.2...HEAD "Next"\n[1.2]: </compare/1.1...1.2>\n[one]: </t/1.1> "Owl"',
  ],
  [
    'a definition within each release',
    '## Unreleased\n- b\n\n## [1.1]\n- a\n\n[1.1]: /t/1.1\n\n## 1.0',
    '## Unreleased\n\n## [1.2]\n- b\n\n[1.2]: /t/1.2\n\n## [1.1]\n- a\n\n[1.1]: /t/1.1\n\n## 1.0',
  ],
  [
    'a definition that is there already, and not one in code',
    '## Unreleased\n- b\n```\n[1.1]: /code\n```\n## [1.1]\n\n[1.2]: /mine\n[1.1]: /t/1.1',
    '## Unreleased\n\n## [1.2]\n- b\n```\n[1.1]: /code\n```\n## [1.1]\n\n[1.2]: /mine\n[1.1]: /t/1.1',
  ],
  [
    "reStructuredText's targets",
    'Unreleased\n----------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /t/1.1\n',
    'Unreleased\n----------\n\n`1.2`_\n------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.2: /t/1.2\n.. _1.1: /t/1.1\n',
  ],
  [
    'no reference that has no target',
    'Unreleased\n----------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /7\n',
    'Unreleased\n----------\n\n1.2\n---\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /7\n',
  ],
  [
    'definitions from the oldest on',
    '## [1.0]\n## [1.1]\n## Unreleased\n- b\n\n[1.0]: /t/1.0\n[1.1]: /t/1.1',
    '## [1.0]\n## [1.1]\n## [1.2]\n- b\n\n## Unreleased\n\n[1.0]: /t/1.0\n[1.1]: /t/1.1\n[1.2]: /t/1.2',
  ],
  [
    'a first release',
    '## [Unreleased]\n- b\n\n[Unreleased]: /compare/v0.0.0...HEAD',
    '## [Unreleased]\n\n## [0.1.0] - 2024-03-02\n- b\n\n[Unreleased]: /compare/v0.1.0...HEAD\n[0.1.0]: /compare/v0.0.0...v0.1.0',
  ],
  [
    'a pending release with no link yet',
    '## [Unreleased](/compare/1.1...HEAD)\n## [1.2] - TBD\n- b\n## [1.1]\n\n[1.1]: /compare/1.0...1.1',
    '## [Unreleased](/compare/1.2...HEAD)\n## [1.2]\n- b\n## [1.1]\n\n[1.2]: /compare/1.1...1.2\n[1.1]: /compare/1.0...1.1',
  ],
  [
    'a pending release whose link is ready',
    '## [1.2](/t/1.2) - TBD, [#7](/7)\n- b\n## [1.1](/compare/1.0...1.1) - 2020-01-01',
    '## [1.2](/t/1.2) - 2024-03-02, [#7](/7)\n- b\n## [1.1](/compare/1.0...1.1) - 2020-01-01',
  ],
  [
    'a pending release that links to a branch',
    '## [1.2](/tree/main) - TBD\n- b\n## [1.1](/t/1.1)',
    '## [1.2](/t/1.2)\n- b\n## [1.1](/t/1.1)',
  ],
])('writes %s', (_, before, after) => expect(cut(before).text).toBe(after))

describe('the links', () => {
  test.each([
    [
      'of a first release are finished in its heading',
      '## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n',
      '## [1.1](/compare/v1.0...v1.1) (2024-03-02)\n- b\n',
      { target: '1.1' },
    ],
    [
      'of a first release are finished in its definition',
      '## [1.1] (TBD)\n- b\n\n[1.1]: /compare/v1.0...HEAD\n',
      '## [1.1] (2024-03-02)\n- b\n\n[1.1]: /compare/v1.0...v1.1\n',
      { target: '1.1' },
    ],
    [
      'beside the version stay',
      '## 1.1 (TBD) [Owl](/owl)\n- b\n',
      '## 1.1 (2024-03-02) [Owl](/owl)\n- b\n',
      { target: '1.1' },
    ],
    [
      'have no label twice',
      '## [1.x.x]\n- b\n## [1.0]\n\n[1.1]: /own\n[1.x.x]: /compare/1.0...HEAD\n',
      '## [1.1]\n- b\n## [1.0]\n\n[1.1]: /own\n[1.x.x]: /compare/1.0...1.1\n',
    ],
    [
      'are defined below the notes',
      `${FRESH}## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [0.9]\n`,
      `${FRESH}## [1.1]\n- new\n\n[1.1]: /t/1.1\n\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [0.9]\n`,
      { notes },
    ],
    [
      'are defined above a heading that moves down',
      `## [0.9]\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## Unreleased\n`,
      `## [0.9]\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [1.1]\n- new\n\n[1.1]: /t/1.1\n\n## Unreleased\n`,
      { notes },
    ],
    [
      'keep their brackets where none is known',
      `${OPEN}## [1.0]\n\n[1.0]: /milestone/7\n`,
      `${FRESH}## [1.1]\n- b\n## [1.0]\n\n[1.0]: /milestone/7\n`,
    ],
    [
      'lose their brackets and their label where none is known',
      `${OPEN}## [1.0][one]\n\n[one]: /t\n`,
      `${FRESH}## 1.1\n- b\n## [1.0][one]\n\n[one]: /t\n`,
    ],
  ])('%s', cuts)
})

describe('a file', () => {
  test.each([
    [
      'has a link beside the version of its first release',
      '## 1.1 (TBD) [Owl](/compare/1.0...HEAD)\n- b\n',
      '## 1.1 (2024-03-02) [Owl](/compare/1.0...HEAD)\n- b\n',
      { target: '1.1' },
    ],
  ])('%s', cuts)
})

test('a development version is cut as a prerelease, and its link is renamed', () => {
  const old = '## [1.0]\n\n[1.1-dev]: /compare/v1.0...main\n[1.0]: /compare/v0.9...v1.0\n'
  expect(textAfter(above('## [1.1-dev]', old), '1.1-rc1')).toBe(
    above('## [1.1-rc1]', old.replace('-dev', '-rc1').replace('main', 'v1.1-rc1')),
  )
})

test.each([true, false])(
  'the link of a blank version becomes that of the release, with keepUnreleased %s',
  (keepUnreleased) => {
    const old = '## [1.0.0]\n\n[1.x.x]: /compare/1.0.0...HEAD\n[1.0.0]: /compare/0.9.0...1.0.0\n'
    expect(textAfter(above('## [1.x.x]', old), 'minor', { keepUnreleased })).toBe(
      above('## [1.1.0]', old.replace('1.x.x', '1.1.0').replace('HEAD', '1.1.0')),
    )
  },
)
