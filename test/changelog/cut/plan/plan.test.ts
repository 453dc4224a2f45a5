// The plan decides whether Unreleased stays after a cut.
import { describe, expect, test } from 'vitest'
import { cuts, textAfter } from '../cutting.js'
import { above, NEW, NEW_HEADING, OLD, SPACED } from '../texts.js'

describe('keepUnreleased: false', () => {
  test.each([
    [
      'the template and the anchor',
      `<a name="next"></a>\n## Unreleased\n\n- b\n\n### Added\n\n${SPACED}`,
    ],
    [
      'an empty one above a pending release',
      `## Unreleased\n\n- None\n\n${above('## 1.1.0 (TBD)')}`,
    ],
  ])('removes %s', (_, text) =>
    expect(textAfter(text, 'minor', { keepUnreleased: false })).toBe(above(NEW_HEADING)),
  )

  test('keeps one that has changes', () =>
    expect(
      textAfter(above('## Unreleased', above('## 1.1.0 (TBD)')), 'minor', {
        keepUnreleased: false,
      }),
    ).toBe(above('## Unreleased', above(NEW_HEADING))))
})

describe('other text', () => {
  test('below a removed Unreleased stays', () =>
    cuts('', `## Unreleased\n## 1.1 (TBD)\n- b\n${OLD}`, `${NEW}- b\n${OLD}`, {
      keepUnreleased: false,
    }))
})

describe('a file', () => {
  test.each([
    [
      'has an empty Unreleased at its end',
      `${OLD}## 1.1 (TBD)\n- b\n## Unreleased\n\n`,
      `${OLD}${NEW}- b\n\n`,
      { keepUnreleased: false, target: '1.1' },
    ],
  ])('%s', cuts)
})
