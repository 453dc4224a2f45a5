// Each row fails if one condition of the cut is switched off, which no other test would notice.
import { describe, expect, test } from 'vitest'
import { parseGitTag } from '../../src/index.js'
import { error, value } from '../helpers.js'
import { attempt, cuts, refuses } from './cutting.js'

const notes = '- new'
const OLD = '## 1.0 (2020-01-15)\n- a\n'
const NEW = '## 1.1 (2024-03-02)\n'
const OPEN = '## Unreleased\n- b\n'
const FRESH = '## Unreleased\n\n'

describe('the entry', () => {
  const PLAIN = '1.0 2020-01-15\n  - a\n\n0.9 2019-01-15\n  - z\n'
  const UNKNOWN = 'No single heading'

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

  test.each([
    ['a dated release', '## 1.1 - 2021-01-15 Fox\n- b\n', UNKNOWN, { entry: 'fox' }],
    ['a yanked release', `## 1.1 [YANKED]\n- b\n${OLD}`, 'is already', { target: '1.1' }],
    ['a prerelease of a pending one', '## 1.1 - TBD\n- b\n', 'To release', { target: '1.1-b2' }],
    ['the title', '# Changelog\n# 1.1\n', 'Add one'],
    ['a heading of another level', `# Soon\n${OLD}`, 'Add one'],
    ['a heading without words', `## ---\n${OLD}`, 'Add one'],
    ['a guess', `## Soon\n- b\n${OLD}`, 'To release "Soon" on line 1'],
    ['a guess at the end', '# 0.9\n# 1.0\n# Soon\n# Later\n', 'To release "Soon" on line 3'],
    ['a deeper release', `# Unreleased\n## 1.1 TBD\n${OLD}`, 'mean "1.1 TBD"', { entry: 'z' }],
    ['another pending one', '## 1.1-dev\n- b\n', 'To release "1.1-dev"', { target: '2.0' }],
    ['an undated one', `## 1.1\n- b\n${OLD}`, 'To release "1.1"', { target: '2.0' }],
    ['empty, above an undated one', `${FRESH}## 1.1\n- b\n${OLD}`, 'Say what changed'],
    ['empty, above a pending one', `${FRESH}## 2.0 TBD\n- b\n${OLD}`, 'To release "2.0 TBD"'],
  ])('is not %s', refuses)

  test.each([
    [
      'the one whose whole title is named',
      `## Soon enough\n- c\n## Soon\n- b\n${OLD}`,
      `## Soon enough\n- c\n## Soon\n\n${NEW}- b\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'one with subheadings of any kind',
      `## Soon\n### Owls\n- b\n## Fixed\n- c\n## ---\n- d\n${OLD}`,
      `## Soon\n\n${NEW}### Owls\n- b\n## Fixed\n- c\n## ---\n- d\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'the Unreleased that names no package',
      `## b Unreleased\n- c\n${OPEN}${OLD}`,
      `## b Unreleased\n- c\n${FRESH}${NEW}- b\n${OLD}`,
    ],
    ['the first of any package', OPEN, `${FRESH}## 0.1.0 - 2024-03-02\n- b\n`, { package: 'a' }],
    [
      'a pending one, of a package that has no release yet',
      '## a 1.1 (TBD)\n- b\n## 1.0\n',
      '## a 1.1 (2024-03-02)\n- b\n## 1.0\n',
      { alwaysDate: true },
    ],
  ])('is %s', cuts)

  test('may be that of a package which the tag does not name', () =>
    cuts('', `${OPEN}## a 1.0\n`, `${FRESH}## a 1.1\n- b\n## a 1.0\n`, {
      target: value(parseGitTag('b@1.1')),
      package: 'a',
    }))
})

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

