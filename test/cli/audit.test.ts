import { expect, test } from 'vitest'
import { folderWith } from '../helpers.js'
import { run } from './run.js'

test('the registry that it prints mends the finding', async () => {
  const list = '3.0.6-test1 3.0.6-test2 3.0.6'
  const [json] = /\{.*\}/.exec((await run(`audit ${list}`)).stdout)
  const cwd = folderWith({ 'r.json': json })
  expect(await run(`audit --in-order --registry r.json ${list}`, { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  })
  expect((await run('audit --registry r.json 1.0 1.1-mas', { cwd })).stdout).toContain(
    'your registry: {"name":"mas"',
  )
})

test.each([
  ['1.0 1.0-hotfix1', /use --scheme patch-level/],
  ['--scheme patch-level 1.0 1.1-mas', /"extends":"patch-level"/],
  ['1.0 1.1-early-access', /below 0\.\n$/],
  ['1.01 1.1 2 2.0', /^Same version \(2 groups\): "1.01" = "1.1", "2" = "2.0"\n/],
  ['--android 1.100 1.101 300.0', /^No number \(2 versions\)[^]*No number \(1 version\)/],
  ['--extract beta/1.0', /Prerelease tag "beta" as a name/],
])('audit %s prints %s', async (args, page) =>
  expect(await run(`audit ${args}`)).toEqual({
    status: 1,
    stdout: expect.stringMatching(page),
    stderr: '',
  }),
)

test.each([
  ['--extract next@14.0.0 b-1.0 post-1.0', 0],
  ['--extract --package a a-1.0 b-1.0-x b-1.1', 0],
  ['--strict 1.0 nightly', 2],
  ['--scheme npm 1.0.0', 2],
  ['--dotted round 1.0', 2],
])('audit %s prints nothing, and exits with %i', async (args, status) =>
  expect(await run(`audit ${args}`)).toMatchObject({ status, stdout: '' }),
)

test('a thousand tags with many faults give a short page', async () => {
  const word = (index) => `w${'ghijklmnop'[index % 10]}${'qrstuvwxyz'[Math.floor(index / 100)]}`
  const input = Array.from(
    { length: 1000 },
    (_, index) => `v1.${1000 - index}-${word(index)}`,
  ).join('\n')
  const lines = (await run('audit --extract --in-order --android', { input })).stdout.split('\n')
  expect(lines.length).toBeLessThan(70)
  expect(lines.at(-2)).toMatch(/^Rarer kinds/)
})

test('a list that is too long to keep is refused', async () => {
  const input = Array.from({ length: 10_000 }, (_, index) => `1.${index}+`.padEnd(201, 'a')).join(
    '\n',
  )
  expect(await run('audit', { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Split the list'),
  })
})
