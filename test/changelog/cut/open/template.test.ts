// The template is what waits in an entry for changes to come, and is no part of the release.
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../../../src/changelog/index.js'
import { error } from '../../../helpers.js'
import { cut, cuts, DAY, textAfter } from '../cutting.js'
import { FRESH, NEW, OLD, UNDATED } from '../texts.js'

const EARLIER = '## 1.0\n\n- old\n'

test.each([
  [
    'empty subheadings',
    '### Added\n\n### Fixed\n\n- a\n\n### Security',
    '### Added\n\n### Security',
    '### Fixed\n\n- a',
  ],
  [
    'placeholders',
    '### Added\n\n*None.*\n\n### Fixed\n\n- a',
    '### Added\n\n*None.*',
    '### Fixed\n\n- a',
  ],
  ['a name of two words', '### Fixed bugs\n\n### New\n\n- a', '### Fixed bugs', '### New\n\n- a'],
  ['the place of the date', 'Released YYYY-MM-DD.\n\n- a', 'Released YYYY-MM-DD.', '- a'],
  ['an empty item', '### Added\n\n-\n\n### Fixed\n\n- a', '### Added\n\n-', '### Fixed\n\n- a'],
  [
    'an invitation below notes',
    '### Fixed\n\n* a\n* Your contribution here.',
    '### Fixed\n\n* Your contribution here.',
    '### Fixed\n\n* a',
  ],
  [
    'an invitation above notes',
    '* Your contribution here.\n* a',
    '* Your contribution here.',
    '* a',
  ],
  [
    'a comment of several lines',
    '<!--\nAdd yours.\n\n- Example\n-->\n\n- a',
    '<!--\nAdd yours.\n\n- Example\n-->',
    '- a',
  ],
  [
    'nested subheadings',
    '### Core\n\n#### Added\n\n- a\n\n#### Fixed\n\n### Site\n\n#### Added',
    '### Core\n\n#### Fixed\n\n### Site\n\n#### Added',
    '### Core\n\n#### Added\n\n- a',
  ],
  [
    'a long name with an instruction',
    '### Changes to the public API\n<!-- here -->\n\n### Fixed\n- a',
    '### Changes to the public API\n<!-- here -->',
    '### Fixed\n- a',
  ],
])('the template keeps %s', (_, body, template, notes) =>
  expect(textAfter(`## Unreleased\n\n${body}\n\n${EARLIER}`)).toBe(
    `## Unreleased\n\n${template}\n\n## 1.1\n\n${notes}\n\n${EARLIER}`,
  ),
)

test.each([
  ['a change that is a subheading', '### Stop the crash on start\n\n### Fixed\n\n- a'],
  ['a short change that is a subheading', '### Drop legacy tests\n\n### Fixed\n\n- a'],
  ['a name in quotes', '### Removed\n\n- "None"'],
  ['one word among changes', '- placeholder\n- a'],
  ['a comment within an item', '- a\n  <!-- ticket 7 -->\n- b'],
  ['a comment in code', '- a\n\n```\n<!-- b -->\n```'],
  ['a comment for a linter', '<!-- markdownlint-disable-next-line -->\n- a'],
  ['the answer to a caption', '- a\n\nBreaking changes:\n\n- None'],
  ['the first line of a paragraph', 'Nothing new\nis needed to upgrade.'],
  ['a rule', '- a\n\n---\n\n- b'],
])('the release keeps %s', (_, body) =>
  expect(textAfter(`## Unreleased\n\n${body}\n\n${EARLIER}`)).toBe(
    `## Unreleased\n\n## 1.1\n\n${body}\n\n${EARLIER}`,
  ),
)

test('the template goes with Unreleased in a file that grows down', () =>
  expect(textAfter('# 0.9\r\n# 1.0\r\n# Unreleased\r\n## Added\r\n- a\r\n## Fixed')).toBe(
    '# 0.9\r\n# 1.0\r\n# 1.1\r\n## Added\r\n- a\r\n\r\n# Unreleased\r\n## Fixed',
  ))

