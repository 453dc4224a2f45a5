// Each row fails without one of the rules of thumb that give a heading its role.
import { describe, expect, test } from 'vitest'
import { read } from '../read.js'
import { outlines, releaseLists } from '../tables.js'
import { above, SPACED } from '../cut/texts.js'

describe('the role of a heading', () =>
  outlines([
    [
      'a section may have a remark',
      '## 2.0\n## Fixes (all)\n## Notes: bug fixes\n## Kit: fixes\n## 1.0',
      '2.0 1.0',
    ],
    ['a topic is no release, whatever introduces it', '## Changes in 3.12 support\n## 2.0', '2.0'],
    ['nor is a package that runs on', '## 2.0\n### kit@1.5 is needed\n## 1.0', '2.0 1.0'],
    [
      'a label may have the word of a topic',
      '## 2.0\n### 1.5.0 - Support more\n## 1.0',
      '2.0 1.5.0 1.0',
    ],
    ['a title with a version is no release', '# Kit 3.1\n## 2.0', '2.0'],
    ['unless it has a list', '# Kit 3.1\n- a\n## 2.0', '3.1 2.0'],
    ['or the level of the releases', '## Kit 3.1\n## 2.0', '3.1 2.0'],
    ['a series has no list', '## 2.0\n- a\n### 2.0.1', '2.0 2.0.1'],
    ['no suffix', '## 2.0-rc1\n### 2.0.1', '2.0-rc1 2.0.1'],
    ['and no date', '## 2.0 (2024-03-05)\n### 2.0.1', '2.0 2.0.1'],
    ['a series may have one number', '## v2\n### 2.1.0', '2.1.0'],
    ['a topic below makes no series', '## 2.0\n### 2.0.1 migration guide', '2.0'],
    ['a deeper single number follows its like', '## v9\n- a\n### v8\n### 7', 'v9 v8'],
    ['a deeper version with a v may run on', '## 2.0\n- a\n### v1.9 Tweaks', '2.0 v1.9'],
    [
      'a known name with a topic is no release',
      '## Kit 2.0\n## Kit 1.5 support\n- a\n## Kit 1.0',
      '2.0 1.0',
    ],
    ['a numbered step is no release', '## 2.0\n## 1 Install it\n- a\n## 1.0', '2.0 1.0'],
    ['a name that runs on needs a date', '## Kit 2.0 Owl (2024-03-05)\n## Lib 1.0 Elk', '2.0'],
    ['Next is Unreleased only at the top', '## 2.0\n## Next\n- a\n## 1.0', '2.0 1.0'],
    ['a deeper Unreleased is still one', '## 2.0\n### Unreleased', 'U 2.0'],
    ['Upcoming is one on the level of the list', '## 2.0\n## Upcoming', 'U 2.0'],
    ['a deeper heading leaves the list open', '## 2.0\n### Odd\n### Python 3.10', '2.0'],
    ['so does a section', '## 2.0\n## Fixes\n### Kit 3.10\n## Kit 1.0', '2.0 1.0'],
    ['a dated title is no lost release', '# News of 2024-03-05\n## About\n## 2.0', '2.0'],
    ['what follows the list need not be a release', '## 2.0\n# Credits\n## Authors', '2.0'],
    ['a stray heading may have subheadings', '## 2.0\n## Odd\n### More\n## 1.0', '2.0 1.0'],
    ['but not only the next release', '## 2.0\n## Plugin\n### 1.0', '2.0 ?3'],
    ['a high heading that reads as a change is one', '### 2.0\n## Fix it\n- a\n### 1.0', '2.0 1.0'],
    ['but not with no list', '### 2.0\n## Fix it\ntext\n### 1.0', '2.0 ?4'],
    ['nor with another name', '### 2.0\n## Plugin\n- a\n### 1.0', '2.0 ?4'],
    [
      'a list that starts anew is another one',
      '## 3.0\n## 2.0\n## Plugin\ntext\n## 5.0',
      '3.0 2.0 ?5',
    ],
    [
      'a topic among the releases is no reason to warn',
      '## Kit 2.0\n## Kit 1.0\n## Kit 0.5 support',
      '2.0 1.0',
    ],
  ]))

describe('a heading with a single number', () =>
  releaseLists([
    ['## 2024.1\n## 2023.1\n## 2025\n', '2024.1 2023.1'],
    ['## 0.1\n## 0.2\n## 2023\nArchive.\n', '0.1 0.2'],
    ['## 0.1\n## 0.2\n## 2023\n- a\n', '0.1 0.2 2023'],
    ['## 0.2\n## 2023\n- a\n## 0.1\n', '0.2 0.1'],
    ['## 0.2\n## 0.1\n## 2023 (2023-01-05)\n', '0.2 0.1 2023'],
    ['## 0.2\n## 0.1\n## Version 2023\n', '0.2 0.1 2023'],
    ['## 9.1\n## 9.0\n## 8\n', '9.1 9.0 8'],
  ]))

test.each([
  ['a short version', above('## 1.x')],
  ['no changes', `## 1.0.x\n\nThese get fixes.\n\n${SPACED}`],
  ['a higher level', above('# 1.x.x')],
  ['a mention', above('## Upgrading to 1.x.x')],
])('a heading with blanks and %s is no entry', (_, text) =>
  expect(read(text).unreleased._tag).toBe('None'),
)
