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

test.each([
  ['--after 3.19 3.20 20240807', '20240807', /lone number.*"3.19"/],
  ['--after 3.19 20240807', '20240807', /lone number/],
  ['--after 1.0 1.1 1.2-test1 1.3-rc1', '1.1', /"1.2-test1" is passed over.*audit/],
  ['--before 2.0 1.1 1.2-jre', '1.1', /"1.2-jre" is passed over/],
  ['--after 1.0.jre8 1.1.jre8 1.1.jre11', '1.1.jre11', /from "jre8" to "jre11".*audit/],
  ['--after 1.0-os3 --like 1.0-os3 1.1-os3 1.2-os4', '1.1-os3', /--any-numbers.*"1.2-os4"/],
  ['--after 1.0-jre --stable 1.1-jre', '1.1-jre', /No version is final/],
  ['--after 1.2.0-0 --stable 1.3.0-0 1.2.1', '1.2.1', /"1.3.0-0" is passed over/],
  ['--after 1.2.0-0 --stable 1.3.0-0 1.0', '', /"1.3.0-0" is passed over/],
  ['--after 1.0-jre 1.1-jre 1.1-android 1.2-4-gabc1234', '1.1-jre', /^$/],
  ['--after 1.0-test1 1.0-test2', '1.0-test2', /^$/],
])('latest %s says what it has guessed', async (args, answer, warning) => {
  const { stdout, stderr } = await run(`latest ${args}`)
  expect([stdout.trim(), stderr]).toEqual([answer, expect.stringMatching(warning)])
})
