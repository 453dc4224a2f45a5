// Each way in which writing could harm a user's file, tried on real files and real processes.
import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { Worker } from 'node:worker_threads'
import { describe, expect, test } from 'vitest'
import { cutReleaseInFile, writeChangelogJson } from '../../src/node/index.js'
import { newDraftPath } from '../../src/node/write/drafts.js'
import { updateFile } from '../../src/node/write/replace.js'
import { read } from '../changelog/read.js'
import { BIN, runProcess } from '../cli/run.js'
import { error, folderWith, value } from '../helpers.js'

const BEFORE = '## Unreleased\n- b\n## 1.0\n- a\n'
const AFTER = '## Unreleased\n\n## 1.1\n- b\n## 1.0\n- a\n'
const NAME = 'CHANGELOG.md'
const NODE_ENTRY = new URL('../../dist/node/index.js', import.meta.url)

const textOf = (path) => fs.readFileSync(path, 'utf8')
const changelogFile = (text = BEFORE) => join(folderWith({ [NAME]: text }), NAME)
const neighboursOf = (path) => fs.readdirSync(join(path, '..'))
const cut = (path, options) => cutReleaseInFile(path, 'minor', '2024-03-02', options)()
const isRoot = process.getuid?.() === 0

test('cuts a release in the file, unless it is a dry run', async () => {
  const path = changelogFile()
  expect([value(await cut(path, { dryRun: true })).text, textOf(path)]).toEqual([AFTER, BEFORE])
  expect([value(await cut(path)).version.original, textOf(path)]).toEqual(['1.1', AFTER])
  expect(error(await cut(path))._tag).toBe('EmptyRelease')
  expect(error(await cut(`${path}.missing`))._tag).toBe('FileNotFound')
})

describe.skipIf(process.platform === 'win32').each([
  ['cutReleaseInFile', cut],
  ['writeChangelogJson', (path) => writeChangelogJson(path)(read(BEFORE))()],
])('%s', (_, write) => {
  const expectRefusal = async (path, reason) => {
    const neighbours = neighboursOf(path)
    expect(error(await write(path))).toMatchObject({
      _tag: 'FileUnwritable',
      message: expect.stringContaining(reason),
    })
    expect([textOf(path), neighboursOf(path)]).toEqual([BEFORE, neighbours])
  }

  test('follows a link before the two dots after it', async () => {
    const root = folderWith()
    for (const folder of ['w', 'real/sub']) fs.mkdirSync(join(root, folder), { recursive: true })
    fs.writeFileSync(join(root, 'real/e.md'), BEFORE)
    fs.writeFileSync(join(root, 'w/e.md'), 'unrelated')
    fs.symlinkSync('../real/sub', join(root, 'w/lnk'))
    fs.symlinkSync('lnk/../e.md', join(root, 'w', NAME))
    value(await write(join(root, 'w', NAME)))
    expect(textOf(join(root, 'w/e.md'))).toBe('unrelated')
    expect(textOf(join(root, 'real/e.md'))).not.toBe(BEFORE)
  })

  test('refuses a read-only file', async () => {
    const path = changelogFile()
    fs.chmodSync(path, 0o444)
    await expectRefusal(path, 'is read-only')
  })

  test('refuses a file with a hard link', async () => {
    const path = changelogFile()
    fs.linkSync(path, `${path}.twin`)
    await expectRefusal(path, 'hard link')
  })

  test.runIf(isRoot)('keeps the owner, the group and the mode', async () => {
    const path = changelogFile()
    fs.chownSync(path, 1234, 2345)
    fs.chmodSync(path, 0o2674)
    value(await write(path))
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 2345, mode: 0o102674 })
  })

  test.runIf(isRoot).each([
    ["another user's file", { owner: 0 }, 'would lose its owner. Run this as the owner'],
    ['a file of a foreign group', { group: 2345 }, 'would lose its group'],
    ['a folder that cannot be written', { mode: 0o755 }, 'Make that folder writable'],
    ["another user's draft", { mode: 0o1777, hasDraft: true }, 'another user has left'],
  ])(
    'names the cause for %s',
    async (_, { owner = 1234, group = 0, mode = 0o777, hasDraft }, cause) => {
      const path = changelogFile()
      fs.chmodSync(join(path, '..'), mode)
      fs.chownSync(path, owner, group)
      fs.chmodSync(path, 0o666)
      if (hasDraft) fs.writeFileSync(newDraftPath(fs.realpathSync(path)), 'half')
      process.seteuid(1234)
      await expectRefusal(path, cause).finally(() => process.seteuid(0))
    },
  )

  test('removes an abandoned draft whose process number is in use again', async () => {
    const path = changelogFile()
    fs.writeFileSync(newDraftPath(fs.realpathSync(path)), 'half')
    value(await write(path))
    expect(neighboursOf(path)).toEqual([NAME])
  })
})

