// Runs the built package beside only the dependencies that each part is meant to load.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './docs/pages.js'
import { folderWith } from './helpers.js'

const errorsOf = (args, dependencies) => {
  const cwd = folderWith({ 'tags.json': '{}', 'CHANGELOG.md': '# 1.0' })
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  mkdirSync(join(cwd, 'node_modules'))
  for (const name of dependencies)
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name))
  return spawnSync(process.execPath, args.split(' '), { cwd, encoding: 'utf8' }).stderr
}

test.each([
  ['dist/index.js', []],
  ['dist/index.cjs', []],
  ['dist/cli/bin.js sort 1', []],
  ['dist/cli/bin.js sort 1 --scheme debian', []],
  ['dist/schemes/npm/index.js', []],
  ['dist/cli/bin.js changelog list', ['markdown-it']],
  ['dist/osv/index.cjs', ['fp-ts', 'io-ts']],
  ['dist/codec/index.js', ['fp-ts', 'io-ts']],
  ['dist/cli/bin.js sort 1 --registry tags.json', ['fp-ts', 'io-ts']],
])('%s needs only %j', (args, dependencies) => expect(errorsOf(args, dependencies)).toBe(''))

test('the changelog commands need markdown-it', () =>
  expect(errorsOf('dist/cli/bin.js changelog list', ['fp-ts', 'io-ts'])).toContain("'markdown-it'"))
