// What release pipelines and dependency tools ask, with the right answers.
import { describe, expect, test } from 'vitest'
import { fixture, folderWith } from '../helpers.js'
import { run } from './run.js'

const cases = (name) => JSON.parse(fixture(`${name}.json`))
const kinds = [
  cases('commands'),
  cases('bounds'),
  cases('pipelines'),
  cases('lines'),
  cases('releases').commands,
  cases('advisories').commands,
  cases('databases').commands,
  cases('updates').commands,
  cases('formulas').commands,
  cases('open-entries').commands,
  cases('audits').commands,
  cases('audit-advice').commands,
  cases('cut-guards').commands,
].flatMap(Object.entries)

describe.each(kinds)('%s', (_, rows) =>
  test.each(rows)(
    '$args',
    async ({ args, files, status = 0, stdout, printed, stderr = '', orWarned }) => {
      const outcome = await run(args, { cwd: folderWith(files) })
      const isExcused = orWarned && outcome.stderr !== ''
      const asPrinted = printed ? expect.stringMatching(new RegExp(printed, 'i')) : stdout
      expect({ ...outcome, stdout: outcome.stdout.trim() }).toEqual({
        status: isExcused ? expect.any(Number) : status,
        stdout: isExcused ? expect.any(String) : asPrinted,
        stderr: expect.stringMatching(new RegExp(stderr, 'i')),
      })
    },
  ),
)

test.each([
  ['{"maxMajr":9}', '"maxMajr" is unknown'],
  ['{"__proto__":9}', '"__proto__" is unknown'],
  ['{"maxMajor":"9"}', 'must be a safe integer'],
  ['[]', 'Expected an object'],
  ['{', 'is not valid JSON'],
])('the layout %s is refused', async (json, message) =>
  expect(
    await run('build-number --layout l.json 1', { cwd: folderWith({ 'l.json': json }) }),
  ).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  }),
)

test('a layout builds on the default one, and gives the integer', async () =>
  expect(
    (
      await run('build-number --layout l.json 1.0.4321', {
        cwd: folderWith({ 'l.json': '{"maxMajor":99,"maxPatch":9999}' }),
      })
    ).stdout,
  ).toBe('10004321000000\n'))
