import { spawnSync } from 'node:child_process'
import { closeSync, constants, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { report } from '../../src/cli/plumbing/output.js'
import { folderWith } from '../helpers.js'
import { BIN } from './run.js'

const FILES = {
  'CHANGELOG.md': `## Unreleased\n- b\n## 1.0\n${'- a\n'.repeat(500)}`,
  list: '1.0.0\n'.repeat(500),
}

/** `blocks` is the most that the shell lets a file grow to, as a full disk would. */
const runInto = (args, blocks) => {
  const cwd = folderWith(FILES)
  const script = `ulimit -f ${blocks}; exec "$0" "$1" ${args} > out`
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, BIN], {
    cwd,
    encoding: 'utf8',
  })
  return { status, stderr, output: readFileSync(join(cwd, 'out'), 'utf8') }
}

test.each(['changelog release minor --dry-run', 'changelog json', 'sort --file list', '--help'])(
  '%s exits with 2 if its output is cut short',
  (args) =>
    expect(runInto(args, 1)).toMatchObject({
      status: 2,
      stderr: 'version-parser: Cannot write the output: file too large.\n',
    }),
)

test('a file with room gets all of the output', () =>
  expect(runInto('sort --file list', 100)).toEqual({ status: 0, stderr: '', output: FILES.list }))

// Bun gives a pipe as a stream that is not duplex, and a direct write to it fails once it is full.
test.skipIf(process.platform === 'win32')(
  'a pipe is written through its stream, of any class',
  async () => {
    const pipe = join(folderWith(), 'pipe')
    spawnSync('mkfifo', [pipe])
    const fd = openSync(pipe, constants.O_RDWR | constants.O_NONBLOCK)
    let length = 0
    const write = (chunk, _, done) => done(void (length += chunk.length))
    const spy = vi
      .spyOn(process, 'stdout', 'get')
      .mockReturnValue(Object.assign(new Writable({ write }), { fd }))
    onTestFinished(() => {
      spy.mockRestore()
      closeSync(fd)
    })
    const status = await report({ status: 0, lines: Array(100_000).fill('1.0') })
    expect([status, length]).toEqual([0, 400_000])
  },
)
