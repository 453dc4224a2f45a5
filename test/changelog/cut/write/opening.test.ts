// The lines that open a release are its heading and any notes of the caller.
import { describe, expect, test } from 'vitest'
import { value } from '../../../helpers.js'
import { attempt, cuts, textAfter } from '../cutting.js'
import { above, NEW, NEW_HEADING, notes, OLD, SPACED } from '../texts.js'

test('a new heading has the level of the newest release, if that is no patch', () =>
  cuts('', '# Unreleased\n- b\n## 1.1\n# 1.0\n', '# Unreleased\n\n## 1.2\n- b\n## 1.1\n# 1.0\n'))

describe('the heading', () => {
  test.each([
    [
      'has a blank line below its date',
      '## 1.0\n5 May 2020\n',
      '## 1.1\n\n2 March 2024\n\n- new\n\n## 1.0\n5 May 2020\n',
      { notes },
    ],
    [
      'has no second blank line where the template was',
      `## 1.1 (TBD)\n- None\n\n${OLD}`,
      `${NEW}- new\n\n${OLD}`,
      { notes },
    ],
  ])('%s', cuts)
})

describe('notes', () => {
  const notes = '\ufeff\r\n- b\r\n\r\n'

  test.each([
    ['no entry', `# Log\n\n${SPACED}`, `# Log\n\n${above(NEW_HEADING)}`],
    [
      'an empty Unreleased',
      `## Unreleased\n\n### Added\n\n${SPACED}`,
      `## Unreleased\n\n### Added\n\n${above(NEW_HEADING)}`,
    ],
    ['an empty pending release', `## 1.1.0 (TBD)\n\n- TBD\n\n${SPACED}`, above(NEW_HEADING)],
    ['a file that grows down', '# 0.9\n# 1.0\n- a', '# 0.9\n# 1.0\n- a\n\n# 1.1\n- b'],
    [
      'anchors and links',
      '<a name="1.0"></a>\n## [1.0]\n- a\n\n[1.0]: /tag/1.0\n',
      '<a name="1.1"></a>\n## [1.1]\n- b\n\n<a name="1.0"></a>\n## [1.0]\n- a\n\n[1.1]: /tag/1.1\n[1.0]: /tag/1.0\n',
    ],
  ])('go into %s', (_, before, after) => expect(textAfter(before, 'minor', { notes })).toBe(after))

  test('may have the subheadings that a host generates', () => {
    const generated =
      "## What's Changed\n* b\n\n## New Contributors\n* c\n\n**Full Changelog**: /compare/1.0.0...1.1.0"
    const { changelog } = value(attempt(SPACED, { notes: generated }))
    expect(changelog.releases[0].notes).toBe(generated)
  })
})
