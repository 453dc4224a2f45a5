// No cut may harm a published release, or count from a wrong one.
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { cutReleaseInFile } from '../../src/node/index.js'
import { fixture, value, withTags } from '../helpers.js'
import { attempt, cuts, refuses } from './cutting.js'
import { read, versionsIn, warningsIn } from './read.js'

const warningsOf = (text, options) =>
  value(attempt(text, options)).warnings.map(({ message }) => message)

const OLD = '## 1.0\n- a\n'
const notes = '- new'

describe('reading', () => {
  test.each(JSON.parse(fixture('cut-guards.json')).reading)(
    '$about',
    ({ input, versions, warned = false }) => {
      if (versions) expect(versionsIn(input)).toEqual(versions)
      expect(warningsIn(input).length > 0).toBe(warned)
    },
  )

  test.each([
    ['## 2024.1\n## 2023.1\n## 2025\n', '2024.1 2023.1'],
    ['## 0.1\n## 0.2\n## 2023\nArchive.\n', '0.1 0.2'],
    ['## 0.1\n## 0.2\n## 2023\n- a\n', '0.1 0.2 2023'],
    ['## 0.2\n## 2023\n- a\n## 0.1\n', '0.2 0.1'],
    ['## 0.2\n## 0.1\n## 2023 (2023-01-05)\n', '0.2 0.1 2023'],
    ['## 0.2\n## 0.1\n## Version 2023\n', '0.2 0.1 2023'],
    ['## 9.1\n## 9.0\n## 8\n', '9.1 9.0 8'],
    ['## 2.0\n- Upgrade to\n1.5\n- Two\n\n## 1.0\n', '2.0 1.0'],
    ['## 2.0\n- One\n  and\n1.5\n- Two\n\n## 1.0\n', '2.0 1.0'],
    ['## 2.0\n- One\n1.5 (2020-01-15)\n- Two\n\n## 1.0\n', '2.0 1.5 1.0'],
    ['2.0\n- One\n1.5\n- Two\n1.0\n- Three\n', '2.0 1.5 1.0'],
  ])('%j has the releases %s', (text, versions) =>
    expect(versionsIn(text).join(' ')).toBe(versions),
  )

  test.each([
    ['## 2.0\n- a ([abc](/c))## [1.1.0](/t) (2024-02-01)\n', true],
    ['## 2.0\n- a. ### v1.1.0\n', true],
    ['# 2.0\n- a.# 1.1.0\n', true],
    ['## 2.0\n- a.# 1.1.0\n', false],
    ['# 2.0\n- Support C# 7.0\n', false],
    ['## 2.0\n- Reads `a ## 1.1.0`\n', false],
    ['## 2.0\n- Reads\\## 1.1.0\n', false],
    ['## 2.0\n- a.## 1.1 is the new way\n', false],
    ['## 2.0\n- a.## Python 3.10\n', false],
    ['## 2.0\n\n```\na.## 1.1.0\n```\n', false],
  ])('whether %j has a glued heading is %s', (text, isGlued) =>
    expect(warningsIn(text)).toEqual(isGlued ? ['UnreadRelease 2'] : []),
  )
})

