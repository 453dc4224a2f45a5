import fc from 'fast-check'
import { expect, test } from 'vitest'
import { extract, extractWith, format, isStable } from '../../src/index.js'
import { error, fixtureLines, v, value, withTags } from '../helpers.js'

test.each([
  ['refs/tags/v1.2.3-rc1', '1.2.3-rc'],
  ['@scope/pkg@1.2.3', '1.2.3'],
  ['@scope/pkg@2.0.0-beta.1', '2.0.0-beta'],
  ['log4j-2.17.1', '2.17.1'],
  ['go1.21.0', '1.21.0'],
  ['go version go1.22rc2 linux/amd64', '1.22.0-rc2'],
  ['git version 2.39.5\n', '2.39.5'],
  ['2.39.5 (Apple Git-143)', '2.39.5'],
  ['app-v1.2.3.tar.gz', '1.2.3'],
  ['1.2.3-rc2.ZIP', '1.2.3-rc2'],
  ['app-1.2.3.7z', '1.2.3'],
  ['app-1.2.3.zipper', '1.2.3-Zipper'],
  ['Newtonsoft.Json.13.0.1.nupkg', '13.0.1'],
  ['7zip-19.00', '19.0.0'],
  ['python3.11-3.11.4', '3.11.4'],
  ['python3.11 app_v2.1', '2.1.0'],
  ['go1.2 go1.3', '1.2.0'],
  ['vue-2.7-compat@1.0.0', '1.0.0'],
  ['releases/1.2/v1.2.3/notes', '1.2.3'],
  ['curl 7.88.1 libcurl/7.88.2', '7.88.1'],
  ['git 1:2.39.5', '1!2.39.5'],
  ['redis7:1.2', '1.2.0'],
  ['pkg@1.0.0-fork.2+build.5', '1.0.0-Fork.2+build.5'],
  ['Get 1.2.3.', '1.2.3'],
  ['版本1.2.3发布', '1.2.3'],
  ['App 2.0 (beta)', '2.0.0-beta'],
  ['App 2.0 RC 12 is out', '2.0.0-rc12'],
  ['App 2.0-rc 12', '2.0.0-rc12'],
  ['App 2.0 next week', '2.0.0'],
  ['App 2.0 final', '2.0.0'],
  ['App 2.0+5 beta', '2.0.0+5'],
  ['1.2 is a fix', '1.2.0'],
  ['1.1.5 (Topic) / Alpha 2', '1.1.5-Topic-alpha2'],
  ['1.1.5 Topic A2', '1.1.5-Topic-a2'],
  ['1_2_3-rc2', '1.2.3-rc2'],
  ['app-v2-beta v3', '2.0.0-beta'],
  ['v2 of 1.5', '1.5.0'],
  ['v2rc', '2.0.0-rc'],
  ['12', '12.0.0'],
  ['python3.9 xv1.2', '3.9.0'],
  ['releases/1.2/v10.2.3', '10.2.3'],
  ['1_2 rc', '1.2.0-rc'],
  ['"10.1 Topic beta"', '10.1.0-Topic-beta'],
  ['7zip-19.00-rc2', '19.0.0-rc2'],
  ['1.2.zip3 rc', '1.2.0-Zip3-rc'],
  ['app-1.2.zip.sig', '1.2.0'],
  ['1.2.zip_1', '1.2.0-Zip_1'],
  ['git 10:2.39', '10!2.39.0'],
  ['App 2.0 rc2.10', '2.0.0-rc2.10'],
  ['App 2.0 beta_x', '2.0.0'],
  ['App 2.0-rc 12 files', '2.0.0-rc'],
  ['App 2.0 64', '2.0.0'],
  ['App v2 64', '2.0.0'],
  ['App 2.0-rc+5 64', '2.0.0-rc+5'],
  ['App 2.0+5 64', '2.0.0+5'],
  ['FROM node:20-alpine3.19 AS build', '20.0.0-Alpine3.19'],
  ['0a1b2c\trefs/tags/curl-8_4_0^{}', '8.4.0'],
  ['postgres:16', '16.0.0'],
  ['10.0.0.5:5000/dev:1.2', '1.2.0'],
  ['port:80 tool 1.2', '1.2.0'],
  ['org.example:tool:1.2.3', '1.2.3'],
  ['OpenSSL_1_1_1k', '1.1.1-K'],
  ['https://example.com/download/v1.2.3/tool-ubuntu22.04-amd64_v1.tgz', '1.2.3'],
  ['http://10.0.0.5/1.22/go1.22.1.src.tar.gz?sig=4.5', '1.22.1'],
  ['tool-ubuntu-22.04-1.2.3-rc1-x64.zip', '1.2.3-rc'],
  ['mysql-8.0.36-winx64.zip', '8.0.36'],
  ['ubuntu-22.04.3.iso', '22.4.3'],
  ['tool-1.2.3-linux-arm64', '1.2.3'],
  ['1.2.3-rc1-linux-arm64', '1.2.3-rc'],
  ['tool-arm64-v1.2.3', '1.2.3'],
  ['numpy-2.1.0rc1-cp312-cp312-manylinux_2_17_x86_64.whl', '2.1.0-rc'],
  ['library_2.13-1.2.3.jar', '1.2.3'],
  ['C:\\app-1.0\\tool-2.0-win32.exe', '2.0.0'],
  ['Downloading tool-1.2-linux-x64.tar.gz now', '1.2.0'],
  ['/opt/app-2.1/bin/tool version 3.0', '3.0.0'],
  ['openjdk version "21" 2023-09-19\nRuntime Corretto-21.0.0.35.1', '21.0.0'],
  ['Microsoft Windows [Version 10.0.19045.3803]', '10.0.19045.3803'],
  ['\x1b[1m1\x1b(B\x1b[m.2', '1.2.0'],
  ...['gz', 'tgz', 'xz', 'bz2', 'tbz', 'jar', 'war'].map((type) => [`app-1.2.${type}`, '1.2.0']),
])('finds the version in %j', (text, full) => {
  const version = value(extract(text))
  expect(format(version)).toBe(full)
  expect(v(version.original)).toEqual(version)
})

