// In plain text, the caller may name a line that the reader has not taken for a heading.
import { describe, expect, test } from 'vitest'
import { refuses, textAfter } from '../cutting.js'
import { OLD, UNKNOWN } from '../texts.js'

describe('the entry', () => {
  const PLAIN = '1.0 2020-01-15\n  - a\n\n0.9 2019-01-15\n  - z\n'

  test('names a line of a plain-text file', () => {
    const old = '1.0 2020-01-15\n  - a\n\n0.9 2019-01-15\n  - z\n'
    expect(textAfter(`Bientôt\n  - b\n\n${old}`, 'minor', { entry: 'bient' })).toBe(
      `Bientôt\n\n1.1 2024-03-02\n  - b\n\n${old}`,
    )
  })

  test.each([
    ['in a comment', `<!--\n\nSoon\n-->\n\n${PLAIN}`],
    ['below a release', `${PLAIN}\nSoon\n  - b\n`],
    ['that is indented', `Log\n\n  Soon\n  - b\n\n${PLAIN}`],
    ['within a paragraph', `Log\nSoon\n  - b\n\n${PLAIN}`],
    ['that is an item', `- Soon\n  - b\n\n${PLAIN}`],
    ['that comes twice', `Soon\n  - b\n\nSoon\n  - c\n\n${PLAIN}`],
    ['with other words', `Later\n  - b\n\n${PLAIN}`],
    ['that is a subheading', `Unreleased\n\n### Soon\n  - b\n\n${PLAIN}`],
    ['in a file with marked headings', `Soon\n- b\n\n${OLD}`],
  ])('is no loose line %s', (_, text) => refuses(_, text, UNKNOWN, { entry: 'soon' }))
})
