import { Linter } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'
import { floors } from '../scripts/floors.js'

const complaints = (file, code) =>
  new Linter().verify(code, [typescript.configs.base, ...floors], `src/${file}.ts`)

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
  ['cli/x', 'list.toReversed()'],
  ['node/x', "import { readFile } from 'node:fs'"],
])('%s may hold %s', (file, code) => {
  expect(complaints(file, code)).toEqual([])
})
