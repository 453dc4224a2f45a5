import { expect, test } from 'vitest'
import {
  allChanges,
  breakingChanges,
  findRelease,
  hasRelease,
  latestRelease,
  latestReleased,
  releasesBetween,
  withLinks,
} from '../../src/changelog/index.js'
import { v, withTags } from '../helpers.js'
import { read, SAMPLE, textsOf } from './read.js'

const changelogOf = (versions) =>
  read(
    versions
      .split(' ')
      .map((version) => `# ${version}`)
      .join('\n'),
  )

test.each([
  ['3.0 2.0 1.0', '3.0'],
  ['1.0 2.0 3.0', '3.0'],
  ['1.9.1 2.0 1.9 1.8', '1.9.1'],
  ['1.0 1.0.0', '1.0'],
  ['Unreleased', undefined],
])('the latest of %s is %s', (versions, latest) =>
  expect(latestRelease(changelogOf(versions)).value?.version.original).toBe(latest),
)

test.each([
  ['0.2.0', undefined],
  ['0.2-rc1', '0.2.0-rc.1'],
  ['0.1+1', '0.1.0+1'],
  ['v0.1', '0.1.0+2'],
])('looking up %s finds %s', (wanted, found) => {
  const changelog = changelogOf('0.2.0-rc.1 0.1.0+2 0.1.0+1')
  for (const version of [wanted, v(wanted)]) {
    expect([
      findRelease(version)(changelog).value?.version.original,
      hasRelease(version)(changelog),
    ]).toEqual([found, found !== undefined])
  }
})

test('a text that is no version finds nothing', () =>
  expect(hasRelease('nope')(read(SAMPLE))).toBe(false))

test('releasesBetween leaves out its start, and includes its end', () => {
  const between = (...bounds) =>
    releasesBetween(...bounds)(changelogOf('3.0 2.0 2.0rc 1.0')).map(
      (release) => release.version.original,
    )
  expect([between(v('1'), v('2')), between(v('2'))]).toEqual([['2.0', '2.0rc'], ['3.0']])
})

test('releasesBetween takes strings, and finds nothing for a text that is no version', () => {
  const between = (...bounds) => releasesBetween(...bounds)(changelogOf('3.0 2.0 1.0')).length
  expect([between('v1', '2'), between('1.0'), between('nope'), between('1', 'nope')]).toEqual([
    1, 2, 0, 0,
  ])
})

test('a string stands for the release that is written so, whatever the registry', () => {
  const changelog = read('# 1.0-fix\n# 1.0', { registry: withTags({ name: 'fix', weight: -1 }) })
  expect(releasesBetween('1.0', '1.0-fix')(changelog)).toEqual([changelog.releases[0]])
})

test('latestReleased passes over pending releases', () => {
  const latest = (text) => latestReleased(read(text)).value?.version.original
  expect([latest('# 3.0 - TBD\n# 2.0\n# 1.0'), latest('# 3.0 - TBD')]).toEqual(['2.0', undefined])
})

test('allChanges includes those of sections', () => {
  expect(textsOf(allChanges(read(SAMPLE).releases[0]))).toEqual([
    'New format.',
    'Faster\n- much',
    'A crash',
  ])
})

test.each([
  ['[#12] and [again][#12]', '\n\n[#12]: https://example.com/12'],
  ['[#12](/other) and [#13]', ''],
  ['[#12]\n\n[#12]: /own', ''],
])('withLinks adds to %j what it needs', (markdown, added) =>
  expect(withLinks(markdown)(read(SAMPLE))).toBe(markdown + added),
)

test.each(['/a)b', '/a(b', '/(a b)', '/a\\>', '/?a&amp;b', '/(a)'])(
  'withLinks writes %j so that it reads back',
  (url) => {
    const links = [{ label: 'X', url }]
    expect(read(`# 1.0\n${withLinks('[x]')({ links })}`).links).toEqual(links)
  },
)

test.each([
  [
    '- [Breaking] a\n- b (**breaking**)\n- Breaking long lines works',
    ['[Breaking] a', 'b (**breaking**)'],
  ],
  ['- chore!: a\n- Non-breaking: b\n- Fix breaking of c\n- NON-BREAKING d', ['chore!: a']],
  [
    '- *Backwards-incompatible*: a\n- b\n  - BREAKING: c',
    ['*Backwards-incompatible*: a', 'b\n- BREAKING: c'],
  ],
  ['Breaking changes:\n\n- a\n  b\n\nFixes:\n\n- c', ['a\nb']],
  ['  [INCOMPATIBLE CHANGES]\n  - a\n  [FIXES]\n  - b', ['a']],
  ['### Breaking\n#### API\n- a\n### Added\n- b', ['a']],
  ['### Major Changes\n- a\n### Minor Changes\n- b', ['a']],
  ['### Breaking changes\n\nNode 18 is gone.\n\n### Added\n- b', ['Node 18 is gone.']],
  ['### Breaking changes\n\nNone.', []],
])('the breaking changes of %j', (body, texts) =>
  expect(textsOf(breakingChanges(read(`## 2.0\n${body}`).releases[0]))).toEqual(texts),
)

test.each([
  ['1.0 (4512)', '1.2 (4600)', ['1.2', '1.1']],
  ['1.0-4-gabc1234', '1.1-2-gdef5678', ['1.1']],
  ['1.1-0', '1.2-0', ['1.1']],
])('an upgrade from %s to %s brings %j', (after, upTo, expected) => {
  const releases = releasesBetween(after, upTo)(read('## 1.2\n## 1.1\n## 1.0\n'))
  expect(releases.map(({ version }) => version.original)).toEqual(expected)
})
