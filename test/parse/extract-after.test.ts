import fc from 'fast-check'
import { expect, test } from 'vitest'
import { extract, extractAfter, format, parseGitTag } from '../../src/index.js'
import { extractWithScheme, schemeFor } from '../../src/schemes/index.js'
import { printed, run } from '../cli/run.js'
import { error, fixture, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('values.json'))

test.each([
  ...cases.after,
  ['nginx', 'nginx version: nginx/1.25.3', '1.25.3'],
  ['OpenSSL', 'OpenSSH_9.2p1 Debian-2, OpenSSL 3.0.11 19 Sep 2023', '3.0.11'],
  ['OpenSSH', 'OpenSSH_9.2p1 Debian-2, OpenSSL 3.0.11 19 Sep 2023', '9.2p1'],
  ['ssl', 'Apache/2.4.57 mod_ssl/2.4.57', null],
  ['python', 'python3.11 is missing', null],
  ['Edg', 'Edge/18.1 Edg/120.0.1', '120.0.1'],
  ['bash', 'GNU bash, version 5.2.15(1)-release', '5.2.15'],
  ['openjdk', 'openjdk version "21" 2023-09-19', '21'],
  ['GnuPG', 'gpg (GnuPG) 2.2.40', '2.2.40'],
  ['node', '{"npm": "10.2.4", "node": "v20.11.0"}', '20.11.0'],
  ['mac os  x', 'Intel Mac OS X 10_15_7) AppleWebKit/605', '10_15_7'],
  ['rv', 'Linux x86_64; rv:121.0) Gecko/20100101', '121.0'],
  ['g++', 'gcc 11.1 g++ 12.2', '12.2'],
  ['a.c', 'abc 1.0', null],
  ['Öl', 'öL 2.0 beta 3', '2.0 beta 3'],
  ['log4j', 'lib/log4j-2.17.1-linux-amd64.jar', '2.17.1'],
  ['Firefox', 'Firefox 64-bit, or Firefox 120.0', '120.0'],
  ['MariaDB', 'Distrib 10.11.4-MariaDB-1~deb12u1', null],
  ['alpine', 'node:20.1-alpine-3.19', '3.19'],
  ['tool', '\u001b[1mtool\u001b[0m 1.2', '1.2'],
  ['tool', 'tool\n2 errors', null],
  ['tool', 'tool, 2 errors', null],
  ['', '1.2', null],
  ['x'.repeat(100_000), 'x 1.2', null],
])('row %#', (name, text, expected) => {
  const { right: found } = extractAfter(name)(text)
  expect(found ? format(found) : null).toBe(expected && format(v(expected)))
})

test('it reads the tags of a registry, and has the errors of extract', () => {
  const registry = withTags({ name: 'ea', weight: 5 })
  expect(value(extractAfter('jdk', registry)('jdk-22-ea')).tags[0].type).toBe('ea')
  expect(
    [7, 'x'.repeat(4097), 'x \0', 'y 1'].map((text) => error(extractAfter('x')(text))._tag),
  ).toEqual(['NotAString', 'TooLong', 'InvalidCharacter', 'NoVersionNumber'])
  expect(() => extractAfter(undefined)).toThrow('Expected a string')
})

test('any name is plain text', () =>
  fc.assert(
    fc.property(fc.stringMatching(/^[!-/:-~]{1,8}$/), (name) => {
      expect(value(extractAfter(name)(`é 9 é ${name} 1.2`)).original).toBe('1.2')
    }),
  ))

test.each([
  'Mozilla/5.0',
  'Mozilla/4.0 (compatible; MSIE 8.0)',
  ' "Mozilla/5.0 (X11) Firefox/121.0"',
  'User-Agent: Mozilla/5.0 (X11) Firefox/121.0',
  'mozilla/5.0 (x11) firefox/121.0',
])('the user agent %j is refused without a name', (text) => {
  for (const read of [extract, parseGitTag, extractWithScheme(schemeFor('maven').value)])
    expect(error(read(text))).toMatchObject({
      _tag: 'NoVersionNumber',
      message: expect.stringContaining('names several products'),
    })
})

test.each(['mozilla/sops:3.7.3', 'mozilla/3.7.3', 'Mozilla Firefox 3.7.3'])(
  '%j is no user agent',
  (text) => expect(value(extract(text)).original).toBe('3.7.3'),
)

test.each(cases.commands.names)('$args', async ({ args, status = 0, stdout, stderr = '' }) => {
  const result = await run(args)
  expect([result.status, result.stdout.trim()]).toEqual([status, stdout])
  expect(result.stderr).toContain(stderr)
})

test('the command finds the name in a long output', async () =>
  expect(
    await run('extract --after zlib', { input: `${'other 1.0\n'.repeat(900)}zlib 1.3\n` }),
  ).toEqual(printed('1.3')))
