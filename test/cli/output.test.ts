import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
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
