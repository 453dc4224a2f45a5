// A cut is refused if another release has its version, or if it might follow the wrong release.
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../../../../src/changelog/index.js'
import { value } from '../../../../helpers.js'
import { cuts, refusal, refuses, writesHeading } from '../../cutting.js'
import { above, DASHED, FRESH, NEW, notes, OLD, OPEN, SPACED, UNDATED } from '../../texts.js'

test.each([
  ['## 1.1.0 (TBD)', {}],
  ['## Soon', { entry: 'soon' }],
  ['## 2.0.0 (TBD)', { entry: '2.0' }],
])('%s is not cut beside another pending entry of the same version', (heading, options) =>
  expect(refusal(above(heading, above('## 1.1.0 (TBD)')), '1.1.0', options).message).toBe(
    'The entries on lines 1 and 5 would both be "1.1.0". Merge them into one.',
  ),
)

test('a warning counts by its whole line, and not by the start that its message shows', () => {
  const line = `#### ${'*'.repeat(53)} 0.8.0 - 2019-01-15`
  const text = ['## Unreleased', '- b', SPACED, '```', '', line, '```'].join('\n')
  expect(refusal(text, '0.8.0').message).toContain('Because of line 9')
})

test.each([
  [
    'a file that is joined within a line',
    `## Unreleased\n- b\ufeff## 1.1\n- c\n${DASHED}`,
    'line 2',
  ],
])('%s is refused', refuses)

describe('a file', () => {
  test.each([
    [
      'grows down, with an unread release at its end',
      '# 0.9\n# 1.0\n\n```\n# 1.0.1\n',
      'Because of line',
      { notes },
    ],
  ])('that %s is refused', refuses)

  test.each([['has the heading in a comment', `${OLD}\n<!--\n## 1.1\n-->\n`, NEW]])(
    '%s',
    writesHeading,
  )
})

describe('other text', () => {
  test.each([
    ['code with another version', '```\n## 3.0\n```\n'],
    ['code with a heading of another level', '```\n# 1.1\n```\n'],
  ])('%s is no objection', (_, code) =>
    cuts(_, `${OPEN}${OLD}\n${code}`, `${FRESH}${NEW}- b\n${OLD}\n${code}`),
  )
})

describe('a cut', () => {
  test('goes ahead where the doubtful line is far from the latest release', () => {
    const text = 'r9\n\nr8\n\n## Unreleased\n- b\n## 2.0\n## 1.0\n\nb9\n\nb8'
    expect(value(cutRelease('minor', '2024-03-02')(text)).changelog.warnings).toHaveLength(4)
  })
})

describe('the objection to a stale entry leaves room for', () => {
  test.each([
    [
      'a pending backport that stands low',
      `## 2.0\n${UNDATED}## 1.0.1 TBD\n- b\n## 0.9\n## 0.8\n`,
      `## 2.0\n${UNDATED}## 1.0.1\n- b\n## 0.9\n## 0.8\n`,
      { target: '1.0.1' },
    ],
    [
      "a backport's own Unreleased",
      `## 2.0\n## Unreleased\n- b\n${UNDATED}`,
      `## 2.0\n## Unreleased\n\n## 1.0.1\n- b\n${UNDATED}`,
      { target: '1.0.1' },
    ],
    [
      'a release below that of another package',
      '## a@1.0\n## b@1.1 TBD\n- b\n## b@1.0\n',
      '## a@1.0\n## b@1.1\n- b\n## b@1.0\n',
      { package: 'b' },
    ],
    [
      'a release below a pending one',
      `## 1.0.5 TBD\n## 1.1 TBD\n- b\n${UNDATED}`,
      `## 1.0.5 TBD\n## 1.1\n- b\n${UNDATED}`,
    ],
  ])('%s', cuts)
})