test('keeps the numbers and the stability of real versions behind a name', () => {
  const essence = (version) => [format(version, { style: 'short' }), isStable(version)]
  for (const text of [
    ...fixtureLines('npm-prereleases.txt'),
    ...fixtureLines('pypi-versions-ascending.txt'),
  ]) {
    expect(essence(value(extract(`@scope/pkg2@v${text}`.replace(/v(?=\d+!)/, '')))), text).toEqual(
      essence(v(text)),
    )
  }
})

test.each([
  ['untagged-83fe76', 'NoVersionNumber'],
  ['manpage8', 'NoVersionNumber'],
  ['node:lts-alpine3.19', 'NoVersionNumber'],
  ['app:3f2a1bc', 'NoVersionNumber'],
  ['localhost:5000', 'NoVersionNumber'],
  ['example.com:8080', 'NoVersionNumber'],
  ['10.0.0.5:5000/app', 'NoVersionNumber'],
  ['https://example.com/api/v2/tool-x86_64.zip', 'NoVersionNumber'],
  ['backup_20240101_1200', 'NoVersionNumber'],
  ['less 590 (PCRE 10.42)\nLicense GPL-3.0', 'NoVersionNumber'],
  ['Built on Wed_Aug_20_01:58:59_PM_PDT_2025', 'NoVersionNumber'],
  ['dev2', 'NoVersionNumber'],
  ['123456d', 'NoVersionNumber'],
  ['3 apples', 'NoVersionNumber'],
  [' ', 'Empty'],
  [5, 'NotAString'],
  ['app-1.0\x1b', 'InvalidCharacter'],
  ['app-1.9007199254740992', 'NumberTooLarge'],
])('refuses %j', (text, tag) => expect(error(extract(text))._tag).toBe(tag))

test.each([
  ['\x1bapp-1.0', 0],
  ['app\n\x1b 1.0', 4],
])('gives the place of the control character in %j', (text, position) =>
  expect(error(extract(text))).toMatchObject({ _tag: 'InvalidCharacter', position }),
)

test('leaves out a tag with which the version would be too long', () => {
  const version = '1.0-'.padEnd(256, 'x')
  expect(value(extract(`App ${version} beta`)).original).toBe(version)
  expect(error(extract(`App ${version}x beta`))._tag).toBe('TooLong')
})

test('a file extension is no part of the original', () => {
  expect(value(extract('1.2-rc1.tar.gz')).original).toBe('1.2-rc1')
})

test('says what it looks for', () => {
  expect(error(extract('x8')).message).toBe('"x8" holds no version like 1.2 or v2.')
})

test('reads 4,096 characters', () => {
  expect(value(extract('1.2'.padStart(4096))).minor).toBe(2)
  expect(error(extract('1.2'.padStart(4097)))._tag).toBe('TooLong')
})

test('extractWith takes its tags from the registry', () => {
  expect(value(extractWith(withTags({ name: 'ea', weight: 5 }))('jdk 21.0 ea')).tags[0].type).toBe(
    'ea',
  )
})

test('the shortcut for plain tags finds what the search does', () => {
  const piece = fc.constantFrom(...'pkg v version arm ubuntu linux sha - - / @ V'.split(' '))
  const name = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''))
  const numbers = fc.constantFrom('1.2', '22.04', '22.04.1', '01.2.3.4')
  // A space at the end takes a text past the shortcut, and changes nothing else.
  const found = (text) => extract(text).right?.original.trim()
  fc.assert(fc.property(name, numbers, (a, b) => found(a + b) === found(`${a}${b} `)))
  expect(['version-1.2', 'arm-ubuntu-22.04'].map(found)).toEqual(
    ['version-1.2 ', 'arm-ubuntu-22.04 '].map(found),
  )
})
