import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { rangeFromScheme, versionFromScheme } from '../../src/codec/index.js'
import * as lenient from '../../src/index.js'
import { isWithin, parseBounds, schemeFor, schemeNames } from '../../src/schemes/index.js'
import { ROOT } from '../docs/pages.js'
import { error, fixture, isDeepFrozen, value } from '../helpers.js'
import { schemes } from './schemes.js'

test.each([
  ['npm', 'NPM,semver,Go,golang'],
  ['pypi', 'PyPI,pip'],
  ['maven', 'Maven:https://example.com/repository'],
  ['debian', 'Debian:12,deb,Ubuntu:Pro:22.04:LTS'],
  ['rpm', 'Red Hat,AlmaLinux:9,Rocky Linux,SUSE,openSUSE:Leap 15.5,Mageia'],
  ['rubygems', 'RubyGems,gem'],
  ['composer', 'Packagist'],
  ['cargo', 'crates.io,rust'],
  ['nuget', ' NuGet '],
  ['alpine', 'Alpine:v3.19,apk,Wolfi,Chainguard'],
])('%s is also %s', (name, others) => {
  for (const other of others.split(',')) expect(schemeFor(other).value.name).toBe(name)
})

test.each(JSON.parse(fixture('advisories.json')).names)('%s has the scheme %s', (name, expected) =>
  expect(schemeFor(name).value?.name ?? null).toBe(expected),
)

test.each(['pkg:', 'pkg:npm', 'hackage', '', ':npm', '__proto__', 'core', null, 5])(
  '%j is no scheme',
  (name) => expect(schemeFor(name)._tag).toBe('None'),
)

test('the tests know every scheme', () => expect(schemeNames).toEqual(Object.keys(schemes)))

test.each(schemeNames)(
  '%s has the same functions by name as by its path, and refuses all others',
  (name) => {
    const scheme = schemeFor(name).value
    const own = value(scheme.parse('1.0.0'))
    expect(Object.keys(schemes[name])).toEqual(
      expect.arrayContaining(Object.keys(scheme).filter((key) => key !== 'name')),
    )
    expect(own).toEqual(value(schemes[name].parse('1.0.0')))
    const inside = isWithin(scheme)(value(parseBounds(scheme)('>= 1.0.0')))
    for (const other of schemeNames.filter((each) => each !== name)) {
      const foreign = value(schemeFor(other).value.parse('1.0.0'))
      for (const call of [inside, scheme.format, (version) => scheme.compare(own, version)])
        expect(() => call(foreign)).toThrow(TypeError)
    }
  },
)

test.each(schemeNames)('a bundle of %s holds no other scheme', async (name) => {
  const { metafile } = await build({
    stdin: { contents: `export * from 'version-parser-ts/schemes/${name}'`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  // Each built file names the source files that it has joined.
  const folders = Object.keys(metafile.inputs)
    .filter((path) => path.startsWith('dist/'))
    .flatMap((path) => [
      ...readFileSync(join(ROOT, path), 'utf8').matchAll(/#region src\/schemes\/(\w+)\//g),
    ])
    .map(([, folder]) => folder)
  expect(new Set(folders)).toEqual(new Set(['core', name]))
})

test.each([
  ['<1.0', '0.9 1.0-rc1'],
  ['<= 1.0 ,!=0.9', '1.0-rc1 1.0'],
  ['= 1 || > 1.0-post1', '1.0 1.1'],
  ['>=1.0-post1', '1.0-post1 1.1'],
])('within %j are %s', (text, inside) => {
  const bounds = value(parseBounds(lenient)(text))
  const all = ['0.9', '1.0-rc1', '1.0', '1.0-post1', '1.1']
  expect(
    all.filter((each) => isWithin(lenient)(bounds)(value(lenient.parse(each)))).join(' '),
  ).toBe(inside)
  expect(isDeepFrozen(bounds)).toBe(true)
})

test.each([
  ['', 0],
  ['1.0', 0],
  ['~> 1.0', 0],
  ['== 1.0', 1],
  ['>= 1.0 < 2.0', 7],
  ['>= 1.0 | < 2.0', 7],
  ['= 1.*', 4],
  ['>= 1.0,', 7],
  ['>= 1.0 ||', 9],
  ['>= 1, < latest', 8],
  ['>=', 2],
])('the bounds %j are refused at %i', (input, position) =>
  expect(error(parseBounds(lenient)(input))).toMatchObject({
    _tag: 'InvalidRange',
    input,
    position,
  }),
)

test.each([
  ['npm', '>= 0', '0.0.0-0', true],
  ['maven', '>=0', '0-alpha', true],
  ['npm', '>= 0.0.0', '0.0.0-0', false],
  ['npm', '>= v6, < 7', '6.0.0', true],
  ['npm', '>= 6.0-rc.1', '6.0.0-rc.2', true],
  ['cargo', '= 1.0.0', '1.0.0+a', true],
  ['cargo', '> 1.0.0-rc', '1.0.0-rc+a', false],
  ['cargo', '> 1.0.0-rc', '1.0.0-rc.1+a', true],
  ['cargo', '< 1.0.0+b', '1.0.0+a', true],
  ['debian', '<= 1.0', '1.0+deb1', false],
])('for %s, %j holds %s: %s', (name, text, version, expected) => {
  const scheme = schemes[name]
  const bounds = value(parseBounds(scheme)(text))
  expect(isWithin(scheme)(bounds)(value(scheme.parse(version)))).toBe(expected)
})

test.each(['<=', '=', '!=', '>'])('a short bound after %s is refused with the reason', (operator) =>
  expect(error(parseBounds(schemes.npm)(`${operator} 6.3`)).message).toContain(
    `After ${operator}, "6.3" could mean "6.3.0" or every version that starts like it.`,
  ),
)

test('bounds have the limits of a range, and text is not bounds', () => {
  expect([null, '='.repeat(4097)].map((text) => error(parseBounds(lenient)(text))._tag)).toEqual([
    'NotAString',
    'TooLong',
  ])
  for (const wrong of ['>= 1', value(lenient.parseRange('>=1')), null])
    expect(() => isWithin(lenient)(wrong)).toThrow('Call parseBounds first')
})

test("a scheme's functions may use `this`", () => {
  const scheme = {
    inner: lenient,
    parse(text) {
      return this.inner.parse(text)
    },
    parseRange(text) {
      return this.inner.parseRange(text)
    },
    compare(a, b) {
      return this.inner.compare(a, b)
    },
  }
  const version = value(versionFromScheme(scheme).decode('1.2'))
  expect(value(rangeFromScheme(scheme).decode('^1')).original).toBe('^1')
  expect(isWithin(scheme)(value(parseBounds(scheme)('> 1')))(version)).toBe(true)
})

test('an npm range that includes prereleases encodes within a union', () => {
  const range = value(schemes.npm.parseRange('^1.2', { includePrerelease: true }))
  expect(t.union([rangeFromScheme(schemes.npm), t.null]).encode(range)).toBe('^1.2')
})
