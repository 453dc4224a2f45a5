import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Linter } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'
import { layers } from '../scripts/layers.js'
import { folderWith } from './helpers.js'

const complaints = (file, code) =>
  new Linter().verify(code, [typescript.configs.base, ...layers], `src/${file}.ts`)

test.each([
  ['parse/x', "import { compare } from '../compare/index.js'"],
  ['parse/x', "import type { Range } from '../range/range.js'"],
  ['parse/x', "import { format } from '../index.js'"],
  ['parse/x', "import { left } from 'fp-ts/lib/Either.js'"],
  ['parse/x', "export { type } from 'io-ts'"],
  ['parse/x', "import 'node:fs'"],
  ['parse/x', "await import('markdown-it')"],
  ['support/x', "import { parse } from '../parse/index.js'"],
  ['codec/x', "import markdownIt from 'markdown-it'"],
  ['codec/x', "import { left } from 'fp-ts/lib/Either.js'"],
  ['changelog/x', "import { left } from 'fp-ts/Either'"],
  ['changelog/x', "import { readFile } from 'fs'"],
  ['changelog/x', 'process.exit()'],
  ['parse/extract/x', "import { compare } from '../../compare/index.js'"],
  ['compare/x', 'list.toSorted()'],
  ['changelog/blocks/x', 'list.findLast(Boolean)'],
  ['suffix/x', "import { compare } from '../compare/compare.js'"],
  ['changelog/outline/x', "import { trendOf } from '../records/direction.js'"],
  ['changelog/outline/loose/x', "import type { Release } from '../../records/changelog.js'"],
  ['changelog/parse-changelog', "import { refuse } from './cut/errors.js'"],
  ['changelog/cut/errors', "import type { Plan } from './plan/plan.js'"],
  ['changelog/cut/links/x', "import type { Plan } from '../plan/plan.js'"],
  ['changelog/cut/plan/objections/x', "import { withText } from '../../write/heading/lines.js'"],
  ['changelog/cut/write/x', "import { saySame } from '../verify/same.js'"],
  ['changelog/cut/write/x', "import { readText } from '../../../node/read.js'"],
  ['changelog/cut/write/x', 'process.exit()'],
  ['index', "export * from './codec/index.js'"],
  ['index', 'export const answer = 1'],
])('%s may not hold %s', (file, code) => {
  expect(complaints(file, code)).toEqual([
    expect.objectContaining({ ruleId: expect.stringMatching(/^no-restricted-/) }),
  ])
})

test.each([
  ['parse/x', "import { findTag } from '../registry/registry.js'"],
  ['parse/x', "import type { Either } from 'fp-ts/lib/Either.js'"],
  ['changelog/x', "import markdownIt from 'markdown-it'"],
  ['parse/extract/x', "import { parse } from '../parse.js'"],
  ['changelog/cut/write/links/x', "import { names } from '../../links/mentions.js'"],
  ['cli/x', 'list.toReversed()'],
  ['node/x', "import { readFile } from 'node:fs'"],
])('%s may hold %s', (file, code) => {
  expect(complaints(file, code)).toEqual([])
})

test.each([
  ["import type { A } from './a.js'", 1, 'a.ts -> b.ts -> a.ts'],
  ["export type { A } from './a.js'", 1, 'a.ts -> b.ts -> a.ts'],
  ["import type { A } from 'a'", 0, ''],
])('the check for cycles, with %s', (code, status, words) => {
  const folder = folderWith({ 'a.ts': "import { b } from './b.js'", 'b.ts': code })
  const script = fileURLToPath(new URL('../scripts/cycles.js', import.meta.url))
  expect(spawnSync(process.execPath, [script, folder], { encoding: 'utf8' })).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  })
})
