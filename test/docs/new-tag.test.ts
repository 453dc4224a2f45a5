// Runs the documented checks of a new git tag in real repositories.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BIN } from '../cli/run.js'
import { commitAll, folderWith, git } from '../helpers.js'
import { pages, shellIn } from './pages.js'

const blocksOf = (name) => pages.find(({ path }) => path === `docs/${name}.md`).blocks

const [IN_CI, WITHOUT_ONE] = blocksOf('audit')
  .filter(({ content }) => content.includes('--no-contains'))
  .map(({ content }) => content)

const commit = (cwd) => git(cwd, 'commit', '--quiet', '--allow-empty', '--message=Work')

const shell = (cwd, command) => {
  const bin = join(folderWith(), 'bin')
  mkdirSync(bin)
  symlinkSync(BIN, join(bin, 'version-parser'))
  const { status, stdout } = shellIn(cwd, bin, command)
  return { status, stdout }
}

const check = (cwd, tag, command = IN_CI) => shell(cwd, `TAG=${tag}; ${command}`)

const PASSED = { status: 0, stdout: '' }
const failedWith = (text) => ({ status: 1, stdout: expect.stringContaining(text) })

/** A repository with v1.1.0 and v1.2.0. `release` makes a commit with one or more tags. */
const repository = (tagFlags = []) => {
  const cwd = folderWith({ file: '' })
  commitAll(cwd)
  const release = (...tags) => {
    commit(cwd)
    for (const tag of tags) git(cwd, 'tag', '--force', ...tagFlags, tag)
  }
  release('v1.1.0')
  release('v1.2.0', 'v1', 'try-again')
  return { cwd, release }
}

test.each([
  ['lightweight', []],
  ['annotated', ['--annotate', '--message=Release']],
])('with %s tags, only the mistyped one fails', (_, flags) => {
  const { cwd, release } = repository(flags)
  release('v1.21.0')
  expect(check(cwd, 'v1.21.0')).toEqual(failedWith('--allow Skipped'))
  release('v1.3.0')
  expect(check(cwd, 'v1.3.0')).toEqual(failedWith('Out of order after "v1.21.0"'))
  expect(check(cwd, 'v1.3.0', WITHOUT_ONE)).toEqual(PASSED)
  release('v2.0.0rc1', 'v2.0.0', 'v2')
  expect([check(cwd, 'v2.0.0rc1'), check(cwd, 'v2.0.0')]).toEqual([PASSED, PASSED])
  expect(check(cwd, 'v2.0.0', IN_CI.replace(' --no-contains "$TAG"', ''))).toEqual(
    failedWith('git tag --no-contains "$TAG"'),
  )
})

test('a release branch may have backports, and a tag on an older commit is checked', () => {
  const { cwd, release } = repository()
  git(cwd, 'switch', '--quiet', '--create', 'stable', 'v1.1.0')
  release('v1.1.1')
  expect(check(cwd, 'v1.1.1')).toEqual(PASSED)
  git(cwd, 'tag', 'v1.1.11', 'v1.2.0')
  expect(check(cwd, 'v1.1.11')).toEqual(failedWith('Skipped'))
})

test('a shallow clone gets a warning, and the finding once it has its tags', () => {
  const { cwd, release } = repository()
  release('v1.21.0')
  const clone = folderWith()
  git(clone, 'clone', '--quiet', '--depth=1', `file://${cwd}`, '.')
  expect(check(clone, 'v1.21.0')).toEqual({
    status: 0,
    stdout: expect.stringContaining('fetch-depth: 0'),
  })
  git(clone, 'fetch', '--quiet', '--unshallow', '--tags')
  expect(check(clone, 'v1.21.0')).toEqual(failedWith('Skipped'))
})

test('release.sh writes nothing for a version that a release branch has released', () => {
  const files = blocksOf('recipes').filter(({ file }) => file)
  const cwd = folderWith(Object.fromEntries(files.map(({ file, content }) => [file, content])))
  commitAll(cwd)
  git(cwd, 'tag', 'pkg-1.10.0')
  git(cwd, 'switch', '--quiet', '--create', 'release-1.11')
  commit(cwd)
  git(cwd, 'tag', 'pkg-1.11.0')
  git(cwd, 'switch', '--quiet', 'main')

  expect(shell(cwd, 'sh release.sh minor')).toEqual(failedWith('Same version'))
  expect(git(cwd, 'status', '--porcelain')).toBe('')
  expect(shell(cwd, 'sh release.sh minor pkg-1.11.0 && git describe').stdout).toBe('pkg-1.12.0\n')
  expect(readFileSync(join(cwd, 'CHANGELOG.md'), 'utf8')).toContain('1.12.0')
})
