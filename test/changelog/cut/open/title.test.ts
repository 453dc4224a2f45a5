// The title of a document is never its open entry.
import { describe, test } from 'vitest'
import { cuts, refuses } from '../cutting.js'
import { UNDATED } from '../texts.js'

describe('the entry', () => {
  test('is found beside a title that has the word too', () =>
    cuts(
      '',
      `# soon-auth\n## Soon\n- b\n${UNDATED}`,
      `# soon-auth\n## Soon\n\n## 1.1\n- b\n${UNDATED}`,
      {
        entry: 'soo',
      },
    ))

  test.each([
    [
      'a title on the level of the releases',
      '# next-auth\nText.\n# 1.0\n- a\n',
      'No single',
      { entry: 'next' },
    ],
    ['a title with a list', `# next-auth\n- Text\n${UNDATED}`, 'No single', { entry: 'next' }],
    [
      'a heading around the releases',
      '# Kit\n## Past\nText.\n### 1.0\n',
      'No single',
      { entry: 'past' },
    ],
    [
      'a title in plain text',
      'Past of Kit\n\nText.\n\n1.0 2020-01-15\n  - a\n',
      'No single',
      { entry: 'past' },
    ],
  ])('is never %s', refuses)

  test.each([['the title', '# Changelog\n# 1.1\n', 'Add one']])('is not %s', refuses)
})

describe('the test for a title leaves room for', () => {
  test.each([
    [
      'an entry on the top level',
      '# Soon\n- b\n# 1.0\n',
      '# Soon\n\n# 1.1\n- b\n# 1.0\n',
      { entry: 'soon' },
    ],
    [
      'an entry of running text',
      `## Soon\nText.\n${UNDATED}`,
      `## Soon\n\n## 1.1\nText.\n${UNDATED}`,
      { entry: 'soon' },
    ],
    [
      'the same below a title',
      `# Log\n## Soon\nText.\n${UNDATED}`,
      `# Log\n## Soon\n\n## 1.1\nText.\n${UNDATED}`,
      { entry: 'soon' },
    ],
    [
      'a shallow entry with changes',
      `# Log\n# Soon\n- b\n${UNDATED}`,
      `# Log\n# Soon\n\n## 1.1\n- b\n${UNDATED}`,
      { entry: 'soon' },
    ],
  ])('%s', cuts)
})
