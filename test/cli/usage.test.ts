import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { printed, run } from './run.js'

test('--version', async () => expect(await run('--version')).toEqual(printed(manifest.version)))

test('each command of the overview has a help with examples', async () => {
  const names = /Commands:\n(.*?)\n\n/s
    .exec((await run('--help')).stdout)[1]
    .split('\n')
    .map((line) => line.trim().split('  ')[0])
  expect(names).toContain('build-number')
  for (const name of names) {
    expect(await run(`${name} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  version-parser ${name}`),
    })
  }
})

test.each([
  [[], 'Name a command.'],
  ['constructor', '"constructor" is not a command.'],
  ['sort --revers 1', '"--revers" is not an option.'],
  ['sort --constructor 1', '"--constructor" is not an option.'],
  ['sort -1.0', '"-1.0" is not an option.'],
  ['sort --\x1b[2J', '"--\\u001b[2J" is not an option.'],
  ['sort --file', '--file needs a value.'],
  ['sort --file --reverse', '--file needs a value.'],
  ['sort --file a --file b', '--file is given twice.'],
  ['sort --reverse=no 1', '--reverse takes no value.'],
  ['sort --file a 1', 'as arguments or with --file, not both.'],
  ['compare 1', 'Wrong number of arguments.\nUsage: version-parser compare [options] A B'],
  ['compare 1 2 3', 'Wrong number of arguments.'],
  ['build-number --android --key 1', '--android and --key do not go together.'],
])('%j is bad usage', async (args, message) => {
  expect(await run(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
