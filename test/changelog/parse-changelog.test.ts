// These tests take a text through all stages of reading, and check the limits on its size.
import { describe, expect, test } from 'vitest'
import * as lib from '../../src/changelog/index.js'
import { error, fixture } from '../helpers.js'
import { read, textsOf, versionsIn, warningsIn } from './read.js'

const ofReleases = (pick) => (changelog) => changelog.releases.map(pick)
const ofChanges = (pick) => (changelog) => lib.allChanges(changelog.releases[0]).map(pick)
const orNull = (option) => option.value ?? null

const VIEWS = {
  versions: ofReleases(({ version }) => version.original),
  dates: ofReleases(({ date }) => orNull(date)),
  names: ofReleases(({ name }) => orNull(name)),
  urls: ofReleases(({ url }) => orNull(url)),
  pending: ofReleases(({ pending }) => pending),
  yanked: ofReleases(({ yanked }) => yanked),
  warned: ({ warnings }) => warnings.length > 0,
  notes: ofReleases(({ notes }) => notes),
  changes: ofChanges(({ text }) => text),
  components: ofChanges(({ component }) => orNull(component)),
  criticalities: ofChanges(({ criticality }) => criticality),
  breaking: ({ releases }) => textsOf(lib.breakingChanges(releases[0])),
  latest: (changelog) => lib.latestRelease(changelog).value.version.original,
  unreleased: ({ unreleased }) => unreleased.value.notes,
  readOrWarned: ({ releases, warnings }, expected) =>
    releases.length + warnings.filter(({ _tag }) => _tag === 'UnreadRelease').length === expected &&
    expected,
  notesOf: (changelog, expected) =>
    Object.fromEntries(
      Object.keys(expected).map((text) => [text, lib.findRelease(text)(changelog).value.notes]),
    ),
}

const CASES = [
  ...JSON.parse(fixture('changelogs.json')),
  ...JSON.parse(fixture('releases.json')).reading,
  {
    about: 'other ways to take a release back',
    input: '## <del>4.0</del>\n## [Withdrawn] 3.0\n## 2.0 - ~~Owl~~ Lark\n## 1.0 - Offer withdrawn',
    yanked: [true, true, false, false],
    names: [null, null, null, null],
  },
  {
    about: 'next as a channel or a name',
    input: '## 4.0 - next\n## 3.0 (next) - 2024-01-02\n## 2.0 - Next.js\n## 1.0 - What comes next',
    pending: [true, false, false, false],
  },
  {
    about: 'a comma that is no typing mistake',
    input: '## 3.0,5 March 2020\n## 2.0,2020-01-01\n## 1.1,1.0\n## 0,9\n## 0.8..1',
    versions: ['3.0', '2.0', '1.1'],
    warned: true,
  },
]

describe.each(CASES)('$about', ({ input, ...fields }) => {
  test.each(Object.keys(fields).filter((field) => field !== 'about'))('%s', (field) =>
    expect(VIEWS[field](read(input), fields[field])).toEqual(fields[field]),
  )
})

test.each(JSON.parse(fixture('cut-guards.json')).reading)(
  '$about',
  ({ input, versions, warned = false }) => {
    if (versions) expect(versionsIn(input)).toEqual(versions)
    expect(warningsIn(input).length > 0).toBe(warned)
  },
)

test.each([
  ['no string', null, 'NotAString'],
  ['an empty text', '', 'NoReleases'],
  ['a text with no release', '# Changelog\n## 2024-01-01\n- 1.0', 'NoReleases'],
  ['more than 16 MiB', '# 1.0\n'.padEnd(2 ** 24 + 1), 'TooLarge'],
  ['more than five million lines', '# 1.0'.padEnd(5_000_006, '\n'), 'TooLarge'],
  ['more than a million headings', `# 1.0\n${'#\n'.repeat(1_000_000)}`, 'TooLarge'],
])('refuses %s', (_, markdown, tag) => expect(error(lib.parseChangelog(markdown))._tag).toBe(tag))

test('reads 16 MiB in one line, and 30,000 releases', () => {
  expect(versionsIn('# 1.0\n- '.padEnd(2 ** 24, 'x'))).toEqual(['1.0'])
  expect(read('# 1.0\n- a\n'.repeat(30_000)).warnings).toHaveLength(29_999)
})
