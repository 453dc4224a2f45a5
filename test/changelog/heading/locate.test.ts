import { describe, expect, test } from 'vitest'
import { versionsIn, warningsIn } from '../read.js'
import { outlines } from '../tables.js'

describe('the version of a heading', () =>
  outlines([
    ['a tag may have its number apart', '## 1.0-beta 2', '1.0-beta 2'],
    ['emphasis ends it', '## **1.2**-Owl', '1.2'],
    ['a long sentence has none', '## 2.0\n## A b c d e f g h i 1.5\n- a\n## 1.0', '2.0 1.0'],
    ['a name and a wildcard make a series', '# Kit 2.x\n## 2.0\n# Kit 1.x\n## 1.0', '2.0 1.0'],
    ['a lone number after a name is part of it', '## Kit 2 1.5', '1.5'],
    ['unless a v announces it', '## Kit v5', 'v5'],
    ['or a word', '## Kit Version 5', '5'],
    ['or a phrase', '## Changes in 5', '5'],
    ['after a dotted date, a v announces one', '## 2024.03.05 v5', 'v5'],
    ['but a lone number is none', '## 2024.03.05 (5)', '2024.03.05'],
    ['nor is a number that runs on', '## 2024.03.05 - 3.12 support', '2024.03.05'],
    ['a second date is none', '## 2.0\n## 2024-03-05 - 06.03.2024\n## 1.0', '2.0 1.0 ?2'],
    [
      'dotted calendar versions may follow ordinary ones',
      '## 2024.03.05\n## 1.0',
      '2024.03.05 1.0',
    ],
    ['and precede them', '## 30.0\n## 2024.03.05', '30.0 2024.03.05'],
    [
      'a mention does not make dates ordinary',
      '## Release 2024-03-05\n### Python 3.12',
      '2024-03-05',
    ],
  ]))

test.each([
  '## Release (2025-02-07)',
  '## Released 2025-02-07',
  '## Release 2025-02-07',
  '## 07.02.2025',
])('%j has a date and no version', (heading) => {
  const text = `${heading}\n- b\n## 1.0\n- a`
  expect([versionsIn(text), warningsIn(text)]).toEqual([['1.0'], ['NoVersion 1']])
})
