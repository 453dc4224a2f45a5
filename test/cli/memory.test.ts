// Each input is a small part of the limit, with a heap that is too small to keep its records.
// `npm run bench:limits` runs the full sizes.
import { expect, test } from 'vitest'
import { run, runProcess } from './run.js'

const joined = (count, pieceAt) =>
  Array.from({ length: count }, (_, index) => pieceAt(index)).join('')

const runWithin = (megabytes, args, input) =>
  runProcess(args, {
    input,
    env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` },
  })

const lineAt = (index) => `${`1.0.${(index * 7) % 8000}-`.padEnd(250, 'a1')}\n`
const LINES = joined(8000, lineAt)

test.each([
  ['latest'],
  ['latest --scheme maven'],
  ['satisfies --scheme maven [1.0.7998,)'],
  ['sort'],
  ['sort --scheme maven'],
])('%s keeps no records', (args) => {
  const { status, stdout } = runWithin(40, args, LINES)
  expect([status, stdout.slice(-251)]).toEqual([0, `${'1.0.7999-'.padEnd(250, 'a1')}\n`])
})

test.each(['parse', 'build-number --key --scheme maven'])('%s keeps no records', (args) => {
  const { status, stdout } = runWithin(40, args, LINES)
  expect([status, stdout.split('\n').length]).toEqual([0, 8001])
})

test('a cut needs little more heap than a reading', () => {
  const releases = joined(30_000, (index) => `## 1.0.${30_000 - index} - 2024-03-01\n- Fix\n`)
  const args = 'changelog release minor --date 2024-03-02 --dry-run --file -'
  const { status, stdout } = runWithin(95, args, `## Unreleased\n- New\n${releases}`)
  expect([status, stdout.split('\n')[2]]).toEqual([0, '## 1.1.0 - 2024-03-02'])
})

test('a long list gives the answer and the warnings that its few contenders give', async () => {
  const few = ['XORG-7_1', 'lib-2.0', 'lib-3.0-topic', 'lib-v2.0.0', 'lib-4.0-rc1']
  const many = few.flatMap((tag) => [tag, ...Array(300).fill('lib-1.0')])
  const latestOf = (tags) => run('latest --stable --extract', { input: tags.join('\n') })
  const [short, long] = [await latestOf(few), await latestOf(many)]
  expect(short).toMatchObject({ stdout: 'lib-2.0\n', stderr: expect.stringContaining('3.0-topic') })
  expect(long).toEqual(short)
})

test.each([
  ['sort', '1.0+b10 1.0+b2 1.0 1.0+0', '1.0 1.0+0 1.0+b2 1.0+b10'],
  ['sort --scheme npm', '1.0.0+b2 1.0.0+b10 1.0.0', '1.0.0 1.0.0+b10 1.0.0+b2'],
  ['sort --unique', '1.0+b 1.0+a 1.0.1', '1.0+a 1.0.1'],
])('%s breaks ties as the library does', async (args, input, sorted) =>
  expect((await run(`${args} ${input}`)).stdout).toBe(`${sorted.replaceAll(' ', '\n')}\n`),
)