describe('the heading', () => {
  test.each([
    ['has one date', OLD.replace('- a', '_2020-01-15_'), NEW],
    ['has the date in brackets', '## 1.0 [2020-01-15]\n', '## 1.1 [2024-03-02]\n'],
    ['keeps its code', '## `1.0` `a` 2020-01-15\n', '## `1.1` 2024-03-02\n'],
    ['drops nested brackets', '## 1.0 ((a) b) 2020-01-15\n', '## 1.1 2024-03-02\n'],
  ])('%s', (_, old, heading) => cuts(_, OPEN + old, `${FRESH}${heading}- b\n${old}`))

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
    [
      'may be that of a development version',
      OPEN,
      '## 1.1-dev - 2024-03-02\n- b\n',
      { target: '1.1-dev', keepUnreleased: false },
    ],
    [
      'of a first release is new, if Unreleased has a version',
      '## Unreleased 1.x.x\n- b\n',
      '## 1.1 - 2024-03-02\n- b\n',
      { target: '1.1', keepUnreleased: false },
    ],
    [
      'of a first release is new, if the entry has no version',
      '## Sprint 7b\n- b\n## Unreleased\n',
      '## 0.1.0 - 2024-03-02\n- b\n## Unreleased\n',
      { entry: 'sprint' },
    ],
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

describe('the links', () => {
  const NEXT = '[Unreleased]: /compare/'

  test.each([
    [
      'of a first release are finished in its heading',
      '## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n',
      '## [1.1](/compare/v1.0...v1.1) (2024-03-02)\n- b\n',
      { target: '1.1' },
    ],
    [
      'of a first release are finished in its definition',
      '## [1.1] (TBD)\n- b\n\n[1.1]: /compare/v1.0...HEAD\n',
      '## [1.1] (2024-03-02)\n- b\n\n[1.1]: /compare/v1.0...v1.1\n',
      { target: '1.1' },
    ],
    [
      'beside the version stay',
      '## 1.1 (TBD) [Owl](/owl)\n- b\n',
      '## 1.1 (2024-03-02) [Owl](/owl)\n- b\n',
      { target: '1.1' },
    ],
    [
      'have no label twice',
      '## [1.x.x]\n- b\n## [1.0]\n\n[1.1]: /own\n[1.x.x]: /compare/1.0...HEAD\n',
      '## [1.1]\n- b\n## [1.0]\n\n[1.1]: /own\n[1.x.x]: /compare/1.0...1.1\n',
    ],
    [
      'write tags as the newest comparison does',
      `## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n## [1.0](/compare/0.9...1.0)\n`,
      `## [1.1](/compare/1.0...1.1)\n- b\n## [1.0](/compare/0.9...1.0)\n`,
    ],
    [
      'end in a path where the branch stood',
      '## [Unreleased](/diff/a/v1.0/HEAD)\n- b\n## [1.0]\n',
      '## [Unreleased](/diff/a/v1.1/HEAD)\n\n## [1.1]\n- b\n## [1.0]\n',
    ],
    [
      'take a lone number only as a word',
      `${OPEN}## [4](/log4j/tag4/4)\n`,
      `${FRESH}## [5](/log4j/tag4/5)\n- b\n## [4](/log4j/tag4/4)\n`,
      { target: '5' },
    ],
    [
      'take no fourth number for the version',
      `${OPEN}## [1.0.0](/t/1.0.0.0)\n`,
      `${FRESH}## 1.1.0\n- b\n## [1.0.0](/t/1.0.0.0)\n`,
    ],
    [
      'give the older end the name of the newer, which may come first',
      `${OPEN}## [1.0](/compare/new@1.0%0Dold@0.9)\n`,
      `${FRESH}## [1.1](/compare/new@1.1%0Dnew@1.0)\n- b\n## [1.0](/compare/new@1.0%0Dold@0.9)\n`,
    ],
    [
      'of another package stay, when Unreleased goes',
      `## a@2.0\n## b@1.0\n\n${NEXT}v2.0...HEAD\n`,
      `## b@1.1\n\n- new\n\n## a@2.0\n## b@1.0\n\n${NEXT}v2.0...HEAD\n`,
      { notes, package: 'b', keepUnreleased: false },
    ],
    [
      'move on if they start at a version of this package',
      `## a@2.0\n## b@2.0\n## 0.9\n\n${NEXT}v2.0...HEAD\n`,
      `## b@2.1\n- new\n\n## a@2.0\n## b@2.0\n## 0.9\n\n${NEXT}v2.1...HEAD\n`,
      { notes, package: 'b' },
    ],
    [
      'move on if they start at no release',
      `## a@2.0\n## b@1.0\n\n${NEXT}v0.9...HEAD\n`,
      `## b@1.1\n\n- new\n\n## a@2.0\n## b@1.0\n\n${NEXT}v1.1...HEAD\n`,
      { notes, package: 'b' },
    ],
    [
      'are defined below the notes',
      `${FRESH}## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [0.9]\n`,
      `${FRESH}## [1.1]\n- new\n\n[1.1]: /t/1.1\n\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [0.9]\n`,
      { notes },
    ],
    [
      'are defined above a heading that moves down',
      `## [0.9]\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## Unreleased\n`,
      `## [0.9]\n## [1.0]\n- a\n\n[1.0]: /t/1.0\n\n## [1.1]\n- new\n\n[1.1]: /t/1.1\n\n## Unreleased\n`,
      { notes },
    ],
    [
      'keep their brackets where none is known',
      `${OPEN}## [1.0]\n\n[1.0]: /milestone/7\n`,
      `${FRESH}## [1.1]\n- b\n## [1.0]\n\n[1.0]: /milestone/7\n`,
    ],
    [
      'lose their brackets and their label where none is known',
      `${OPEN}## [1.0][one]\n\n[one]: /t\n`,
      `${FRESH}## 1.1\n- b\n## [1.0][one]\n\n[one]: /t\n`,
    ],
  ])('%s', cuts)

  test('that stay right give no warning, whatever the version', () =>
    expect(
      value(attempt(`${OPEN}${OLD}\n[Unreleased]: /commits\n`, { target: '1.1 beta 2' })).warnings,
    ).toEqual([]))
})

describe('other text', () => {
  test.each([
    ['code with another version', '```\n## 3.0\n```\n'],
    ['code with a heading of another level', '```\n# 1.1\n```\n'],
  ])('%s is no objection', (_, code) =>
    cuts(_, `${OPEN}${OLD}\n${code}`, `${FRESH}${NEW}- b\n${OLD}\n${code}`),
  )

  test('below a removed Unreleased stays', () =>
    cuts('', `## Unreleased\n## 1.1 (TBD)\n- b\n${OLD}`, `${NEW}- b\n${OLD}`, {
      keepUnreleased: false,
    }))

  test('keeps its line ends', () =>
    cuts('', `## Unreleased\r\n- b\n## 1.0\r`, `## Unreleased\r\n\r\n## 1.1\r\n- b\n## 1.0\r`))

  test('that would hide the notes is named in the refusal', () =>
    expect(error(attempt(OLD, { notes: '# 1.1\n- b' }))).toEqual({
      _tag: 'CannotWrite',
      message: expect.stringContaining('The notes would not read back'),
    }))
})

describe('a rare file', () => {
  const typo = '## [1.0](/compare/0.9...x1.0)\n## [0.9](/compare/0.8...0.9)\n'
  const page = '## [2.0](/compare/v1.0...v2.0)\n## [1.0](/docs/1.0)\n'

  test.each([
    [
      'has a title in the label of a link',
      '## [1.0 - Owl]\n\n[1.0 - Owl]: /t/1.0\n',
      '## [1.1]\n',
      '[1.1]: /t/1.1\n',
    ],
    [
      'has a date in brackets, and definitions',
      '## 1.0 [2020-01-15]\n\n[Unreleased]: /x\n',
      '## 1.1 [2024-03-02]\n',
    ],
    ['has its version and its date in code', '## `1.0` 2020-01-15 `a`\n', '## `1.1` 2024-03-02\n'],
    [
      'has a word in code behind the version',
      '## `1.0 Owl` Fox `2020-01-15`\n',
      '## `1.1` `2024-03-02`\n',
    ],
    ['has the heading in a comment', `${OLD}\n<!--\n## 1.1\n-->\n`, NEW],
  ])('%s', (_, old, heading, definition = '') =>
    cuts(_, OPEN + old, `${FRESH}${heading}- b\n${old.replace(/^(?=\[)/m, definition)}`),
  )

  test.each([
    [
      'has a link beside the version of its first release',
      '## 1.1 (TBD) [Owl](/compare/1.0...HEAD)\n- b\n',
      '## 1.1 (2024-03-02) [Owl](/compare/1.0...HEAD)\n- b\n',
      { target: '1.1' },
    ],
    [
      'has a backport to a release that links to a page',
      `## [1.1](/compare/v2.0...HEAD) (TBD)\n- b\n${page}`,
      `## [1.1](/compare/v1.0...v1.1)\n- b\n${page}`,
      { target: '1.1' },
    ],
    [
      'has a typo in the newest link',
      `## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n${typo}`,
      `## [1.1](/compare/v1.0...v1.1)\n- b\n${typo}`,
    ],
    [
      'has the label before the version',
      `## Fox: 1.1 (TBD)\n- b\n${OLD}`,
      `## Fox: 1.1 (2024-03-02)\n- b\n${OLD}`,
    ],
    [
      'has a placeholder of one word above a text',
      `## Unreleased\n- None\n\nSome text.\n\n${OLD}`,
      `## Unreleased\n- None\n\n${NEW}\nSome text.\n\n${OLD}`,
    ],
    [
      'has an empty Unreleased at its end',
      `${OLD}## 1.1 (TBD)\n- b\n## Unreleased\n\n`,
      `${OLD}${NEW}- b\n\n`,
      { keepUnreleased: false, target: '1.1' },
    ],
    [
      'has a line end of its own on the underline',
      'Unreleased\n---\r\n- b\n## 1.0\n',
      'Unreleased\n---\r\n\r\n## 1.1\r\n- b\n## 1.0\n',
    ],
    [
      'has a package that was renamed',
      `${OPEN}## New 2.0\n## Old 1.0\n`,
      `${FRESH}## New 2.1\n- b\n## New 2.0\n## Old 1.0\n`,
    ],
  ])('%s', cuts)

  test.each([
    [
      'grows down, with an unread release at its end',
      '# 0.9\n# 1.0\n\n```\n# 1.0.1\n',
      'Because of line',
      { notes },
    ],
    [
      'has a renamed package with the version',
      `${OPEN}## New 2.0\n## Old 1.0\n`,
      'is already',
      { target: '1.0' },
    ],
  ])('that %s is refused', refuses)
})
