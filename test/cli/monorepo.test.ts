// A release candidate, its release and a backport, in a git repository with two packages.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pickRelease, prereleasesOf } from '../../src/changelog/index.js'
import { isFinal, isGitTagOf, parseGitTag, sort } from '../../src/index.js'
import { cutReleaseInFile, readChangelog } from '../../src/node/index.js'
import { commitAll, folderWith, git, value } from '../helpers.js'
import { run } from './run.js'

const DAY = '2024-03-02'

const START = `## [Unreleased]

### Added

## [pkg-b@1.0.0] - 2024-01-02

- b starts

## [pkg-a@1.0.0] - 2024-01-01

- a starts

[Unreleased]: https://example.com/compare/pkg-a@1.0.0...HEAD
[pkg-b@1.0.0]: https://example.com/compare/pkg-b@0.9.0...pkg-b@1.0.0
[pkg-a@1.0.0]: https://example.com/compare/pkg-a@0.9.0...pkg-a@1.0.0
`

const END = `## [Unreleased]

### Added

## [pkg-a@1.0.1] - ${DAY}

- a backport

## [pkg-b@1.1.0] - ${DAY}

- b grows

## [pkg-a@1.1.0] - ${DAY}

## [pkg-a@1.1.0-rc.1] - ${DAY}

- a grows

## [pkg-b@1.0.0] - 2024-01-02

- b starts

## [pkg-a@1.0.0] - 2024-01-01

- a starts

[Unreleased]: https://example.com/compare/pkg-a@1.1.0...HEAD
[pkg-b@1.1.0]: https://example.com/compare/pkg-b@1.0.0...pkg-b@1.1.0
[pkg-b@1.0.0]: https://example.com/compare/pkg-b@0.9.0...pkg-b@1.0.0
[pkg-a@1.0.1]: https://example.com/compare/pkg-a@1.0.0...pkg-a@1.0.1
[pkg-a@1.1.0]: https://example.com/compare/pkg-a@1.1.0-rc.1...pkg-a@1.1.0
[pkg-a@1.1.0-rc.1]: https://example.com/compare/pkg-a@1.0.0...pkg-a@1.1.0-rc.1
[pkg-a@1.0.0]: https://example.com/compare/pkg-a@0.9.0...pkg-a@1.0.0
`

const byCommand = (cwd) => {
  const output = async (args, input) => (await run(args, { cwd, input })).stdout.trim()
  return {
    release: async (name, target) => {
      const args = `changelog release ${target} --package ${name} --date ${DAY}`
      const { stdout, stderr } = await run(args, { cwd })
      return [stdout.trim(), stderr.includes('The later version')]
    },
    latest: (name) => output(`latest --stable --extract --package ${name}`, git(cwd, 'tag')),
    notes: (tag) => output(`changelog notes --extract ${tag} --with-prereleases`),
  }
}

const byLibrary = (cwd) => {
  const file = join(cwd, 'CHANGELOG.md')
  return {
    release: async (name, target) => {
      const cut = value(await cutReleaseInFile(file, target, DAY, { package: name })())
      return [cut.version.original, cut.warnings.some(({ _tag }) => _tag === 'LaterVersion')]
    },
    latest: (name) => {
      const tags = git(cwd, 'tag').trim().split('\n').map(parseGitTag).map(value)
      const own = tags.filter(isGitTagOf(name)).map(({ version }) => version)
      return `${name}@${sort(own.filter(isFinal)).at(-1).original}`
    },
    notes: async (tag) => {
      const changelog = value(await readChangelog(file)())
      const release = value(pickRelease(value(parseGitTag(tag)))(changelog))
      return [release, ...prereleasesOf(release)(changelog)].map(({ notes }) => notes).join('\n')
    },
  }
}

test.each([
  ['the command', byCommand],
  ['the library', byLibrary],
])('%s releases two packages', async (_, toolsFor) => {
  const cwd = folderWith({ 'CHANGELOG.md': START })
  const file = join(cwd, 'CHANGELOG.md')
  commitAll(cwd)
  for (const tag of ['pkg-a@1.0.0', 'pkg-b@1.0.0']) git(cwd, 'tag', tag)
  const { release, latest, notes } = toolsFor(cwd)
  const publish = async (name, target, change) => {
    const text = readFileSync(file, 'utf8')
    if (change) writeFileSync(file, text.replace('### Added', `- ${change}\n\n### Added`))
    const [version, isBackport] = await release(name, target)
    git(cwd, 'commit', '--all', '--no-verify', `--message=${version}`)
    git(cwd, 'tag', `${name}@${version}`)
    return [version, isBackport, await latest(name)]
  }

  expect(await publish('pkg-a', '1.1.0-rc.1', 'a grows')).toEqual([
    '1.1.0-rc.1',
    false,
    'pkg-a@1.0.0',
  ])
  expect(await publish('pkg-a', 'minor')).toEqual(['1.1.0', false, 'pkg-a@1.1.0'])
  expect(await publish('pkg-b', 'minor', 'b grows')).toEqual(['1.1.0', false, 'pkg-b@1.1.0'])
  expect(await publish('pkg-a', '1.0.1', 'a backport')).toEqual(['1.0.1', true, 'pkg-a@1.1.0'])
  expect(readFileSync(file, 'utf8')).toBe(END)
  expect(await notes('pkg-a@1.1.0')).toMatch(/^[^-]*(?:## .*\n\n)?- a grows$/)
  expect(await notes('pkg-b@1.1.0')).toBe('- b grows')
})
