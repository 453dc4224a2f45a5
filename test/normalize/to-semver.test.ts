import fc from 'fast-check'
import semver from 'semver'
import { expect, test } from 'vitest'
import { toSemver } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { error, v, value } from '../helpers.js'

test.each([
  ['1.2b10', '1.2.0-beta.10'],
  ['1.0.0-beta10+001', '1.0.0-beta10+001'],
  ['v1', '1.0.0'],
  ['1.2.3.0-stable', '1.2.3'],
  ['1.0-alpha.1.2.0', '1.0.0-alpha.1.2'],
  ['1.0rc1.post2', '1.0.0-rc.1.post.2'],
  ['1.0 "Cool Topic/R&D" RC', '1.0.0-rc.1.cooltopic-r-d'],
  ['1.0-my-Fork-010', '1.0.0-my-fork.10'],
  ['1.0-100.01x2', '1.0.0-100.01x2'],
  ['1.0-a1b2c3', '1.0.0-a1b2c3'],
  ['1.0-00..007.0x', '1.0.0-0.7.0x'],
  ['1.0+0~2024..17+deb_11', '1.0.0+0-2024.17-deb-11'],
])('%s is %s', (text, expected) => expect(value(toSemver(v(text)))).toBe(expected))

test.each([
  ['1!1.0', 'an epoch'],
  ['1.2.3.0.4', 'more than three numbers'],
  ['1.0.post1', 'a tag that follows its release'],
  ['1.0 新', 'characters outside ASCII'],
])('refuses %s', (input, part) => {
  expect(error(toSemver(v(input)))).toEqual({
    _tag: 'NotSemver',
    message: `SemVer cannot hold "${input}", which has ${part}. Use format or sortKey.`,
    input,
  })
})

test('refuses a result that is too long for npm', () => {
  expect(value(toSemver(v('1-'.padEnd(252, 'x'))))).toHaveLength(256)
  expect(error(toSemver(v('1-'.padEnd(253, 'x')))).message).toContain('too long a suffix')
})

test.each([
  [['1.0a2', '1.0a10', '1.0b0', '1.0b', '1.0b2', '1.0b10', '1.0 RC', '1.0', '1.0.1a']],
  [['1.0-4', '1.0-10', '1.0-fork2', '1.0-Fork10', '1.0-topic', '1.0']],
])('npm keeps the order of %j', (texts) => {
  const converted = texts.map((text) => value(toSemver(v(text))))
  expect(semver.sort(converted.toReversed())).toEqual(converted)
})

test('semver accepts every result', () => {
  const punctuated = fc
    .string({ unit: 'grapheme-ascii' })
    .map((rest) => `1.0 ${rest.replace(/\p{Cc}/gu, '')}`)
  fc.assert(
    fc.property(fc.oneof(any.versionText, any.semverText, punctuated), (text) => {
      const result = toSemver(v(text))
      // The digits and ASCII words of a prerelease always fit, and so does all that is SemVer already.
      if (semver.valid(text) || /^v?\d+\.\d+(?:-(?:alpha|rc|x)\d*)*$/.test(text)) value(result)
      if (result._tag === 'Right') expect(semver.valid(result.right)).not.toBeNull()
    }),
  )
})
