import { expect, test } from 'vitest'
import { printed, run } from './run.js'

test.each([
  ['compare --scheme debian 1.0-1 1.0-1+deb12u1', '-1'],
  ['compare --scheme npm 1.0.0-beta10 1.0.0-beta2', '-1'],
  ['sort --scheme pypi --unique --reverse 1.0 1.0-1 1 1.0a1', '1.0-1', '1.0', '1.0a1'],
  ['sort --scheme maven --stable 2-jre 1.Final 3-M1', '1.Final', '2-jre'],
  ['latest --scheme rpm --stable 1.0-1 1.0^git 2~rc1', '1.0^git'],
  ['latest --scheme patch-level --stable --extract ssl-1.1.1 ssl-1.1.1k', 'ssl-1.1.1k'],
  ['satisfies --scheme maven [1,2) 2-SNAPSHOT 2', '2-SNAPSHOT'],
  ['satisfies --scheme npm --include-prerelease ^1 1.1.0-0', '1.1.0-0'],
  ['satisfies --scheme patch-level >9.2.0 9.2 9.2p1', '9.2p1'],
  ['format --scheme pypi 1.0-Alpha1', '1.0a1'],
  ['latest --scheme maven --like 31.1-jre 32.0-jre 33.0-android', '32.0-jre'],
  [
    'sort --like node:20-slim --extract node:22-slim node:21-slim node:23',
    'node:21-slim',
    'node:22-slim',
  ],
  ['satisfies --scheme deb --extract --bounds <2.0 a_1.0_all.deb a_2.0_all.deb', 'a_1.0_all.deb'],
  ['build-number --key --scheme rpm 1.2.3', 'a0a1a2a31'],
])('%s', async (args, ...lines) => expect(await run(args)).toEqual(printed(...lines)))

test.each([
  [
    'sort --scheme cpan 1',
    '"cpan" is not a scheme. Use npm, pypi, maven, debian, rpm, rubygems, composer, cargo, nuget, alpine or patch-level.',
  ],
  ['sort --scheme patch-level --registry x 1', '--registry and --scheme patch-level do not'],
  ['satisfies --scheme pypi --npm 1 1', '--npm and --scheme pypi do not'],
  ['satisfies --scheme rpm --include-prerelease =1 1', '--include-prerelease and --scheme rpm'],
  ['build-number --scheme debian 1', 'Add --key.'],
  ['format --scheme deb --upper 1', '--upper and --scheme debian do not go together.'],
  ['compare --scheme debian v1 1', '"v1" is not a valid Debian version, at position 0.'],
  ['satisfies --scheme debian <1 1', 'Write <<, <='],
])('%s is refused', async (args, message) =>
  expect(await run(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  }),
)
