// Each row shows all the edits of one cut together.
import { expect, test } from 'vitest'
import { cut } from '../cutting.js'

test.each([
  [
    'moves the compare links on',
    '## [Unreleased]\n- b\n## [1.2.0]\n- a\n\n[unreleased]: /compare/v1.2.0...HEAD\n[1.2.0]: /t',
    '## [Unreleased]\n\n## [1.3.0]\n- b\n## [1.2.0]\n- a\n\n[unreleased]: /compare/v1.3.0...HEAD\n[1.3.0]: /compare/v1.2.0...v1.3.0\n[1.2.0]: /t',
  ],
  [
    'takes the link of the last release where Unreleased compares branches',
    '## Unreleased\n- b\n## [1.2]\n- a\n\n[unreleased]: /compare/main...dev\n[1.2]: /tag/v1.2',
    '## Unreleased\n\n## [1.3]\n- b\n## [1.2]\n- a\n\n[unreleased]: /compare/main...dev\n[1.3]: /tag/v1.3\n[1.2]: /tag/v1.2',
  ],
  [
    'dates a pending release',
    '## [1.3] - Unreleased\n- b\n## [1.2] - 5 May 2020\n- a\n\n[1.3]: /compare/1.2...main\n',
    '## [1.3] - 2 March 2024\n- b\n## [1.2] - 5 May 2020\n- a\n\n[1.3]: /compare/1.2...1.3\n',
  ],
  [
    'renames the link of an Unreleased that loses its version',
    '## [Unreleased: 1.3]\n- b\n## 1.2\n\n[Unreleased: 1.3]: /compare/1.2...HEAD',
    '## [Unreleased]\n\n## 1.3\n- b\n## 1.2\n\n[Unreleased]: /compare/1.3...HEAD',
  ],
  [
    'takes the word before a stale version too',
    '## Unreleased, version 1.3\n- b\n## 1.2',
    '## Unreleased\n\n## 1.3\n- b\n## 1.2',
  ],
  [
    'keeps a version that is still to come',
    '## Unreleased (2.0)\n- b\n## 1.2',
    '## Unreleased (2.0)\n\n## 1.3\n- b\n## 1.2',
  ],
  [
    'starts a first release',
    '\ufeff## Unreleased (0.1)\r\n- a',
    '\ufeff## Unreleased\r\n\r\n## 0.1.0 - 2024-03-02\r\n- a',
  ],
  [
    'underlines a first release as Unreleased is',
    'Unreleased\n~~~~~~~~~~\n\n- a',
    'Unreleased\n~~~~~~~~~~\n\n0.1.0 - 2024-03-02\n~~~~~~~~~~~~~~~~~~\n\n- a',
  ],
  [
    'learns the padding and the length of a month from older dates',
    '## Unreleased\n- c\n## 1.2 (May 15, 2020)\n- b\n## 1.1 (Jan 05, 2020)',
    '## Unreleased\n\n## 1.3 (Mar 02, 2024)\n- c\n## 1.2 (May 15, 2020)\n- b\n## 1.1 (Jan 05, 2020)',
  ],
  [
    'writes the month first where the other dates show that order',
    '## Unreleased\n- c\n## 1.2 (1/15/2020)\n- b\n## 1.1 (1/14/2020)',
    '## Unreleased\n\n## 1.3 (3/2/2024)\n- c\n## 1.2 (1/15/2020)\n- b\n## 1.1 (1/14/2020)',
  ],
  [
    'keeps an order from the oldest',
    '# 1.1\n- a\n# 1.2\n- b\n# Unreleased\n- c',
    '# 1.1\n- a\n# 1.2\n- b\n# 1.3\n- c\n\n# Unreleased',
  ],
])('%s', (_, before, after) => expect(cut(before).text).toBe(after))
