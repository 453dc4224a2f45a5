// Text as git and release pipelines pass it.
import { expect, test } from 'vitest'
import { extract, isVersionList, parseGitTag } from '../../src/index.js'
import { value } from '../helpers.js'

test.each([
  ['v2.1.0          Add dev server', 'v2.1.0'],
  ['v2.1.0\tbeta', 'v2.1.0'],
  ['v2              Drop the alpha of 3.1', 'v2'],
  ['v2.1.0-rc.1     Beta 2', 'v2.1.0-rc.1'],
  ['v2.1.0 Add dev server', '2.1.0'],
  ['v2.0.0 Release 2.0.0 after rc2', '2.0.0'],
  ['v2024.10.15.1234 Drop beta', 'v2024.10.15.1234'],
  ['v2024.10.15.1234 2nd beta', '2024.10.15.1234'],
  ['v1.2 cool topic RC5', 'v1.2 cool topic RC5'],
  ['1.2 (A long name of it) / Alpha 2', '1.2 (A long name of it) / Alpha 2'],
  ['curl-7_9_5-pre4 Add dev server', '7_9_5-pre4'],
  ['python3.11      3.11.4', '3.11.4'],
  ['compose-v2      2.20.2', '2.20.2'],
  ['0.0.1-studio-v3.3', '0.0.1-studio-v3.3'],
  ['12   tool-1.2', '1.2'],
  ['/opt/1.0/tool   2.1', '2.1'],
  ['v3.0.0-arm64-beta.1', '3.0.0-beta.1'],
  ['app-3.0.0-linux-musl-x64-RC1-setup.exe', '3.0.0-RC1'],
  ['app-3.0.0-x64-b2.zip', '3.0.0-b2'],
  ['app-3.0.0-macos-arm64-m1.dmg', '3.0.0'],
  ['app-3.0.0-win7-sp1-x64.msi', '3.0.0'],
  ['refs/tags/php-8.1_v1.2', '1.2'],
  ['v1.2.3-api-v2.0', '1.2.3-api-v2.0'],
  ['app-1.2.3-api-v2.0.jar', '1.2.3-api-v2.0'],
])('%j holds %s', (text, expected) => expect(value(extract(text)).original).toBe(expected))

test.each([
  ['dotnet-8.0-v1.2.3', 'dotnet-8.0', 'v1.2.3'],
  ['pkg@1.0.0       Release 1.0.0', 'pkg', '1.0.0'],
  ['@scope/long-name@1.0.0 other@1.0.0', '@scope/long-name', '1.0.0'],
  ['log4j-3.0.0-arm64-beta.1', 'log4j', '3.0.0-beta.1'],
])('the git tag in %j has the name %s', (text, ...expected) => {
  const { name, version } = value(parseGitTag(text))
  expect([name.value, version.original]).toEqual(expected)
})

test.each([
  ['1.9 1.10 2', true],
  ['1.9,1.10', true],
  ['v1; v2', true],
  ['["1.9", "1.10-rc1"]', true],
  ['1.0\n2.0', true],
  ['v1.0.0    1.0', false],
  ['1 2 3', false],
  ['1.2 2024-01-05', false],
  ['1.2 (2.1)', false],
  ['1.2 for 2.1', false],
  [12, false],
])('isVersionList(%j) is %s', (text, expected) => expect(isVersionList(text)).toBe(expected))
