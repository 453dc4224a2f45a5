import { expect, test } from 'vitest'
import { cutRelease } from '../../src/changelog/index.js'
import { value } from '../helpers.js'

const cut = (text, target = 'minor') => value(cutRelease(target, '2024-03-02')(text)).text
const OLD = '## 1.0\n\n- old\n'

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
  expect(cut(`## Unreleased\n\n${body}\n\n${OLD}`)).toBe(
    `## Unreleased\n\n${template}\n\n## 1.1\n\n${notes}\n\n${OLD}`,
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
  expect(cut(`## Unreleased\n\n${body}\n\n${OLD}`)).toBe(
    `## Unreleased\n\n## 1.1\n\n${body}\n\n${OLD}`,
  ),
)

test('the template goes with Unreleased in a file that grows down', () =>
  expect(cut('# 0.9\r\n# 1.0\r\n# Unreleased\r\n## Added\r\n- a\r\n## Fixed')).toBe(
    '# 0.9\r\n# 1.0\r\n# 1.1\r\n## Added\r\n- a\r\n\r\n# Unreleased\r\n## Fixed',
  ))

test('a release that finishes a prerelease leaves the whole template', () =>
  expect(cut('## Unreleased\n\n### Added\n\n- N/A\n\n## 1.0-rc1\n\n- a\n', '1.0')).toBe(
    '## Unreleased\n\n### Added\n\n- N/A\n\n## 1.0\n\n## 1.0-rc1\n\n- a\n',
  ))

test('notes do not run into the line of the date once the template is gone', () =>
  expect(cut('## Unreleased\n<!-- here -->\nText.\n## 1.0\n\n_2020-01-15_\n')).toBe(
    '## Unreleased\n<!-- here -->\n\n## 1.1\n\n_2024-03-02_\n\nText.\n## 1.0\n\n_2020-01-15_\n',
  ))

test('a subheading that earlier releases have is a name', () => {
  const old = '## 1.0\n### Under the hood\n- old\n'
  expect(cut(`## Unreleased\n- a\n### Under the hood\n${old}`)).toBe(
    `## Unreleased\n### Under the hood\n\n## 1.1\n- a\n${old}`,
  )
})
