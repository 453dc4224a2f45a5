import { expect, test } from 'vitest'
import { latestRelease, prereleasesOf } from '../../../src/changelog/index.js'
import { read } from '../read.js'
import { logOf, originalsOf, PACKAGES } from './samples.js'

test("a release has only its own package's prereleases, the highest first", () =>
  expect(originalsOf(prereleasesOf(PACKAGES.releases[0])(PACKAGES))).toEqual([
    '2.0-rc2',
    '2.0-rc1',
  ]))

test('dates show that a backport on top is the newest release', () =>
  expect(latestRelease(read(logOf('1.1 (2024-03-01)', '2.0 (2024-02-01)'))).value.line).toBe(1))
