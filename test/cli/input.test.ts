import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { folderWith, savedForms } from '../helpers.js'
import { BIN, printed, run } from './run.js'

test.each(Object.entries(savedForms('2.0 Über\n\n  1.0–rc1 \nv1.0')))(
  'reads %s',
  async (_, input) => {
    const expected = printed('1.0–rc1', 'v1.0', '2.0 Über')
    expect(await run('sort', { input })).toEqual(expected)
    expect(await run('sort --file list', { cwd: folderWith({ list: input }) })).toEqual(expected)
  },
)

test.each([
  ['sort', '1\n2\n'],
  ['latest', '2\n'],
])('%s skips a bad line, or fails with --strict', async (name, stdout) => {
  const input = '2\r\n\r\nnope\r\n1\r\n'
  expect(await run(name, { input })).toEqual({
    status: 0,
    stdout,
    stderr: expect.stringMatching(/^version-parser: skipped line 3: "nope".*\n$/),
  })
  expect(await run(`${name} --strict`, { input })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('line 3: "nope"'),
  })
})

test.each([
  ['sort', '\n\n', 'The input holds no version.'],
  ['sort --file missing', '', '"missing" does not exist. Check the path.'],
  ['sort --file .', '', '"." is a folder. Name a file.'],
  [
    'sort',
    Buffer.from([0xff, 0xfe, 0x31]),
    '"standard input" is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.',
  ],
  [
    'sort',
    Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]),
    '"standard input" is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.',
  ],
])('%s with %j fails in one line', async (args, input, message) => {
  expect(await run(args, { input, cwd: folderWith() })).toEqual({
    status: 2,
    stdout: '',
    stderr: `version-parser: ${message}\n`,
  })
})

test('a closed pipe is no failure', async () => {
  const child = spawn(process.execPath, [BIN, 'sort'])
  child.stdout.destroy()
  child.stdin.end('1.0.0\n'.repeat(100_000))
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
  expect([status, stderr]).toEqual([0, ''])
})

test.each([
  ['format go1.2', true],
  ['format --scheme npm go1.2.3', true],
  ['format ^1.2', false],
  ['format nope', false],
  ['format --scheme npm 1.2', false],
])('%s points to --extract only if that would help: %s', async (args, points) => {
  const { status, stderr } = await run(args)
  expect([status, stderr.includes('--extract')]).toEqual([2, points])
})