test.skipIf(process.platform === 'win32')('a new file is made where its link leads', async () => {
  const root = folderWith()
  fs.mkdirSync(join(root, 'real/sub'), { recursive: true })
  fs.symlinkSync('real/sub', join(root, 'lnk'))
  fs.symlinkSync('lnk/../new.json', join(root, 'cache'))
  value(await writeChangelogJson(join(root, 'cache'))(read(BEFORE))())
  expect(fs.readdirSync(join(root, 'real')).sort()).toEqual(['new.json', 'sub'])
})

test.each([
  ['saved', (path) => fs.writeFileSync(path, BEFORE.replace('b', 'c')), [NAME]],
  ['removed', (path) => fs.rmSync(path), []],
])('a file that was %s after it was read stays so', async (_, edit, left) => {
  const path = changelogFile()
  edit(path)
  expect(error(await updateFile(path, Buffer.from(BEFORE), AFTER))._tag).toBe('FileChanged')
  expect(neighboursOf(path)).toEqual(left)
  if (left.length > 0) expect(textOf(path)).toContain('- c')
})

test('of 12 runs at once, each that succeeds has its release in the file', async () => {
  const versions = Array.from({ length: 12 }, (_, index) => `2.${12 - index}`)
  const path = changelogFile(versions.map((version) => `## ${version} - TBD\n- a\n`).join(''))
  const runs = await Promise.allSettled(
    versions.map((version) =>
      promisify(execFile)(process.execPath, [BIN, 'changelog', 'release', version, '--file', path]),
    ),
  )
  const succeeded = versions.filter((_, index) => runs[index].status === 'fulfilled')
  const released = read(textOf(path)).releases.filter(({ pending }) => !pending)
  expect(succeeded).not.toEqual([])
  expect(released.map(({ version }) => version.original)).toEqual(succeeded)
  expect(neighboursOf(path)).toEqual([NAME])
})

test('a worker thread can write', async () => {
  const path = changelogFile()
  const script = `import('${NODE_ENTRY}').then(({ cutReleaseInFile }) =>
    cutReleaseInFile(${JSON.stringify(path)}, 'minor', '2024-03-02')())`
  await once(new Worker(script, { eval: true }), 'exit')
  expect([textOf(path), neighboursOf(path)]).toEqual([AFTER, [NAME]])
})

test.each([
  [
    'characters',
    'a',
    'With the new release, it would pass a limit. The changelog is larger than 16 MiB',
  ],
  ['bytes', 'é', 'would be larger than 16 MiB with the new release'],
])('a cut that takes a file past the limit in %s is refused', async (_, letter, words) => {
  const room = 16 * 2 ** 20 - BEFORE.length - 2
  const text = BEFORE + letter.repeat(Math.floor(room / Buffer.byteLength(letter)))
  const path = changelogFile(text)
  expect(error(await cut(path))).toMatchObject({
    _tag: 'TooLarge',
    message: expect.stringContaining(words),
  })
  expect(textOf(path) === text).toBe(true)
})

test('the built files use nothing that Deno lacks in node:util', () => {
  const dist = new URL('..', NODE_ENTRY)
  const files = fs.readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'))
  const code = files.map((name) => textOf(new URL(name, dist))).join('')
  expect([code.includes('node:util'), code.includes('getSystemErrorMap')]).toEqual([true, false])
})

