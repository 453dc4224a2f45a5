import { expect, test } from 'vitest'
import { fixture, folderWith } from '../helpers.js'
import { printed, run } from './run.js'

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
    '{"tags":[{"name":"test","weight":7},{"name":"mas","weight":0}]}',
  )
})

test('the advice under --scheme patch-level can be followed', async () => {
  const list = '1.0 1.0a 1.1-mas'
  const { stdout } = await run(`audit --in-order --scheme patch-level ${list}`)
  expect(stdout).toContain('in place of --scheme patch-level')
  const cwd = folderWith({ 'r.json': /\{.*\}/.exec(stdout)[0] })
  expect(await run(`audit --in-order --registry r.json ${list}`, { cwd })).toEqual(printed())
  expect((await run('audit --scheme patch-level --registry r.json 1', { cwd })).stderr).toContain(
    'Write "extends": "patch-level" in the registry',
  )
})

test('a paragraph of advice stands once, and so does a higher version', async () => {
  const { stdout } = await run('audit --in-order 1.0 1.1-foo 1.2-bar 1.90 1.3 1.4 1.5 1.6')
  const lines = stdout.split('\n').filter(Boolean)
  expect(new Set(lines).size).toBe(lines.length)
  expect(stdout.match(/.*1\.90.*/g)).toEqual([
    'Out of order after "1.90" (4 lines): "1.3", "1.4", "1.5", …',
  ])
})

test('--json has the lines as they were typed, and registries that --registry takes', async () => {
  const { status, stdout } = await run('audit --json --extract a@v1.0-x\u202e1 a@v1.0 a@v1.1-foo')
  const [unread, unknown] = JSON.parse(stdout)
  expect([status, unread._tag, unread.versions]).toEqual([1, 'NotRead', ['a@v1.0-x\u202e1']])
  expect(unknown).toMatchObject({ versions: ['a@v1.1-foo'], words: 'foo' })
  expect(unknown.remedies[0].registry).toEqual({ tags: [{ name: 'foo', weight: 0 }] })
})

test.each([
  ['--since old old 1.0', 0, /^$/],
  ['--strict --since 1.0 old 1.0 1.1', 0, /^$/],
  ['--since 1.0 1.0 new', 0, /skipped argument 2: "new"/],
  ['--strict --since 1.0 1.0 new', 1, /^$/],
  ['--extract --since rc-1.0 rc-1.0 rc-1.1', 0, /^$/],
  ['--extract --since a-1.0 a-1.0 rc-1.1', 1, /^$/],
  ['--extract --in-order --package a --since b-1.0 a-1.2 a-1.1 b-1.0 a-1.3', 0, /^$/],
  ['--extract --package a a-1.0 refs/tags/A-next', 1, /^$/],
  ['--extract --package a a-1.0 ab-next', 0, /^$/],
])('audit %s exits with %i', async (args, status, stderr) =>
  expect(await run(`audit ${args}`)).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  }),
)

test.each([
  ['1.0 1.0-hotfix1', /Remedy \(patch levels\): \{"extends":"patch-level"\}/],
  ['--scheme patch-level 1.0 1.1-mas', /"extends":"patch-level"/],
  ['1.0 1.1-early-access', /offered such a version\.\n$/],
  ['1.01 1.1 2 2.0', /^Same version \(2 groups\): "1.01" = "1.1", "2" = "2.0"\n/],
  ['--android 1.100 1.101 300.0', /^No number \(2 lines\)[^]*No number \(1 line\)/],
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
  expect(lines.at(-4)).toMatch(/^Rarer kinds/)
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

test.each(Object.values(JSON.parse(fixture('new-tags.json')).commands).flat())(
  '$args',
  async ({ args, status = 0, printed: pattern = '^$' }) =>
    expect(await run(args)).toEqual({ status, stdout: expect.stringMatching(pattern), stderr: '' }),
)

test.each([
  ['Skipped', '--new 1.9 1.0'],
  ['SameVersion', '--new 1.0 1.0'],
  ['OutOfOrder', '--new 1.0-rc1 1.0'],
  ['UnknownSuffix', '--new 1.1-foo 1.0'],
  ['NewName', '--extract --new b@1.0 a@1.0'],
  ['NewName', '--extract --new v1.1 a@1.0'],
  ['NotRead', '--extract --new latest v1.0'],
  ['NoNumber', '--android --new 1.100 1.99'],
  ['SameNumber', '--android --new 1.0+2 1.0+1'],
])('the message for %s names the flag that lets it pass (%s)', async (kind, args) => {
  const { status, stdout } = await run(`audit ${args}`)
  const [flag] = /--allow \w+/.exec(stdout)
  expect([status, flag]).toEqual([1, `--allow ${kind}`])
  expect(JSON.parse((await run(`audit --json ${args}`)).stdout)).toMatchObject([{ _tag: kind }])
  expect(await run(`audit ${flag} ${args}`)).toEqual(printed())
})

test.each([
  ['--new 1.9-foo --allow Skipped 1.0', 1, /^$/],
  ['--new 1.9-foo --allow skipped,UnknownSuffix 1.0', 0, /^$/],
  ['--new 1.1 --allow Skip 1.0', 2, /"Skip" is no kind of finding/],
  ['--allow Skipped 1.0', 2, /--allow needs --new/],
  ['--new 1.1 --since 1.0 1.0', 2, /do not go together/],
  ['--new 1.1 --strict 1.0 old', 2, /argument 2/],
  ['--scheme patch-level --new 1.0a 1.0', 0, /^$/],
  ['--extract --new a@1.0', 0, /nothing was compared/],
  ['--extract --new a@1.0 nightly', 0, /nothing was compared/],
])('audit %s exits with %i', async (args, status, stderr) =>
  expect(await run(`audit ${args}`)).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  }),
)
