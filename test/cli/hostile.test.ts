import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { expect, test } from 'vitest'
import { folderWith } from '../helpers.js'
import { BIN, run, runProcess } from './run.js'

const MIB = 2 ** 20

test.each([
  ['sort', '1.0\n', 64],
  ['format', '1', 64],
  ['changelog list --file -', '# 1\n', 16],
])('%s refuses an endless pipe of %j in a small heap', async (args, unit, limit) => {
  const chunk = Buffer.from(unit.repeat(MIB / unit.length))
  let sent = 0
  function* endless() {
    for (; ; sent++) yield chunk
  }
  const child = spawn(process.execPath, ['--max-old-space-size=32', BIN, ...args.split(' ')], {
    timeout: 30_000,
  })
  const [stderr, [status]] = await Promise.all([
    text(child.stderr),
    once(child, 'close'),
    pipeline(Readable.from(endless(), { highWaterMark: 1 }), child.stdin).catch(() => undefined),
  ])
  expect([status, stderr]).toEqual([2, expect.stringContaining(`is larger than ${limit} MiB`)])
  expect(sent).toBeLessThan(limit + 8)
})

test.each([
  ['sort --file', 64],
  ['changelog list --file', 16],
  ['sort 1 --registry', 1],
])('%s refuses a file past %d MiB', async (args, limit) => {
  const cwd = folderWith({ big: '' })
  truncateSync(join(cwd, 'big'), limit * MIB + 1)
  expect(await run(`${args} big`, { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`"big" is larger than ${limit} MiB`),
  })
})

test('a list holds five million lines, and no more', () => {
  expect(runProcess('sort', { input: `${'\n'.repeat(4_999_999)}1\n` }).stdout).toBe('1\n')
  expect(runProcess('sort', { input: `${'\n'.repeat(5_000_000)}1\n` }).stderr).toContain(
    'more than 5000000 lines',
  )
})

const EVIL = '\x1b[2J\x07\x9b\u202e'

const files = {
  'CHANGELOG.md': `## Unreleased\n- a\n## 2.0 - ${EVIL} &#155;\n- ( ) ${EVIL} [x]\n\n## 1.0\n## 1.0\n\n[x]: /${EVIL}`,
  [`a${EVIL}.md`]: `## 1.0\n## 1.0`,
  'key.json': JSON.stringify({ [EVIL]: 1 }),
  'syntax.json': `{ "tags": ${EVIL}`,
}

test.each([
  '#',
  'sort --#',
  'sort 1.0 2.0#',
  'sort --extract #2.0',
  'sort --file #',
  'sort 1 --registry key.json',
  'sort 1 --registry syntax.json',
  'format 1-rc --separator #',
  'format 1 --style #',
  'bump # 1',
  'satisfies # 1',
  'changelog list',
  'changelog notes',
  'changelog notes #',
  'changelog since 1 --mandatory',
  'changelog json',
  'changelog list --package #',
  'changelog release 3 --dry-run',
  'changelog check --file a#.md',
])('"%s", with control characters for #, prints them as escapes', async (args) => {
  const { stdout, stderr } = await run(args.replace('#', EVIL), { cwd: folderWith(files) })
  expect(stdout + stderr).toContain('\\u001b')
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\t\n]|\u202e/u)
})
