import { describe, expect, test } from 'vitest'
import * as lib from '../../src/changelog/index.js'
import { fixture } from '../helpers.js'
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

test.each([
  ['overlines', '####\nNews\n####\n\n*****\n2.0\n*****\n\nOdd\n===\n- a\n\n*****\n1.0\n*****'],
  ['a listing', '== 2.0\n\n[source]\n----\n# comment\n1.5\n----\n\n== 1.0'],
  ['upgrade notices', '== Changelog ==\n= 2.0 =\n= 1.0 =\n== Upgrade Notice ==\n= 2.0 =\nGo.'],
  ['a table of contents', '- [2.0](#20)\n- [1.0](#10)\n\n## 2.0\n- a\n## 1.0\n- b'],
  ['a forgotten mark', '## 2.0\n- a\n\n1.0 - 2020-01-01\n- b'],
  ['lines without a gap', '2.0 Big one\n- a\n1.0 First\n- b'],
  ['items with their notes', '- 2.0: Faster.\n- 1.0: First.'],
  ['a stray subheading', '## 2.0\n## Thank you\nTo all.\n## 1.0'],
  ['dependencies', '## 2.0\n- 1.5.0\n- lib@1.4.0\n\nPython 1.3\n- a\n## 1.0'],
  ['a sentence', '2.0\n- a\n\nThis is gone since\n1.5.\n\nIt will go in tool 1.2.\n\n1.0\n- b'],
  ['items that group changes', '## 2.0\n- 1.8:\n  - a\n- 1.7\n  - b\n## 1.0'],
  ['folded notes', '## 2.0\n- a\n\n<details><summary>1.0</summary>\n\n- b\n</details>'],
  ['a short line above tildes', '## 2.0\nto\n~~~\ncode()\n\n}\n~~~\n## 1.0\n~~~\nx\n~~~'],
  ['a short line above four backticks', '## 2.0\nto\n````\nx\n````\n## 1.0\n````\ny\n````'],
  ['underlines of backticks', '2.0\n```\n\n- a\n\n1.0\n```\n- b'],
  ['underlines with no gap below', '2.0\n~~~~\n- a\n\n1.0\n~~~~\n- b'],
  ['underlines with no gap at all', '2.0\n~~~\ntext\n1.0\n~~~\ntext'],
  ['an overline after an underline', '2.0\n~~~~\n- a\n\n~~~~\n1.0\n~~~~\n- b'],
  ['a tag at the start of a sentence', '## 2.0\n<script> tags are gone.\n## 1.0\n</script>'],
  ['a date in place of a subheading', '## 2.0\n### 2024.03.05\n## 1.0'],
  ['a sentence with a date', '## 2.0\n## 1.0\n\n0.1 (2010-01-31) to 0.9 are in\n- old.md'],
  ['steps', '## 2.0\n## 1.0\n\nStep 1\n\nStep 2'],
  ['tickets and names', '## 2.0\n## 1.0\n\nbug #9\n\nbug #8\n\niso_9\n\niso_8\n\nman9/\n\nman8/'],
  ['a look back', '## 2.0\n## 1.0\n\nChanged since 9\n\nChanged since 8'],
  [
    'a list of versions in the last notes',
    '## 2.0\n## 1.0\n\nNode 0.9\nNode 1.8\n- Tool 0.2\n- Tool 0.1',
  ],
  ['a caption that is a version', '## 2.0\n\n1.5.*\n\n## 1.0'],
  ['captions', '## 2.0\n\nNode 9\n\nNode 8\n\n## 1.0'],
  ['a fence of tildes', '## 2.0\nUse:\n~~~~~\n1.5\n~~~~~\n## 1.0'],
])('reads two releases beside %s', (_, text) =>
  expect([versionsIn(text), warningsIn(text)]).toEqual([['2.0', '1.0'], []]),
)

test.each([
  ['## 2.0\n- a\n\n3.0 (2024-01-01)\n- b\n## 1.0', 4],
  ['## 2.0\n```\n## 1.5 - 2024-01-01\n- a\n```\n## 1.0', 3],
  ['## 2.0\n\nChanges in 1.5:\n- a\n## 1.0', 3],
  ['2.0\n- a\n\n3.0 Odd one\n- b\n\n1.0\n- c', 4],
  ['## 2.0\n```\ncode\n\n## 1.5\n\n```\n## 1.0', 5],
  ['2.0\n===\n\n~~~~\n\n1.5 (2020-01-01)\n\n~~~~\n\n1.0\n===', 6],
  ['Release 2.0\n- a\n\n\tRelease 1.5\n\nRelease 1.0\n- b', 4],
])('%j has a release that is not read', (text, line) =>
  expect([versionsIn(text), warningsIn(text)]).toEqual([['2.0', '1.0'], [`UnreadRelease ${line}`]]),
)

test('a run of numbered lines before or after the list is reported', () =>
  expect(warningsIn('polkit 122\n\npolkit 121\n\n## 0.2\n## 0.1')).toEqual([
    'UnreadRelease 1',
    'UnreadRelease 3',
  ]))

test.each([
  '## Release (2025-02-07)',
  '## Released 2025-02-07',
  '## Release 2025-02-07',
  '## 07.02.2025',
])('%j has a date and no version', (heading) => {
  const text = `${heading}\n- b\n## 1.0\n- a`
  expect([versionsIn(text), warningsIn(text)]).toEqual([['1.0'], ['NoVersion 1']])
})

test.each([
  ['## @scope/es5-shim@1.2', '@scope/es5-shim', false],
  ['## 🚀 Ruby on Rails v1.2 (TBD)', 'Ruby on Rails', true],
  ['## Changes in GTK+ 1.2 - 2024-xx-xx', 'GTK+', true],
  ['## Release 1.2 - Fix unreleased lock', null, false],
  ['## 1.2\n- TBD', null, false],
  ['python3.11 (1.2) UNRELEASED; urgency=low', 'python3.11', true],
])('the name and state of %j', (text, name, pending) => {
  const [release] = read(text).releases
  expect([release.version.minor, orNull(release.name), release.pending]).toEqual([2, name, pending])
})

test('the line of an overlined heading is that of its text', () =>
  expect(read('===\n1.0\n===\n- a').releases[0]).toMatchObject({ line: 2, notes: '- a' }))
