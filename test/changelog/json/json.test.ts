import fc from 'fast-check'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { expect, test } from 'vitest'
import { ChangelogFromJson } from '../../../src/changelog/index.js'
import * as any from '../../arbitraries.js'
import { isDeepFrozen, runs, v, value } from '../../helpers.js'
import { read, SAMPLE } from '../read.js'

const stored = (changelog) => JSON.parse(JSON.stringify(ChangelogFromJson.encode(changelog)))

test('the round trip loses nothing', () => {
  const text = fc.string({ unit: 'binary', maxLength: 8 })
  const heading = fc
    .tuple(
      any.versionText,
      fc.constantFrom('', ' (2024-03-05)', ' - 03/05/2024', ' [YANKED]'),
      text,
    )
    .map(([version, date, label]) => `## [${version}](https://example.com)${date} - ${label}`)
  const line = fc
    .tuple(
      fc.constantFrom(
        '',
        '- ',
        '- (C) Name: ',
        '* { } ',
        '  - ',
        '### ',
        '[x]: /',
        '## Unreleased',
      ),
      text,
    )
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(any.registry, fc.array(fc.oneof(heading, line)), (registry, lines) => {
      const changelog = read(['## 1.0', ...lines].join('\n'), { registry })
      const copy = value(ChangelogFromJson.decode(stored(changelog)))
      expect(copy).toStrictEqual(changelog)
      expect([isDeepFrozen(copy), ChangelogFromJson.is(structuredClone(copy))]).toEqual([
        true,
        true,
      ])
    }),
    runs(400),
  )
})

test("reads the PHP library's cache", () => {
  const changes = [
    { id: 'ContentChange', type: 'mandatory', category: 'Reader', text: 'One' },
    { id: 'GlobalChange', type: 'optional', category: '', text: 'Two' },
    { id: 'MiscChange', type: 'neutral', category: '', text: 'Three' },
    { id: 'MiscChange', type: 'neutral', category: 'Docs', text: 'Four' },
  ]
  const changelog = value(ChangelogFromJson.decode([{ number: '1.2.3', changes, more: true }]))
  const notes = '- (C) Reader: One\n- { } Two\n- Three\n- Docs: Four'
  expect(changelog.releases).toMatchObject([
    { version: v('1.2.3'), notes, changes: read(`# 1.0\n${notes}`).releases[0].changes },
  ])
  expect([isDeepFrozen(changelog), value(ChangelogFromJson.decode(stored(changelog)))]).toEqual([
    true,
    changelog,
  ])
})

const sample = stored(read(SAMPLE))
const withRelease = (fields) => ({ ...sample, releases: [{ ...sample.releases[0], ...fields }] })

test.each([
  ['Expected an object, but got "x".', 'x'],
  ['format: Expected 1 to 3, but got nothing.', {}],
  [
    'The changelog has format 4, and this release reads up to 3. Update version-parser-ts.',
    { ...sample, format: 4 },
  ],
  [
    'releases[0].date: Expected a date like 2024-01-31 or null, but got "2023-02-29".',
    withRelease({ date: '2023-02-29' }),
  ],
  ['releases[0].line: Expected an integer from 0, but got -1.', withRelease({ line: -1 })],
  [
    'releases[0].version: "" is empty. Write a version like 1.2.3.',
    withRelease({ version: { text: '', tags: [] } }),
  ],
  [
    'releases[0].version: The tags do not match the text.',
    withRelease({ version: { text: '1', tags: [{ type: 'rc', name: 'rc', weight: 2 }] } }),
  ],
  [
    'releases[0].version.tags[0].type: Expected a tag name in lower case, but got "RC".',
    withRelease({ version: { text: '1rc', tags: [{ type: 'RC', name: 'rc', weight: 2 }] } }),
  ],
  ['[0].changes: Expected a list, but got nothing.', [{ number: '1' }]],
])('refuses with: %s', (message, json) =>
  expect(PathReporter.report(ChangelogFromJson.decode(json))).toEqual([message]),
)

test('a release that a program built without name and pending is stored', () => {
  const changelog = read(SAMPLE)
  const releases = changelog.releases.map((release) =>
    Object.fromEntries(Object.entries(release).filter(([key]) => !/^(name|pending)$/.test(key))),
  )
  expect(ChangelogFromJson.is({ ...changelog, releases })).toBe(true)
  expect(stored({ ...changelog, releases })).toEqual(sample)
})

test('format 1 tells a pending release by its label', () => {
  const { releases, ...rest } = stored(read('# 2.0 - Unreleased\n# 1.0'))
  const old = releases.map((release) => ({ ...release, name: undefined, pending: undefined }))
  const json = JSON.parse(JSON.stringify({ ...rest, releases: old, format: 1 }))
  expect(value(ChangelogFromJson.decode(json)).releases.map(({ pending }) => pending)).toEqual([
    true,
    false,
  ])
})

test.each(['java\tscript:x', '\x01 JavaScript:x', 'data:text/html,x', 'java&#9;script:x'])(
  'a stored link to %j is dropped',
  (url) => {
    const json = {
      ...withRelease({ url }),
      unreleased: { ...sample.unreleased, url },
      links: [{ label: 'X', url }, ...sample.links],
    }
    const { releases, unreleased, links } = value(ChangelogFromJson.decode(json))
    expect([releases[0].url._tag, unreleased.value.url._tag, links]).toEqual([
      'None',
      'None',
      sample.links,
    ])
  },
)

test('each section gets its text back, whatever looks like a heading around it', () => {
  const piece = fc.constantFrom(
    ...[
      '',
      '',
      'text',
      '- item',
      '### Added',
      '#### [Fixed](/a) &amp; more',
      '###',
      '<h3>Docs</h3>',
    ],
    ...['Added\n~~~~~', '^^^^^\nOther\n^^^^^', '=== Notes', '```\n# build\n```'],
    ...['```\n### Added\n```', '<!--\n### Removed\n-->'],
  )
  let sections = 0
  fc.assert(
    fc.property(fc.constantFrom('## 1.0', '1.0\n---'), fc.array(piece), (heading, pieces) => {
      const changelog = read([heading, ...pieces].join('\n'))
      sections += changelog.releases[0].sections.length
      expect(value(ChangelogFromJson.decode(stored(changelog)))).toEqual(changelog)
    }),
  )
  expect(sections).toBeGreaterThan(1000)
})
