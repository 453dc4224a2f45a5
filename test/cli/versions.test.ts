import { expect, test } from 'vitest'
import { printed, run } from './run.js'

test.each([
  ['format v1.2-topic-RC5 2', '1.2.0-Topic-rc5', '2.0.0'],
  ['format --style short 1.2.0-rc1', '1.2'],
  ['format --upper --separator _ 1-x-rc2', '1.0.0_X_RC2'],
  ['format --separator - 1rc2', '1.0.0-rc2'],
  ['compare 1.0b10 1.0-beta2', '1'],
  ['compare 1 v1.0', '0'],
  ['compare 1-rc 1', '-1'],
  ['sort v1.10 1.9 1.10-RC1', '1.9', '1.10-RC1', 'v1.10'],
  ['sort --reverse --unique --stable v1 2 1.0 3-rc', '2', 'v1'],
  ['latest 1.9 V2.0-rc1', 'V2.0-rc1'],
  ['latest --stable 1.9 V2.0-rc1', '1.9'],
  ['format --semver 1.2b10', '1.2.0-beta.10'],
  ['bump minor v1.2.3 1.2.0-rc1', '1.3.0', '1.2.0'],
  ['bump tag 2.0.0-beta.9', '2.0.0-beta.10'],
  ['bump patch --keep-style v2024.01.09', 'v2024.01.10'],
  ['bump minor --tag beta 1.2.3', '1.3.0-beta.1'],
  ['bump minor --tag rc --keep-style v4.1.Final', 'v4.2-rc.1'],
  ['bump tag --tag rc 2.0.0-beta.3 2.0.0-rc.1', '2.0.0-rc.1', '2.0.0-rc.2'],
  ['extract gcc (Debian 1.24.0) 8.3.0', '8.3.0'],
  ['satisfies ^1.2 v1.9 2.0-rc1 1.2', 'v1.9', '1.2'],
  ['satisfies --include-prerelease ^1.2 1.3b1', '1.3b1'],
  ['satisfies --npm >=1.0.0-beta2 1.0.0-beta10 1.0.0-beta3', '1.0.0-beta3'],
  ['latest --stable --extract pkg-1.2.3 pkg@2.0.0-beta.1 pkg-1.10.0', 'pkg-1.10.0'],
  ['compare --extract go1.21.0 go1.9', '1'],
  ['build-number 1.0-beta2 1.2.3', '999999.996002', '1002003'],
  ['build-number --int 1.0-beta2', '999999996002'],
  ['build-number --android 1.2.3', '10203000'],
  ['build-number --legacy 1.0-beta2', '999999.000201'],
  ['build-number --legacy --int 1.0-beta2', '999999000201'],
  ['build-number --key 1.2.3', 'a0a1a2a3022'],
])('%s', async (args, ...lines) => expect(await run(args)).toEqual(printed(...lines)))

test('parse prints a line of JSON for each version', async () => {
  const [first, second] = (await run(['parse', '1.2 Topic B2', '1.2.3.4'])).stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(first).toEqual({
    epoch: 0,
    major: 1,
    minor: 2,
    patch: 0,
    extra: [],
    tags: [{ type: 'beta', name: 'b', number: 2, extra: [], weight: 4 }],
    branch: 'Topic',
    metadata: null,
    suffix: 'Topic B2',
    original: '1.2 Topic B2',
    stable: false,
    formats: { full: '1.2.0-Topic-b2', number: '1.2.0', short: '1.2' },
    buildNumbers: {
      float: 1001999.996002,
      int: 1001999996002,
      android: 10199602,
      legacy: { float: 1001999.000201, int: 1001999000201 },
    },
    sortKey: 'a0a1a201p5a2021c116c111c112c105b990b98c101c116b970',
  })
  expect(second.buildNumbers.int).toBeNull()
})

test.each([
  ['latest --stable 1-rc', 1, 'None of the versions is stable.'],
  ['sort --stable 1-rc', 1, 'None of the versions is stable.'],
  ['satisfies ^2 1.0', 1, 'None of the versions lies in the range.'],
  ['satisfies >=x.1 1.0', 2, 'needs a version at position 2'],
  ['bump tag 1.0', 2, 'it has no tag to count up'],
  ['bump minor --tag beta 1.3.0-rc.1', 2, '"1.3.0-beta.1" would not be a later version.'],
  ['bump minor --tag nope 1.0', 2, 'the registry lacks the tag "nope"'],
  ['extract my-app2', 2, 'holds no version'],
  ['bump micro 1.0', 2, '"micro" is not a part.'],
  ['format --semver 1.2.3.4', 2, 'SemVer cannot hold "1.2.3.4"'],
  ['latest nope', 2, 'The input holds no version.'],
  ['format 1 nope', 2, 'argument 2: "nope" does not start with a version number.'],
  ['compare nope 1', 2, '"nope" does not start'],
  ['compare 1 nope', 2, '"nope" does not start'],
  ['build-number 1 1.0.1000', 2, 'its patch is 1000, and the limit is 999'],
  [
    'format --style long 1',
    2,
    '"long" is not a style. Use one of these: full, number, short, suffix, branch.',
  ],
])('%s exits with %i', async (args, status, message) => {
  expect(await run(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) })
})

test.each([
  ['gpg (GnuPG) 2.2.40\nlibgcrypt 1.10.1\nLicense GPL-3.0-or-later\n', '2.2.40'],
  [`tool 1.2\n${'--with-option 3.4\n'.repeat(999)}`, '1.2'],
  [`${'A warning\r\n'.repeat(999)}tool \x1b[1m1.2\x1b[0m`, '1.2'],
])('extract prints one version for many lines (%#)', async (input, version) =>
  expect(await run('extract', { input })).toEqual(printed(version)),
)

test.each([
  ['bump patch --keep-name refs/tags/curl-8_4_0', 0, 'curl-8_4_1\n', /^$/],
  ['bump patch --keep-name tool-1.2.3.tar.gz', 2, '', /more than a name and a version/],
  ['latest --package a a-1.0', 2, '', /--package needs --extract/],
  ['satisfies --extract --package b ^1 a-1.0 b-1.1 b-2.0', 0, 'b-1.1\n', /^$/],
  ['latest --scheme go --extract --package sdk/a sdk/a/v1.0.0 v2.0.0', 0, 'sdk/a/v1.0.0\n', /^$/],
  ['sort --extract --package c a-1.0 v2.0', 1, '', /"c"\. The tags have: "a", no name\./],
])('git tags: %s', async (args, status, stdout, stderr) =>
  expect(await run(args)).toEqual({ status, stdout, stderr: expect.stringMatching(stderr) }),
)

test('a version with no suffix keeps its line', async () =>
  expect((await run('format --style suffix 1.0 1.1-b2 1.2')).stdout).toBe('\nb2\n\n'))
