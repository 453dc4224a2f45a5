import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ChangelogFromJson } from '../../src/changelog/index.js'
import { read, SAMPLE } from '../changelog/read.js'
import { folderWith, value } from '../helpers.js'
import { printed, run } from './run.js'

const runIn = (args, files = { 'ChangeLog.MD': SAMPLE, 'NEWS.md': '# 9.0' }) =>
  run(`changelog ${args}`, { cwd: folderWith(files) })

test.each([
  ['list', 'v2.0.0-rc.2\t2024-03-01\tCafé [YANKED]', '1.0\t2023-01-05'],
  ['latest', 'v2.0.0-rc.2'],
  ['latest --file NEWS.md', '9.0'],
  ['notes', read(SAMPLE).releases[0].notes, '', '[#12]: https://example.com/12'],
  ['notes --extract refs/tags/v1.0.0', '* First'],
  ['notes Unreleased', '- Coming – soon'],
  ['since 0.1 --to 1', '## 1.0 - 2023-01-05', '', '* First'],
  [
    'since 0.1 --mandatory',
    '## v2.0.0-rc.2 - 2024-03-01 - Café [YANKED]',
    '',
    '- (C) Reader: New format.',
    '- ( ) A crash',
  ],
  ['since 2'],
  ['check'],
])('changelog %s', async (args, ...lines) => expect(await runIn(args)).toEqual(printed(...lines)))

test('changelog json prints what the codec reads', async () => {
  expect(
    value(
      ChangelogFromJson.decode(
        JSON.parse((await run('changelog json --file -', { input: SAMPLE })).stdout),
      ),
    ),
  ).toEqual(read(SAMPLE))
})

test('changelog check prints each warning with its line', async () => {
  expect(await runIn('check', { HISTORY: '# 1.0\n# v1 (2023-02-29)' })).toEqual({
    ...printed(
      'HISTORY:2: "2023-02-29" is no day of the calendar. Correct it.',
      'HISTORY:2: "v1" is already on line 1. Merge or renumber them.',
    ),
    status: 1,
  })
})

test('an answer from part of the file says so', async () => {
  const files = { 'changes.md': '# 2.0\n# Credits\n# 1.0' }
  expect(await runIn('list', files)).toEqual({
    ...printed('2.0'),
    stderr: expect.stringContaining('is not read from line 3 on'),
  })
  expect(await runIn('list --all-lists', files)).toEqual(printed('2.0', '1.0'))
})

test.each([
  ['notes 2.0.0', undefined, 1, 'The changelog has no release "2.0.0".'],
  ['notes unreleased', { news: '# 1.0' }, 1, 'no Unreleased section'],
  ['latest', { news: '# Unreleased' }, 1, 'no release yet'],
  ['notes nope', undefined, 2, '"nope" does not start'],
  ['since 2 --to 1', undefined, 2, 'is the earlier one'],
  ['since 1 --to nope', undefined, 2, '"nope" does not start'],
  ['list', {}, 2, 'This folder has no changelog'],
  ['list', { news: 'text' }, 2, '"news": The document has no release'],
  ['lsit', {}, 2, '"changelog lsit" is not a command.'],
])('changelog %s fails', async (args, files, status, message) => {
  expect(await runIn(args, files)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

const PACKAGES = {
  'CHANGES.rst': '## app@3.0 - TBD\n- feat!: a\n- b\n## pool@2.0\n- c\n## app@2.0\n- d',
}

test.each([
  ['latest --package app', '3.0'],
  ['latest --released --package App', '2.0'],
  ['notes unreleased', '- feat!: a', '- b'],
  ['notes 2.0 --package app', '- d'],
  ['since 1 --breaking --package app', '## 3.0 - TBD', '', '- feat!: a'],
  ['check --strict'],
])('changelog %s, with packages', async (args, ...lines) =>
  expect(await runIn(args, PACKAGES)).toEqual(printed(...lines)),
)

test.each([
  ['notes 2.0', PACKAGES, 2, 'Several packages have a release "2.0": "pool", "app". Name one.'],
  ['latest', PACKAGES, 0, 'has several packages'],
  ['since 1', PACKAGES, 0, 'has several packages'],
  ['list --package x', PACKAGES, 1, 'no package "x". Its releases have: "app", "pool".'],
  ['latest', { NEWS: '# 2.0\n- a\n\n3.0 (2024-01-01)\n- b\n# 1.0' }, 0, 'release on line 4'],
])('changelog %s has a remark', async (args, files, status, remark) =>
  expect(await runIn(args, files)).toMatchObject({
    status,
    stderr: expect.stringContaining(remark),
  }),
)

test('changelog check --strict reports disorder and empty releases', async () => {
  const NEWS = [
    '# 1.9.1 (2024-03-01)\n- a\n# 2.0 (2024-02-01)\n- b\n# 1.8 (2023-01-01)\n## Added',
    '# 1.9 (2023-06-01)\n- c\n# 1.1\n- d\n# 1.0\n- e',
  ].join('\n')
  expect(await runIn('check', { NEWS })).toEqual(printed())
  expect(await runIn('check --strict', { NEWS })).toEqual({
    ...printed(
      'NEWS:5: "1.8" has no notes. Say what changed.',
      'NEWS:7: "1.9" is out of order with "1.8" on line 5, by version and by date. Move or correct it.',
    ),
    status: 1,
  })
})

test('finds a WordPress readme, and debian/changelog before it', async () => {
  const cwd = folderWith({ 'readme.txt': '== Changelog ==\n= 1.1 =\n* a' })
  expect(await run('changelog latest', { cwd })).toEqual(printed('1.1'))
  mkdirSync(join(cwd, 'debian'))
  writeFileSync(join(cwd, 'debian/changelog'), 'tool (1:2-1) unstable; urgency=low')
  expect(await run('changelog latest', { cwd })).toEqual(printed('1:2-1'))
})