test('a release that finishes a prerelease leaves the whole template', () =>
  expect(textAfter('## Unreleased\n\n### Added\n\n- N/A\n\n## 1.0-rc1\n\n- a\n', '1.0')).toBe(
    '## Unreleased\n\n### Added\n\n- N/A\n\n## 1.0\n\n## 1.0-rc1\n\n- a\n',
  ))

test('notes do not run into the line of the date once the template is gone', () =>
  expect(textAfter('## Unreleased\n<!-- here -->\nText.\n## 1.0\n\n_2020-01-15_\n')).toBe(
    '## Unreleased\n<!-- here -->\n\n## 1.1\n\n_2024-03-02_\n\nText.\n## 1.0\n\n_2020-01-15_\n',
  ))

test('a subheading that earlier releases have is a name', () => {
  const old = '## 1.0\n### Under the hood\n- old\n'
  expect(textAfter(`## Unreleased\n- a\n### Under the hood\n${old}`)).toBe(
    `## Unreleased\n### Under the hood\n\n## 1.1\n- a\n${old}`,
  )
})

test.each([
  '*None.*',
  '- N/A',
  '- ...',
  '_No unreleased changes yet._',
  '### Added\n\n- Nothing\n\n### Fixed\n\nTBD',
])('%j is nothing to release', (body) =>
  expect(error(cutRelease('minor', DAY)(`## Unreleased\n\n${body}\n\n## 1.0`))._tag).toBe(
    'EmptyRelease',
  ),
)

test.each(['- None of the files is lost now.', '### Added\n*None.*\n### Fixed\nA crash.', '- 🚀'])(
  '%j is something to release',
  (body) => expect(cut(`## Unreleased\n\n${body}\n\n## 1.0`).version.original).toBe('1.1'),
)

describe('the template', () => {
  test.each([
    ['a placeholder above a subheading', '*None.*\n', '### Fixed\n- b\n', true],
    ['a placeholder below the changes', '\n*None.*\n', '- b\n', false],
    ['an item that stands for more', '\n- ...\n', '- b\n', false],
    ['a name of two words', '### Bug fixes\n', '### Added\n- b\n', true],
    ['a subheading above a deeper one', '### The owls\n#### Added\n', '### Fixed\n- b\n', true],
  ])('has %s', (_, template, changes, isFirst) =>
    cuts(
      _,
      `## Unreleased\n${isFirst ? template + changes : changes + template}\n${OLD}`,
      `## Unreleased\n${template}\n${NEW}${changes}\n${OLD}`,
    ),
  )

  test.each([
    ['the answer to a text', 'Breaking changes:\n- N/A\n'],
    ['code', '- b\n\nRun:\n- c\n\n```\nTODO\n```\n'],
    ['a long subheading', '### Faster and smaller build system\n'],
    ['a subheading that is no name', '### Owls everywhere\n'],
  ])('does not have %s', (_, body) =>
    cuts(_, `## Unreleased\n${body}${OLD}`, `${FRESH}${NEW}${body}${OLD}`),
  )

  test('is not all of an Unreleased whose change is a subheading', () =>
    cuts(
      '',
      `## Unreleased\n### Drop Node 16\n## 1.1 (TBD)\n- b\n${OLD}`,
      `## Unreleased\n### Drop Node 16\n${NEW}- b\n${OLD}`,
      { keepUnreleased: false },
    ))
})

describe('a file', () => {
  test.each([
    [
      'has a placeholder of one word above a text',
      `## Unreleased\n- None\n\nSome text.\n\n${OLD}`,
      `## Unreleased\n- None\n\n${NEW}\nSome text.\n\n${OLD}`,
    ],
  ])('%s', cuts)
})

describe('a cut that removes Unreleased leaves room for', () => {
  test.each([
    [
      'a template with a placeholder',
      `## Unreleased\n### The owls\nNone.\n## 1.1 TBD\n- b\n${UNDATED}`,
      `## 1.1\n- b\n${UNDATED}`,
      { keepUnreleased: false },
    ],
  ])('%s', cuts)
})
