import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { expect, test } from 'vitest'
import { readChangelog, readChangelogJson, writeChangelogJson } from '../../src/node/index.js'
import { read, SAMPLE } from '../changelog/read.js'
import { error, folderWith, savedForms, value } from '../helpers.js'

const fileWith = (content) => join(folderWith({ file: content }), 'file')
const onUnix = test.skipIf(process.platform === 'win32')

test.each(Object.entries(savedForms(SAMPLE)))('reads %s', async (_, bytes) => {
  expect(value(await readChangelog(fileWith(bytes))())).toEqual(read(SAMPLE))
})

test('takes options', async () => {
  expect(
    value(await readChangelog(fileWith('# 2.0\n# Credits\n# 1.0'), { allLists: true })()).releases,
  ).toHaveLength(2)
})

test('each failure has its own error', async () => {
  const large = fileWith('# 1.0')
  truncateSync(large, 2 ** 24 + 1)
  const paths = [
    join(folderWith(), 'missing'),
    folderWith(),
    'a\0b',
    fileWith('text'),
    large,
    fileWith(Buffer.from([0xff, 0xfe, 0x31])),
  ]
  const results = await Promise.all(paths.map((path) => readChangelog(path)()))
  expect(results.map((result) => error(result)._tag)).toEqual([
    'FileNotFound',
    'FileUnreadable',
    'FileUnreadable',
    'NoReleases',
    'TooLarge',
    'InvalidEncoding',
  ])
})

test('stores JSON and reads it back', async () => {
  const cache = fileWith('old')
  const copy = pipe(
    readChangelog(fileWith(SAMPLE)),
    TE.flatMap(writeChangelogJson(cache)),
    TE.flatMap(() => readChangelogJson(cache)),
  )
  expect(value(await copy())).toEqual(read(SAMPLE))
})

test.each([
  ['{"format": 1, "rel', 'InvalidJson', 'at line 1, column 19'],
  ['{"format": 4}', 'InvalidContent', 'has format 4'],
])('refuses the JSON %s', async (json, _tag, reason) => {
  expect(error(await readChangelogJson(fileWith(json))())).toMatchObject({
    _tag,
    message: expect.stringContaining(reason),
  })
})

test('does not write over a folder, or into a missing one', async () => {
  for (const path of [folderWith(), join(folderWith(), 'missing', 'file')]) {
    expect(error(await writeChangelogJson(path)(read(SAMPLE))())).toMatchObject({
      _tag: 'FileUnwritable',
      path,
    })
  }
})

onUnix('writes through a link, and keeps the permissions', async () => {
  const file = fileWith('old')
  chmodSync(file, 0o660)
  symlinkSync(file, `${file}.link`)
  value(await writeChangelogJson(`${file}.link`)(read(SAMPLE))())
  expect([lstatSync(`${file}.link`).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([
    true,
    0o660,
  ])
  expect(value(await readChangelogJson(file)())).toEqual(read(SAMPLE))
})

onUnix('a write that fails halfway leaves the old file whole', () => {
  const cwd = folderWith({ 'cache.json': 'old', 'in.md': SAMPLE.repeat(20) })
  const script = `const node = await import('${new URL('../../dist/node/index.js', import.meta.url)}')
    const changelog = await node.readChangelog('in.md')()
    console.log((await node.writeChangelogJson('cache.json')(changelog.right)()).left.message)`
  // The shell's limit on the size of files stops the write after its first block.
  const { stdout } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 1 && exec "$0" --input-type=module -e "$1"', process.execPath, script],
    { cwd, encoding: 'utf8' },
  )
  expect(stdout).toBe('"cache.json" cannot be written: file too large.\n')
  expect([readFileSync(join(cwd, 'cache.json'), 'utf8'), readdirSync(cwd)]).toEqual([
    'old',
    ['cache.json', 'in.md'],
  ])
})

test('a path may be a URL', async () => {
  const path = join(folderWith(), 'new.json')
  const url = pathToFileURL(path)
  for (const reader of [readChangelog, readChangelogJson])
    expect(error(await reader(url)())).toMatchObject({ _tag: 'FileNotFound', path })
  value(await writeChangelogJson(url)(read(SAMPLE))())
  expect(value(await readChangelogJson(url)())).toEqual(read(SAMPLE))
  expect(error(await readChangelog(new URL('data:,1'))()).message).toContain(
    'does not name a local file',
  )
})

onUnix('writes through a link whose file is missing, and refuses a cycle', async () => {
  const folder = folderWith()
  symlinkSync('second', join(folder, 'first'))
  symlinkSync('target', join(folder, 'second'))
  symlinkSync('loop', join(folder, 'loop'))
  value(await writeChangelogJson(join(folder, 'first'))(read(SAMPLE))())
  expect(value(await readChangelogJson(join(folder, 'target'))())).toEqual(read(SAMPLE))
  expect(error(await writeChangelogJson(join(folder, 'loop'))(read(SAMPLE))())._tag).toBe(
    'FileUnwritable',
  )
  for (const link of ['first', 'second', 'loop'])
    expect(lstatSync(join(folder, link)).isSymbolicLink()).toBe(true)
})
