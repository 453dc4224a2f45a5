import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, savedForms } from '../helpers.js'
import { printed, run } from './run.js'

const BEFORE = '## Unreleased\n\n- Café – new\n\n## v1.0 – 2020-01-01\n\n- a\n'
const AFTER = BEFORE.replace('\n', '\n\n## v1.1 – 2024-03-02\n')

const release = async (content, args) => {
  const cwd = folderWith({ 'CHANGELOG.md': content })
  const outcome = await run(`changelog release ${args}`, { cwd })
  expect(readdirSync(cwd)).toEqual(['CHANGELOG.md'])
  return [outcome, readFileSync(join(cwd, 'CHANGELOG.md'))]
}

test.each(Object.entries(savedForms(BEFORE)))('keeps %s', async (form, bytes) =>
  expect(await release(bytes, 'minor --date 2024-03-02')).toEqual([
    printed('v1.1'),
    savedForms(AFTER)[form],
  ]),
)

test('--dry-run prints the text with its own line ends', async () => {
  const { CRLF } = savedForms(BEFORE)
  expect(await release(CRLF, '1.1 --date 2024-03-02 --dry-run')).toEqual([
    { ...printed(), stdout: AFTER.replaceAll('\n', '\r\n') },
    CRLF,
  ])
})

test('the date is today by default', async () => {
  const today = () => new Date().toLocaleDateString('sv')
  const days = [today()]
  const [, bytes] = await release(BEFORE, 'patch')
  expect([...days, today()]).toContain(/## v1\.0\.1 – (.*)/.exec(bytes.toString())[1])
})

test.each([
  [BEFORE, '1.0.0', 'is already on line 5'],
  [BEFORE, 'micro', '"micro" does not start'],
  [BEFORE, 'minor --date 2.3.2024', 'is not a date'],
  [BEFORE, 'minor --file -', 'Standard input cannot be written'],
  [AFTER, 'minor', 'is empty'],
  [AFTER, 'minor --notes missing.md', '"missing.md" does not exist'],
  [AFTER, 'minor --notes -', 'The notes are empty'],
  [AFTER, 'minor --notes - --file - --dry-run', 'cannot hold both'],
  ['## 1.0\n- a', 'minor', 'no Unreleased section'],
  [Buffer.concat([Buffer.from(BEFORE), Buffer.from([0xf6])]), 'minor', 'its present encoding'],
  [savedForms(BEFORE)['Windows-1252'], '1.1+новая', 'CHANGELOG.md'],
])('refuses, and leaves the file alone (%#)', async (content, args, message) =>
  expect(await release(content, args)).toEqual([
    { status: 2, stdout: '', stderr: expect.stringContaining(message) },
    Buffer.from(content),
  ]),
)

test('warns where it writes no link', async () =>
  expect((await release('## Unreleased\n- b\n## [1.0](/milestone/7)', 'minor'))[0]).toEqual({
    ...printed('1.1'),
    stderr: expect.stringContaining('none was written'),
  }))

test.each(Object.entries(savedForms('- Café – new\n')))('takes notes in %s', async (_, input) => {
  const cwd = folderWith({ 'CHANGELOG.md': '## 1.0\n\n- a\n' })
  expect(await run('changelog release minor --notes -', { cwd, input })).toEqual(printed('1.1'))
  expect(readFileSync(join(cwd, 'CHANGELOG.md'), 'utf8')).toBe(
    '## 1.1\n\n- Café – new\n\n## 1.0\n\n- a\n',
  )
})
