// Where an answer rests on a guess, one line on standard error says so.
import { expect, test } from 'vitest'
import { folderWith } from '../helpers.js'
import { printed, run } from './run.js'

test.each([
  ['latest --stable 1.0.0 1.1.0-0', '1.0.0', 'The later "1.1.0-0" is passed over'],
  ['latest --stable 31.1-jre 32.0-jre 33-rc1', '32.0-jre', 'No version is final, so "32.0-jre"'],
  [
    'latest --extract app-1.2 lib-v2.0',
    'lib-v2.0',
    'several names: "app", "lib". Pick one with --package',
  ],
  ['latest --extract XORG-7_1 v1.8', 'v1.8', 'like 1_2 were passed over'],
  ['latest 1.9 V2-rc1', 'V2-rc1', 'name one with --like'],
  ['latest 1.9.0 2024-01-05', '2024-01-05', 'is written like a date'],
  ['latest --like 8.6-990 8.6-990 8.7-929', '8.6-990', 'the answer would be "8.7-929"'],
  ['build-number --android 1.2.4-0', '10204000', 'The branch "0" does not count'],
])('%s', async (args, line, remark) => {
  const { stderr, ...rest } = await run(args)
  expect({ ...rest, stderr: '' }).toEqual(printed(line))
  expect(stderr.split('\n')).toEqual([expect.stringContaining(remark), ''])
})

test.each([
  ['latest --stable 1.0.0-0 1.1.Final', '1.1.Final'],
  ['latest --extract refs/tags/v1.2 1.3', '1.3'],
  ['latest --extract boost-1.8 boost_1_9', 'boost_1_9'],
  ['latest --like 1.9.0 1.9.0 2024-01-05', '1.9.0'],
  ['latest --like 8.6-990 8.6-990 8.5-929', '8.6-990'],
  ['sort --stable 2.0-0 1', '1'],
  ['sort --stable 2-jre 1-jre 3-rc', '1-jre', '2-jre'],
])('%s needs no remark', async (args, ...lines) =>
  expect(await run(args)).toEqual(printed(...lines)),
)

test.each([
  ['satisfies ^1.0 1.1-rc1', /"1.1-rc1" is left out as a prerelease. See --include-prerelease/],
  ['satisfies --scheme cargo ^1.0 1.1.0-rc.1', /"1.1.0-rc.1" is left out as a prerelease/],
  ['satisfies ^1.0 2.1-rc1', /range\.\n$/],
  ['satisfies --scheme cargo ^1.0 2.1.0-rc.1', /range\.\n$/],
  ['latest --like 8.6-990 8.7-929', /With --any-numbers/],
])('%s finds nothing, and says why', async (args, stderr) =>
  expect(await run(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(stderr) }),
)

test('without --extract, a message that would give its tag a stage is a bad line', async () =>
  expect(
    await run('latest --stable', { input: 'v2.0    First\nv2.1    Add dev server\n' }),
  ).toEqual({
    ...printed('v2.0    First'),
    stderr: expect.stringMatching(/line 2: .* has other text beside its version.* --extract/),
  }))

test.each(['1.2.3-0', '1.2.3-a1b2c3d', '1.2.3-4-gabc1234-dirty', '1.2.3-rc1', '1.2.3.Final'])(
  'a bump of %s drops no variant, and needs no remark',
  async (text) => expect((await run(`bump patch ${text}`)).stderr).toBe(''),
)

test('an inherited tag is not named as the answer with --any-numbers', async () =>
  expect((await run('latest --extract --like 1.0 XORG-7_1 lib-1.0')).stderr).not.toContain('--any'))

test.each([
  ['latest', '1.0\n123abc0\trefs/tags/nightly', '1.0', /line 2: .* other text beside/],
  ['latest', '1.0\n1234567 Release v0.9', '1.0', /line 2: .* --extract/],
  ['latest', '1.0\n1.9 or 2.0', '1.0', /several versions/],
  ['latest', '1.0\n1 Owl\n1.5 a very cool topic beta', '1.5 a very cool topic beta', /^$/],
  ['latest --extract', 'v1.0\nv1.6    Needs 1.5', 'v1.6    Needs 1.5', /^$/],
  ['latest --extract', 'v1.0\nv1.6 fixes a bug of 1.5', 'v1.6 fixes a bug of 1.5', /^$/],
  [
    'latest --extract',
    'v1.0  One\nnext  Bump x to 4.1',
    'next  Bump x to 4.1',
    /line 2: .* in other text/,
  ],
  ['latest --extract', 'v1.0\nVersion 1.1\nVersion 1.2', 'Version 1.2', /^$/],
  [
    'extract',
    'tool version N-93044\nbuilt with gcc 8.2.1',
    '8.2.1',
    /"tool version N-93044" speaks/,
  ],
  ['extract', '$ tool --version\ntool version 1.2', '1.2', /^$/],
  ['extract', 'Apache License, Version 2.0\ntool 1.2', '1.2', /^$/],
])('%s reads %j', async (args, input, answer, warning) => {
  const { stdout, stderr } = await run(args, { input })
  expect([stdout.trim(), stderr]).toEqual([answer, expect.stringMatching(warning)])
})

test.each([
  ['--after 1.8.6-m 1.8.6', /one letter of "1\.8\.6-m"/],
  ['--after 1.4.3-p25 1.4.3', /one letter of "1\.4\.3-p25"/],
  ['--before 4.2.4 --channel alpha 4.2.4a', /one letter of "4\.2\.4a"/],
  ['--after 1.0a1 1.0b2 1.0', /^$/],
  ['--after 1.0b2 1.0', /^$/],
  ['--after 1.8.6-m 1.8.7', /^$/],
  ['--scheme patch-level --after 1.8.6 1.8.6-m', /^$/],
  ['--extract --package rc rc-34.1.1', /name "rc" is a prerelease tag/],
  ['--extract next@14.0.0', /^$/],
])('latest %s warns with %s', async (args, warning) =>
  expect(await run(`latest ${args}`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  }),
)

test('the first few skipped lines are named, and the rest is counted', async () => {
  const { stderr } = await run('sort 1.0 a b c d e f g')
  expect(stderr.match(/skipped \w+ \w+/g)).toEqual([
    ...[2, 3, 4, 5, 6].map((number) => `skipped argument ${number}`),
    'skipped 2 more',
  ])
})

test('--keep-suffix says that it keeps no tag, and its advice works', async () => {
  const { stdout, stderr } = await run('bump patch --keep-suffix 1.0.0-pre')
  expect([stdout, stderr]).toEqual(['1.0.0\n', expect.stringContaining('To get "1.0.1-pre"')])
  const cwd = folderWith({ 'r.json': /\{.*\}/.exec(stderr)[0] })
  expect(await run('bump patch --keep-suffix --registry r.json 1.0.0-pre', { cwd })).toEqual({
    status: 0,
    stdout: '1.0.1-pre\n',
    stderr: '',
  })
  expect((await run('bump patch --keep-suffix 1.0.0-rc1-jre')).stderr).toBe('')
})
