import { expect, test } from 'vitest'
import { folderWith } from '../helpers.js'
import { printed, run } from './run.js'

test.each([
  ['--after 1.0-beta1 --stable 1.0 1.1-beta1', '1.0'],
  ['--before 1.2.0 1.1.3 1.2.0-rc1 1.2.0', '1.1.3'],
  ['--after 1.25-alpine --like 1.25-alpine 1.26-alpine 1.26.1-alpine', '1.26-alpine'],
  ['--scheme patch-level --after 1.1.1a 1.1.1 1.1.1k', '1.1.1k'],
  ['--extract --after v1.0 v1.1 pkg-2.0', 'v1.1'],
  ['--extract --package pkg --after 1.0 v3.0 pkg-2.0', 'pkg-2.0'],
])('latest %s', async (args, line) => expect(await run(`latest ${args}`)).toEqual(printed(line)))

test('the registry knows the channel, and reads the versions', async () => {
  const cwd = folderWith({ 'r.json': '{"tags":[{"name":"insider","weight":5}]}' })
  const args = 'latest --registry r.json --channel insider --after 1.0 1.1-insider2 1.2-alpha1'
  expect(await run(args, { cwd })).toEqual(printed('1.1-insider2'))
})

test.each([
  ['--after 2.0 1.0 2.0', 1, 'None of the versions is an update of "2.0".'],
  ['--before 1.0 1.0 2.0', 1, 'None of the versions is a release before "1.0".'],
  ['--channel rc 1.0-beta1', 1, 'None of the versions is in the channel "rc".'],
  ['--extract --after a@1.0 b@2.0', 1, 'No tag has the name "a". The tags have: "b".'],
  ['--after new 1.0', 2, '--after: "new" does not start with a version number.'],
  ['--extract --package b --after a@1.0 b@2.0', 2, 'belongs to "a", and not to "b"'],
  ['--after 1 --before 2 1.5', 2, '--after and --before do not go together.'],
  ['--channel rc --stable 1.5', 2, '--channel and --stable do not go together.'],
  ['--scheme npm --after 1.0.0 1.1.0', 2, 'Use "satisfies"'],
  ['--scheme pypi --channel rc 1.1', 2, 'Use "satisfies"'],
])('latest %s exits with %i', async (args, status, message) =>
  expect(await run(`latest ${args}`)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  }),
)
