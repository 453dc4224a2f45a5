// Each example runs in a folder that holds the `file=` blocks of its page, against the built package.
import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { BIN } from '../cli/run.js'
import { folderWith } from '../helpers.js'
import { checkConsole, makeTaggedRepository, pages, ROOT, statedOutput } from './pages.js'

const examplesIn = (language) =>
  pages.flatMap(({ blocks }) => {
    const files = blocks.filter(({ file }) => file).map(({ file, content }) => [file, content])
    return blocks
      .filter((block) => block.language === language)
      .map((block) => ({ ...block, files: Object.fromEntries(files) }))
  })

const projectWith = (files) => {
  const folder = folderWith(files)
  const modules = join(folder, 'node_modules')
  mkdirSync(join(modules, '.bin'), { recursive: true })
  symlinkSync(ROOT, join(modules, 'version-parser-ts'))
  symlinkSync(BIN, join(modules, '.bin/version-parser'))
  for (const name of ['fp-ts', 'io-ts', 'hono', '@hono', 'sql.js', 'zod', 'valibot', '@types'])
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name))
  return folder
}

const sources = examplesIn('ts')

/** A block that is a file of its page is a module for a bundler, which the browser test runs. */
const programs = sources.filter(({ file }) => !file)

test('every block is an example, a file, a drawing or a set-up step', () => {
  // The API reference has the one-line examples of the doc comments, which are no whole programs.
  const written = pages.filter(({ path }) => path !== 'docs/reference/api.md')
  const languages = written.flatMap(({ blocks }) =>
    blocks.filter(({ file }) => !file).map(({ language }) => language),
  )
  expect(new Set(languages)).toEqual(new Set(['ts', 'console', 'text', 'sh']))
})

test.each([
  ['programs', programs, ts.ModuleKind.NodeNext],
  ['modules for a bundler', sources.filter(({ file }) => file), ts.ModuleKind.Preserve],
])('the %s compile', (_, blocks, module) => {
  const files = blocks.map(({ place, content }) => [`${place.replace(/\W/g, '-')}.mts`, content])
  const folder = projectWith(Object.fromEntries(files))
  const program = ts.createProgram(
    files.map(([name]) => join(folder, name)),
    { strict: true, types: ['node'], noUnusedLocals: true, skipLibCheck: true, module },
  )
  expect(files).not.toEqual([])
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe(
    '',
  )
})

test.each(programs)('the program at $place prints what it says', ({ content, files }) => {
  const { outputText } = ts.transpileModule(content, { fileName: 'example.mts' })
  const cwd = projectWith({ ...files, 'example.mjs': outputText })
  const output = execFileSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })
  expect(output).not.toBe('')
  expect(output).toBe(statedOutput(content))
})

test.each(examplesIn('console'))(
  'the commands at $place print what they say',
  ({ content, files }) => {
    const cwd = projectWith(files)
    if (content.includes('$ git ')) makeTaggedRepository(cwd)
    checkConsole(content, cwd, join(cwd, 'node_modules/.bin'))
  },
)
