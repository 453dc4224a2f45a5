import { expect, test } from 'vitest'
import { releasesBetween } from '../../../src/changelog/index.js'
import { v, withTags } from '../../helpers.js'
import { read } from '../read.js'
import { changelogOf } from './samples.js'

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

test.each([
  ['1.0 (4512)', '1.2 (4600)', ['1.2', '1.1']],
  ['1.0-4-gabc1234', '1.1-2-gdef5678', ['1.1']],
  ['1.1-0', '1.2-0', ['1.1']],
])('an upgrade from %s to %s brings %j', (after, upTo, expected) => {
  const releases = releasesBetween(after, upTo)(read('## 1.2\n## 1.1\n## 1.0\n'))
  expect(releases.map(({ version }) => version.original)).toEqual(expected)
})
