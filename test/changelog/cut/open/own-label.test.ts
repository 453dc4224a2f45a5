// A release keeps the label of the entry whose heading it replaces.
import { describe, expect, test } from 'vitest'
import { cuts, textAfter } from '../cutting.js'
import { above, DASHED, NEW_HEADING, OLD, OPEN, SPACED, UNDATED } from '../texts.js'

test.each([
  ['## 1.1.0 - Fox (TBD)', SPACED, '## 1.1.0 - Fox (2024-03-02)'],
  ['## 1.1.0 (TBD): `Fox`', SPACED, `${NEW_HEADING}: \`Fox\``],
  ['## 1.1.0 (Fox, TBD)', SPACED, '## 1.1.0 (Fox) (2024-03-02)'],
  ['## 1.1.0 "Fox"', '## 1.0.0 "Owl" - 2020-01-15\n', '## 1.1.0 "Fox" - 2024-03-02'],
  ['## 1.1.0-dev - Fox ##', '## 1.0.0 - Owl ##\n', '## 1.1.0 - Fox ##'],
  ['## [1.1.0](/t/1.1.0) (TBD)', '## 1.0.0\n', '## [1.1.0](/t/1.1.0)'],
  ['### 1.1.0 (TBD)', SPACED, `#${NEW_HEADING}`],
  ['## TBD, version 1.1.0', '## 2020-01-15, version 1.0.0\n', '## 2024-03-02, version 1.1.0'],
  ['## Kit 1.1.0 (TBD)', SPACED, '## Kit 1.1.0 (2024-03-02)'],
  ['## 1.1.0 (head/unreleased) ##', '', `${NEW_HEADING} ##`],
  [
    '<a name="1.1.0"></a>\n## 1.1.0 (TBD)',
    `<a name="1.0.0"></a>\n${SPACED}`,
    `<a name="1.1.0"></a>\n${NEW_HEADING}`,
  ],
])('%j keeps what is its own', (heading, old, expected) =>
  expect(textAfter(above(heading, old), '1.1.0')).toBe(above(expected, old)),
)

describe('the heading', () => {
  test.each([
    [
      'has its label behind the date, as the model has',
      `## 1.1-dev - Fox\n- b\n## 1.0 (2020-01-15) - Owl\n`,
      `## 1.1 (2024-03-02) - Fox\n- b\n## 1.0 (2020-01-15) - Owl\n`,
    ],
    [
      'takes no link to the changes for a label',
      '## 1.1 (TBD) ([diff](/compare/1.0...HEAD))\n- b\n## 1.0 ([diff](/compare/0.9...1.0))\n',
      '## 1.1 ([diff](/compare/1.0...1.1))\n- b\n## 1.0 ([diff](/compare/0.9...1.0))\n',
    ],
  ])('%s', cuts)
})

describe('a file', () => {
  test.each([
    [
      'has the label before the version',
      `## Fox: 1.1 (TBD)\n- b\n${OLD}`,
      `## Fox: 1.1 (2024-03-02)\n- b\n${OLD}`,
    ],
  ])('%s', cuts)
})

describe('the name of the entry', () => {
  test.each([
    [
      'a word that is a whole part',
      '## 1.1 - Draft - Save drafts (TBD)',
      '## 1.1 - Save drafts',
      'draft',
    ],
    [
      'nothing, for a word within a part',
      '## 1.1 - Draft mode (TBD)',
      '## 1.1 - Draft mode',
      'draft',
    ],
  ])('takes from a label %s', (_, heading, expected, entry) =>
    cuts(_, `${heading}\n- b\n${UNDATED}`, `${expected}\n- b\n${UNDATED}`, { entry }),
  )
})

describe('a release without a date', () => {
  const target = '1.1'

  test.each([
    [
      'as the refusal says, with its label',
      `${OPEN}## 1.1 (March 2024)\n- c\n${DASHED}`,
      `${OPEN}## 1.1 - 2024-03-02 (March 2024)\n- c\n${DASHED}`,
      { target, entry: target },
    ],
    [
      'without the label that the caller names',
      `## 1.1 (March 2024)\n- c\n${DASHED}`,
      `## 1.1 - 2024-03-02\n- c\n${DASHED}`,
      { target, entry: 'March 2024' },
    ],
  ])('is cut %s', cuts)
})
