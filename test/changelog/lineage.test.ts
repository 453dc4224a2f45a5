import { expect, test } from 'vitest'
import {
  cutRelease,
  forPackage,
  latestRelease,
  pickRelease,
  prereleasesOf,
} from '../../src/changelog/index.js'
import { parseGitTag } from '../../src/index.js'
import { error, isDeepFrozen, value } from '../helpers.js'
import { read } from './read.js'

const tag = (text) => value(parseGitTag(text))
const logOf = (...headings) =>
  headings.map((heading) => `## ${heading}\n- in ${heading}\n`).join('')
const cut = (target, headings, links = '', options = {}) =>
  cutRelease(target, '2024-03-02', options)(`${logOf('[Unreleased]', ...headings)}\n${links}`)
const since = (start) => `[Unreleased]: /compare/${start}...HEAD`
const originalsOf = (releases) => releases.map(({ version }) => version.original)

const PACKAGES = read(logOf('a@2.0', '@x/b@2.0', 'a@2.0-rc2', '@x/b@2.0-rc3', 'a@2.0-rc1', '1.0'))

test.each([
  ['A', ['2.0', '2.0-rc2', '2.0-rc1']],
  ['', ['1.0']],
  ['b', undefined],
])('forPackage(%j)', (name, expected) => {
  const own = forPackage(name)(PACKAGES)
  expect([own.value && originalsOf(own.value.releases), isDeepFrozen(own)]).toEqual([
    expected,
    true,
  ])
})

test.each([
  [tag('a@2.0'), 1],
  [tag('b-v2.0'), 3],
  [tag('packages/a/v2.0.0'), 1],
  ['2.0-rc3', 7],
  ['2.0', 'SeveralPackages'],
  [tag('v2.0'), 'SeveralPackages'],
  [tag('c@2.0'), 'UnknownPackage'],
  [tag('a@2.0-rc3'), 'NoSuchRelease'],
])('pickRelease gives a line or an error (%#)', (wanted, expected) => {
  const { left, right } = pickRelease(wanted)(PACKAGES)
  expect(left?._tag ?? right.line).toBe(expected)
})

test('the name of a tag does not matter where there is one package', () =>
  expect(value(pickRelease(tag('release-1.0'))(read(logOf('1.1', '1.0')))).line).toBe(3))

test("a release has only its own package's prereleases, the highest first", () =>
  expect(originalsOf(prereleasesOf(PACKAGES.releases[0])(PACKAGES))).toEqual([
    '2.0-rc2',
    '2.0-rc1',
  ]))

test('dates show that a backport on top is the newest release', () =>
  expect(latestRelease(read(logOf('1.1 (2024-03-01)', '2.0 (2024-02-01)'))).value.line).toBe(1))

test.each([
  ['the link, beside a backport', ['1.0.1', '2.0.0', '1.0.0'], since('v2.0.0'), '2.1.0'],
  ['the link, on a maintenance branch', ['1.0.1', '2.0.0', '1.0.0'], since('v1.0.1'), '1.1.0'],
  ['the newest, where only the link is stale', ['2.0.0', '1.0.0'], since('v1.0.0'), '2.1.0'],
  [
    'the newest, where a higher number is long past',
    [...Array.from({ length: 10 }, (_, index) => `1.0.${9 - index}`), '2010.1'],
    '',
    '1.1.0',
  ],
  ['a project that began to write its name', ['kit 1.1', '1.0'], '', '1.2'],
])('minor counts from %s', (_, headings, links, expected) =>
  expect(value(cut('minor', headings, links)).version.original).toBe(expected),
)

test('a link that a later release has overtaken decides nothing', () =>
  expect(error(cut('minor', ['1.0.1', '2.1.0', '2.0.0', '1.0.0'], since('v2.0.0'))).message).toBe(
    'The newest release is "1.0.1" on line 3, but the highest is "2.1.0" on line 5, so it is not clear which to count from. Name the new version.',
  ))

test('a version below the highest is cut with a warning', () =>
  expect(value(cut('1.0.1', ['2.0', '1.0'])).warnings).toEqual([
    {
      _tag: 'LaterVersion',
      message: 'The later version "2.0" is out already. Check that "1.0.1" is meant as a backport.',
    },
  ]))

test('an unknown package is refused with the names that there are', () =>
  expect(error(cut('minor', ['a@1.0', 'b@1.0'], '', { package: 'c' })).message).toContain(
    'no package "c". Its releases have: "a", "b".',
  ))

test('a git tag picks its package, and may not contradict the option', () => {
  expect(value(cut(tag('b@1.1'), ['a@1.0', 'b@1.0'])).text).toContain('## b@1.1\n')
  expect(error(cut(tag('b@1.1'), ['a@1.0', 'b@1.0'], '', { package: 'a' }))._tag).toBe(
    'SeveralPackages',
  )
})

test('the Unreleased link of another package stays', () =>
  expect(value(cut('minor', ['a@1.0', 'b@1.0'], since('a@1.0'), { package: 'b' })).text).toContain(
    since('a@1.0'),
  ))

test('a version that cannot stand in a URL gets warnings, and breaks no link', () => {
  const links = `${since('v1.1')}\n[1.1]: /compare/v1.0...v1.1\n`
  const { text, warnings } = value(cut('2.0 RC1', ['[1.1]', '1.0'], links))
  expect(text.endsWith(`\n\n${links}`)).toBe(true)
  expect(warnings.map(({ message }) => message)).toEqual([
    '"2.0 RC1" cannot stand in a URL, so no link was written for it. Add one by hand.',
    'The link "/compare/v1.1...HEAD" could not be updated for the new release. Check it by hand.',
  ])
})
