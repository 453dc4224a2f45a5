import { expect, test } from 'vitest'
import { forPackage, pickRelease } from '../../../src/changelog/index.js'
import { isDeepFrozen, value } from '../../helpers.js'
import { read } from '../read.js'
import { logOf, originalsOf, PACKAGES, tag } from './samples.js'

test.each([
  ['A', ['2.0', '2.0-rc2', '2.0-rc1']],
  ['', ['1.0']],
  ['b', undefined],
])('forPackage(%j)', (name, expected) => {
  const own = forPackage(name)(PACKAGES)
  expect([own.value && originalsOf(own.value.releases), isDeepFrozen(own)]).toEqual([
    expected,
    true,
  ])
})

test.each([
  [tag('a@2.0'), 1],
  [tag('b-v2.0'), 3],
  [tag('packages/a/v2.0.0'), 1],
  ['2.0-rc3', 7],
  ['2.0', 'SeveralPackages'],
  [tag('v2.0'), 'SeveralPackages'],
  [tag('c@2.0'), 'UnknownPackage'],
  [tag('a@2.0-rc3'), 'NoSuchRelease'],
])('pickRelease gives a line or an error (%#)', (wanted, expected) => {
  const { left, right } = pickRelease(wanted)(PACKAGES)
  expect(left?._tag ?? right.line).toBe(expected)
})

test('the name of a tag does not matter where there is one package', () =>
  expect(value(pickRelease(tag('release-1.0'))(read(logOf('1.1', '1.0')))).line).toBe(3))