test('of calls at once in one program, just one succeeds', async () => {
  const path = changelogFile()
  const results = await Promise.all([cut(path), cut(path), cut(path)])
  expect([results.filter(({ _tag }) => _tag === 'Right').length, textOf(path)]).toEqual([1, AFTER])
})

describe.skipIf(process.platform === 'win32')('in the middle of a write', () => {
  /** A module that has a process do `action` once its draft is written. */
  const patch = (action) =>
    `data:text/javascript,${encodeURIComponent(`import fs from 'node:fs'
      import { syncBuiltinESMExports } from 'node:module'
      fs.fsyncSync = () => { ${action} }
      syncBuiltinESMExports()`)}`

  /** Runs a cut in a program with that module, and waits for its end. */
  const cutWith = (path, action, setUp = '') => {
    const script = `${setUp}
      const { cutReleaseInFile } = await import('${NODE_ENTRY}')
      const result = await cutReleaseInFile(process.argv[1], 'minor', '2024-03-02')()
      console.log(result.left?._tag ?? 'done')`
    return spawnSync(
      process.execPath,
      ['--import', patch(action), '--input-type=module', '-e', script, path],
      {
        encoding: 'utf8',
      },
    )
  }
  const kill = (signal) => `process.kill(process.pid, '${signal}')`

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s ends the command and leaves nothing', (signal) => {
    const path = changelogFile()
    const args = [
      '--import',
      patch(kill(signal)),
      BIN,
      'changelog',
      'release',
      'minor',
      '--file',
      path,
    ]
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
      signal,
      stdout: '',
    })
    expect([textOf(path), neighboursOf(path)]).toEqual([AFTER, [NAME]])
  })

  test('the library listens to no signal', () => {
    const listeners =
      'console.log(process.eventNames().filter((name) => /^SIG/.test(String(name))))'
    expect(cutWith(changelogFile(), listeners).stdout).toBe('[]\ndone\n')
  })

  test('an interrupt just after many writes at once ends the program', () => {
    const script = `import { cutReleaseInFile } from '${NODE_ENTRY}'
      const paths = process.argv.slice(1)
      await Promise.all(paths.map((path) => cutReleaseInFile(path, 'minor', '2024-03-02')()))
      ${kill('SIGINT')}
      console.log('published')`
    const paths = Array.from({ length: 12 }, () => changelogFile())
    const args = ['--input-type=module', '-e', script, ...paths]
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
      signal: 'SIGINT',
      stdout: '',
      stderr: '',
    })
  })

  test("an interrupt still reaches the program's own listener, once", () => {
    const listener = "process.once('SIGINT', () => console.log('heard'))"
    expect(cutWith(changelogFile(), kill('SIGINT'), listener)).toMatchObject({
      status: 0,
      stdout: 'heard\ndone\n',
    })
  })

  test.each(['SIGINT', 'SIGKILL'])(
    '%s leaves the file whole, and the next run clears up',
    (signal) => {
      const path = changelogFile()
      expect(cutWith(path, kill(signal))).toMatchObject({ signal, stdout: '' })
      expect([textOf(path), neighboursOf(path).length]).toEqual([BEFORE, 2])
      expect(runProcess(['changelog', 'release', 'minor', '--file', path]).status).toBe(0)
      expect([textOf(path), neighboursOf(path)]).toEqual([AFTER, [NAME]])
    },
  )

  test('an edit is kept', () => {
    const path = changelogFile()
    expect(cutWith(path, "fs.appendFileSync(process.argv[1], '- z')").stdout).toBe('FileChanged\n')
    expect([textOf(path), neighboursOf(path)]).toEqual([`${BEFORE}- z`, [NAME]])
  })
})

test.runIf(fs.existsSync('/dev/full'))(
  'output that fails still says that the release was made',
  async () => {
    const path = changelogFile()
    const full = fs.openSync('/dev/full', 'w')
    const child = spawn(process.execPath, [BIN, 'changelog', 'release', 'minor', '--file', path], {
      stdio: ['ignore', full, 'pipe'],
    })
    fs.closeSync(full)
    expect((await child.stderr.toArray()).join('')).toMatch(
      /no space left.*The release "1\.1" was made/,
    )
    expect(textOf(path)).toBe(AFTER)
  },
)
