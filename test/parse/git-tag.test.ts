import { expect, test } from 'vitest'
import {
  compareBuild,
  extract,
  isGitTagOf,
  ownGitTags,
  parseGitTag,
  parseGitTagWith,
} from '../../src/index.js'
import { isGitTag } from '../../src/parse/git-tag/git-tag.js'
import { fixture, isDeepFrozen, value, withTags } from '../helpers.js'

const partsOf = ({ right: tag }) =>
  tag ? [tag.prefix, tag.name.value ?? null, tag.version.original] : []
const tags = (...texts) => texts.map((text) => value(parseGitTag(text)))
const textsOf = (list) => list.map(({ prefix, version }) => prefix + version.original)

test.each([
  ...JSON.parse(fixture('releases.json')).gitTags,
  ['4f1c2ab\trefs/tags/pkg-v1.2^{}', 'pkg-', 'pkg', 'v1.2'],
  ['libuv1.2', 'libuv', 'libuv', '1.2'],
  ['tool-v.1.2', 'tool-', 'tool', 'v.1.2'],
  ['releases/1.2/v1.2', 'releases/1.2/', 'releases', 'v1.2'],
  ['vue-2.7@1.0.0', 'vue-2.7@', 'vue-2.7', '1.0.0'],
  ['python3.11-3.11.4', 'python3.11-', 'python3.11', '3.11.4'],
  ['OpenSSL_1_1_1k', 'OpenSSL_', 'OpenSSL', '1.1.1k'],
  ['my_lib_v2', 'my_lib_', 'my_lib', 'v2'],
])('%s', (text, ...parts) => {
  const tag = parseGitTag(text)
  expect(partsOf(tag)).toEqual(parts)
  if (tag._tag === 'Left') return
  expect(compareBuild(tag.right.version, value(extract(text)))).toBe(0)
  expect(isDeepFrozen(tag.right)).toBe(true)
})

test.each([undefined, 7, {}, 'x'.repeat(5000)])('%# is refused as extract refuses it', (input) =>
  expect(parseGitTag(input)).toEqual(extract(input)),
)

test('the version has the tags of the registry', () => {
  const read = parseGitTagWith(withTags({ name: 'hotfix', weight: -2 }))
  expect(value(read('app-v1.0-hotfix2')).version.tags).toMatchObject([{ type: 'hotfix' }])
})

test('a name matches whole, in any letter case', () => {
  const all = tags('v1.0', 'Pkg-a@2.0', 'pkg-ab@3.0')
  expect(textsOf(all.filter(isGitTagOf('pkg-A')))).toEqual(['Pkg-a@2.0'])
  expect(textsOf(all.filter(isGitTagOf('')))).toEqual(['v1.0'])
})

test('names with only underscored tags go, unless no tag is dotted', () => {
  expect(textsOf(ownGitTags(tags('XORG-7_1', 'lib-1_0', 'lib-1.8', '0_9')))).toEqual([
    'lib-1_0',
    'lib-1.8',
    '0_9',
  ])
  expect(ownGitTags(tags('curl-8_4_0', 'tiny-8_4_0'))).toHaveLength(2)
})

test('a version with a field "prefix" is not taken for a git tag', () => {
  const version = parseGitTag('v1.0').right.version
  expect(isGitTag({ ...version, prefix: 'v' })).toBe(false)
})
