// Runs the built package beside only the dependencies that each part is meant to load.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join, sep } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ROOT } from './docs/pages.js'
import { fixture, folderWith } from './helpers.js'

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

const promised = Object.entries(JSON.parse(fixture('exports.json')))

/** What a script prints as JSON. It gets `load`, which takes an import path in that format. */
const askBuild = (format, script) => {
  const load =
    format === 'import'
      ? '(path) => import(path)'
      : `(await import('node:module')).createRequire(process.cwd() + '/')`
  const args = ['--input-type=module', '--eval', `const load = ${load}; ${script}`]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }))
}

describe.each(['import', 'require'])('with %s', (format) => {
  test('each path has its promised values, and each is the one that the main entry point has', () => {
    const own = askBuild(
      format,
      `const main = await load('version-parser-ts')
      const found = {}
      for (const path of ${JSON.stringify(promised.map(([path]) => path))}) {
        const values = await load(path)
        const names = Object.keys(values).sort()
        const shared = path.includes('/schemes/') ? [] : names.filter((name) => name in main)
        found[path] = { names, copies: shared.filter((name) => values[name] !== main[name]) }
      }
      console.log(JSON.stringify(found))`,
    )
    expect(Object.entries(own)).toEqual(
      promised.map(([path, { values }]) => [path, { names: values, copies: [] }]),
    )
  })

  test('a stack trace names our functions', () => {
    const script = `try { (await load('version-parser-ts')).format('1.0') }
      catch ({ stack }) { console.log(JSON.stringify(stack)) }`
    expect(askBuild(format, script)).toMatch(/\bmisuse\b[^]*\bcheckVersion\b[^]*\bformat\b/)
  })
})

/** Copies the build without these files, and gives what a run then complains of. */
const errorsWithout = (args, isLeftOut) => {
  const cwd = folderWith()
  cpSync(join(ROOT, 'package.json'), join(cwd, 'package.json'))
  cpSync(join(ROOT, 'dist'), join(cwd, 'dist'), {
    recursive: true,
    filter: (path) => !isLeftOut.test(path.replaceAll(sep, '/')),
  })
  return spawnSync(process.execPath, args.split(' '), { cwd, encoding: 'utf8' }).stderr
}

test.each([
  ['dist/index.js', /dist\/chunks\/(?!base|main)/],
  ['dist/schemes/pypi/index.js', /dist\/chunks\/(?!base|scheme-core|pypi)/],
  [
    'dist/cli/bin.js sort 1',
    /dist\/(?:cli\/(?!bin|plumbing|sort)|chunks\/(?!base|main|node-read))/,
  ],
])('%s loads only its own few files', (args, others) => {
  expect(errorsWithout(args, others)).toBe('')
  expect(errorsWithout(args, /chunks\/base/)).toContain('ERR_MODULE_NOT_FOUND')
})