describe('entry', () => {
  const LABELLED = `## 1.1 - Support Next.js\n- b\n${OLD}`

  test.each([
    ['its version', LABELLED, `## 2.0 - Support Next.js\n- b\n${OLD}`, { entry: 'v1.1.0' }],
    ['its whole label', LABELLED, `## 2.0\n- b\n${OLD}`, { entry: 'support next.js' }],
    [
      'its whole heading',
      LABELLED,
      `## 2.0 - Support Next.js\n- b\n${OLD}`,
      { entry: '1.1 - Support Next.js' },
    ],
    ['an emoji', `## 1.1 - 🚧\n- b\n${OLD}`, `## 2.0\n- b\n${OLD}`, { entry: '🚧' }],
    [
      'its name and version',
      '## a@1.1\n- b\n## a@1.0\n',
      '## a@2.0\n- b\n## a@1.0\n',
      { entry: 'a@1.1' },
    ],
  ])('names an undated release by %s', (_, text, expected, options) =>
    cuts(_, text, expected, { target: '2.0', ...options }),
  )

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
    cuts(_, `${heading}\n- b\n${OLD}`, `${expected}\n- b\n${OLD}`, { entry }),
  )

  test('is found beside a title that has the word too', () =>
    cuts('', `# soon-auth\n## Soon\n- b\n${OLD}`, `# soon-auth\n## Soon\n\n## 1.1\n- b\n${OLD}`, {
      entry: 'soo',
    }))

  test.each([
    ['a word of a label', LABELLED, 'on line 1 is read as a published release', { entry: 'next' }],
    ['a release below the top', LABELLED, 'No single', { entry: '1.0' }],
    ['a yanked release', `## 1.1 [YANKED]\n- b\n${OLD}`, 'No single', { entry: '1.1' }],
    [
      "another package's pending release",
      '## a@2.0 (TBD)\n- b\n## b@1.0\n',
      'on line 1 belongs to another package',
      { entry: '2.0', package: 'b' },
    ],
    [
      'a title on the level of the releases',
      '# next-auth\nText.\n# 1.0\n- a\n',
      'No single',
      { entry: 'next' },
    ],
    ['a title with a list', `# next-auth\n- Text\n${OLD}`, 'No single', { entry: 'next' }],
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

  const names = readdirSync(new URL('../fixtures/corpus', import.meta.url)).filter(
    (name) => !name.endsWith('.json'),
  )

  test('whatever word of a corpus file it is, no published heading and no title changes', () => {
    const tally = { cut: 0, ofPublished: 0 }
    for (const name of names) {
      const text = fixture(`corpus/${name}`)
      const lines = text.split(/\r?\n/)
      const { releases, unreleased } = read(text)
      const published = releases.filter(({ pending }) => !pending)
      const firstEntry = Math.min(releases[0]?.line ?? Infinity, unreleased.value?.line ?? Infinity)
      const title = lines.slice(0, firstEntry - 1).find((line) => /\w/.test(line))
      for (const entry of new Set(text.toLowerCase().match(/[\w.@-]+/g))) {
        const { right } = attempt(text, {
          target: '99.0',
          entry,
          keepUnreleased: false,
          package: published[0]?.name.value,
        })
        if (!right) continue
        tally.cut++
        const after = right.text.split(/\r?\n/)
        if (title && !/^(?:<a|\.\. _)/.test(title))
          expect(after, `${name}: ${entry}`).toContain(title)
        for (const { line, version, date, label } of published) {
          if (after.includes(lines[line - 1])) continue
          tally.ofPublished++
          expect([published[0].line, published.at(-1).line], `${name}: ${entry}`).toContain(line)
          expect(date._tag).toBe('None')
          const numbers = (one) => one?.toLowerCase().replace(/^(?:.*@|v)|(?:\.0)*\.?$/g, '')
          expect([version.original, label.value].map(numbers)).toContain(numbers(entry))
        }
      }
    }
    expect(tally.cut).toBeGreaterThan(20)
    expect(tally.ofPublished).toBeGreaterThan(0)
  })
})

describe('a backport with notes', () => {
  const BACKPORT = '## 1.0.1\n- new\n\n'
  const options = { target: '1.0.1', notes }

  test.each([
    [
      'stands on top where the last one does',
      `## 0.9.1\n- c\n## 2.0\n${OLD}## 0.9\n`,
      `${BACKPORT}## 0.9.1\n- c\n## 2.0\n${OLD}## 0.9\n`,
    ],
    [
      'passes an empty Unreleased',
      `## Unreleased\n## 2.0\n- c\n${OLD}`,
      `## Unreleased\n## 2.0\n- c\n${BACKPORT}${OLD}`,
    ],
    [
      'passes a pending release',
      `## 3.0 TBD\n## 2.0\n- c\n${OLD}`,
      `## 3.0 TBD\n## 2.0\n- c\n${BACKPORT}${OLD}`,
    ],
    [
      'follows its release in a file that starts with the oldest',
      `${OLD}\n## 2.0\n- c\n`,
      `${OLD}\n${BACKPORT}## 2.0\n- c\n`,
    ],
    [
      'goes into its own pending release',
      `## 1.0.1 TBD\n## 2.0\n- c\n${OLD}## 0.9\n`,
      `## 1.0.1\n- new\n\n## 2.0\n- c\n${OLD}## 0.9\n`,
    ],
  ])('%s', (_, text, expected) => cuts(_, text, expected, options))

  test('stands by its version where the last one does, whatever older ones do', () => {
    const text =
      '## 3.0 2022-01-15\n## 2.1 2023-01-15\n## 1.0 2021-01-15\n## 2.0 2020-01-15\n## 0.9 2019-01-15\n'
    expect(versionsIn(value(attempt(text, options)).text).join(' ')).toBe(
      '3.0 2.1 1.0.1 1.0 2.0 0.9',
    )
  })

  test('does not pass an Unreleased whose link shows that it is for that series', () =>
    refuses(
      '',
      `## [Unreleased](/compare/1.0...HEAD)\n- b\n## 2.0\n${OLD}`,
      'has changes already',
      options,
    ))
})

test.each([
  [
    `## In Arbeit\n- b\n${OLD}`,
    [expect.stringContaining('"In Arbeit" on line 1 may hold changes')],
  ],
  [`# Log\n${OLD}`, []],
])('notes for %j give these warnings', (text, expected) =>
  expect(warningsOf(text, { notes })).toEqual(expected),
)

test('a new heading has the level of the newest release, if that is no patch', () =>
  cuts('', '# Unreleased\n- b\n## 1.1\n# 1.0\n', '# Unreleased\n\n## 1.2\n- b\n## 1.1\n# 1.0\n'))

describe('links', () => {
  const linked = (unreleased, version, url) =>
    `## [Unreleased](/compare/${unreleased}...HEAD)\n- b\n## [${version}](/compare/${url})\n`
  const urlsOf = (text, options) => {
    const { changelog, warnings } = value(attempt(text, options))
    const urls = [changelog.unreleased.value, changelog.releases[0]].map(({ url }) =>
      url.value?.slice('/compare/'.length),
    )
    return [...urls, warnings.length > 0]
  }

  test.each([
    ['v1.0', 'v0.9...v1.0', ['v1.1...HEAD', 'v1.0...v1.1', false]],
    ['v1.0+6', 'v0.9+5...v1.0+6', ['v1.1+7...HEAD', 'v1.0+6...v1.1+7', false]],
    ['v1.0%2B6', 'v0.9%2B5...v1.0%2B6', ['v1.1%2B7...HEAD', 'v1.0%2B6...v1.1%2B7', false]],
    ['v1.0-6', 'v0.9-5...v1.0-6', ['v1.1-7...HEAD', 'v1.0-6...v1.1-7', false]],
  ])('write metadata as the tag %s does', (tag, url, expected) =>
    expect(urlsOf(`${linked(tag, '1.0+6', url)}## 0.9+5\n`, { target: '1.1+7' })).toEqual(expected),
  )

  test('are not written for a build that has no tag of its own', () =>
    expect(urlsOf(linked('v1.0', '1.0+6', 'v0.9...v1.0'), { target: '1.0+7' })).toEqual([
      'v1.0...HEAD',
      undefined,
      true,
    ]))

  test("know the tags of the caller's registry, and warn of any other suffix", () => {
    const text = linked('v1.1-owl.3', '1.0', 'v0.9...v1.0')
    const registry = withTags({ name: 'owl', weight: 5 })
    expect(urlsOf(text, { registry })).toEqual(['v1.1...HEAD', 'v1.0...v1.1', false])
    expect(urlsOf(text)).toEqual(['v1.1-owl.3...HEAD', 'v1.0...v1.1', true])
  })

  test('keep a suffix that every tag has', () =>
    expect(urlsOf(linked('v1.0-jre8', '1.0', 'v0.9-jre8...v1.0-jre8'))).toEqual([
      'v1.1-jre8...HEAD',
      'v1.0-jre8...v1.1-jre8',
      false,
    ]))

  const [OPEN, NEXT] = ['1.0', '1.1'].map((tag) => `: /compare/${tag}...HEAD\n`)

  test.each([
    [
      'go with a named entry',
      `## [Soon]\n- b\n${OLD}\n[Soon]${OPEN}`,
      `## 1.1\n- b\n${OLD}\n`,
      { entry: 'soon', keepUnreleased: false },
    ],
    [
      'move on for a named entry and for Unreleased',
      `## [Soon]\n- b\n${OLD}\n[Unreleased]${OPEN}[Soon]${OPEN}`,
      `## [Soon]\n\n## 1.1\n- b\n${OLD}\n[Unreleased]${NEXT}[Soon]${NEXT}`,
      { entry: 'soon' },
    ],
    [
      'stay right below their headings',
      `## [Unreleased]\n[Unreleased]${OPEN}\n- b\n\n## [1.0]\n[1.0]: /t/1.0\n\n- a\n## 0.9\n`,
      `## [Unreleased]\n[Unreleased]${NEXT}\n## [1.1]\n[1.1]: /t/1.1\n\n- b\n\n## [1.0]\n[1.0]: /t/1.0\n\n- a\n## 0.9\n`,
    ],
    [
      'stay with Unreleased from the end of its notes',
      `## [Unreleased]\n- b\n\n[Unreleased]${OPEN}\n${OLD}`,
      `## [Unreleased]\n\n[Unreleased]${NEXT}\n## 1.1\n- b\n\n${OLD}`,
    ],
  ])('%s', cuts)

  test('are not lost with an Unreleased that is removed', () =>
    refuses(
      '',
      `## Unreleased\n[#1]: /1\n## 1.1 TBD\n- b [#1]\n${OLD}`,
      'the link "/1" would be lost',
      { keepUnreleased: false },
    ))
})

test.each([
  [{ package: 1 }, 'Expected a string as the option "package", but got number.'],
  [{ package: null }, 'Expected a string as the option "package", but got null.'],
  [
    { keepUnreleased: 'false' },
    'Expected a boolean as the option "keepUnreleased", but got string.',
  ],
  [{ alwaysDate: 1 }, '"alwaysDate"'],
  [{ allLists: 'no' }, '"allLists"'],
  [{ dryRun: 'no' }, '"dryRun"'],
  [null, 'Expected an object of options.'],
])('the options %j are a mistake in the program', (options, message) => {
  const call = () => cutReleaseInFile('CHANGELOG.md', 'minor', '2024-03-02', options)
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

describe('the guards leave room for', () => {
  const OTHERS = '## [Unreleased](/compare/a@2.0...HEAD)\n'

  test.each([
    [
      'an entry on the top level',
      '# Soon\n- b\n# 1.0\n',
      '# Soon\n\n# 1.1\n- b\n# 1.0\n',
      { entry: 'soon' },
    ],
    [
      'an entry of running text',
      `## Soon\nText.\n${OLD}`,
      `## Soon\n\n## 1.1\nText.\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'the same below a title',
      `# Log\n## Soon\nText.\n${OLD}`,
      `# Log\n## Soon\n\n## 1.1\nText.\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'a shallow entry with changes',
      `# Log\n# Soon\n- b\n${OLD}`,
      `# Log\n# Soon\n\n## 1.1\n- b\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'a pending backport that stands low',
      `## 2.0\n${OLD}## 1.0.1 TBD\n- b\n## 0.9\n## 0.8\n`,
      `## 2.0\n${OLD}## 1.0.1\n- b\n## 0.9\n## 0.8\n`,
      { target: '1.0.1' },
    ],
    [
      "a backport's own Unreleased",
      `## 2.0\n## Unreleased\n- b\n${OLD}`,
      `## 2.0\n## Unreleased\n\n## 1.0.1\n- b\n${OLD}`,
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
      `## 1.0.5 TBD\n## 1.1 TBD\n- b\n${OLD}`,
      `## 1.0.5 TBD\n## 1.1\n- b\n${OLD}`,
    ],
    [
      'a template with a placeholder',
      `## Unreleased\n### The owls\nNone.\n## 1.1 TBD\n- b\n${OLD}`,
      `## 1.1\n- b\n${OLD}`,
      { keepUnreleased: false },
    ],
    [
      "the link of another package's Unreleased",
      `${OTHERS}## b@1.1 TBD\n- b\n## a@2.0\n## b@1.0\n`,
      `${OTHERS}## b@1.1\n- b\n## a@2.0\n## b@1.0\n`,
      { package: 'b' },
    ],
    [
      'the same in the entry',
      `${OTHERS}- b\n## a@2.0\n## b@1.0\n`,
      `${OTHERS}\n## b@1.1\n- b\n## a@2.0\n## b@1.0\n`,
      { package: 'b' },
    ],
    [
      'a backport past an Unreleased that starts later',
      `## [Unreleased](/compare/2.0...HEAD)\n- b\n## 2.0\n- c\n${OLD}`,
      `## [Unreleased](/compare/2.0...HEAD)\n- b\n## 2.0\n- c\n## 1.0.1\n- new\n\n${OLD}`,
      { target: '1.0.1', notes },
    ],
  ])('%s', cuts)
})
