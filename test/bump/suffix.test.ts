import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bump, gt, lt } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { error, v, value } from '../helpers.js'

test.each([
  ['patch', {}, '32.1.3-jre', '32.1.4-jre'],
  ['major', {}, 'v1.0-alpine3.19+7', '2.0.0-alpine3.19'],
  ['patch', { keepStyle: true }, 'v1.8.0_60+7', 'v1.8.1_60+8'],
  ['minor', {}, '1.2.0-rc1-jre', '1.2.0-jre'],
  ['minor', { tag: 'rc' }, '1.2.0-jre', '1.3.0-jre-rc.1'],
  ['minor', { tag: 'rc', keepStyle: true }, 'v1.2-jre', 'v1.3-jre-rc.1'],
  ['patch', {}, '1.2.3-jre-4-gabc1234', '1.2.4-jre'],
  ['patch', {}, '1.2.3', '1.2.4'],
])('%s with keepSuffix and %j turns %s into %s', (part, options, text, expected) =>
  expect(value(bump(part, { ...options, keepSuffix: true })(v(text))).original).toBe(expected),
)

test('a suffix that would become a number is refused', () =>
  expect(error(bump('patch', { keepSuffix: true })(v('1-2.5')))._tag).toBe('DoesNotFit'))

const part = fc.constantFrom('major', 'minor', 'patch')

test('with keepSuffix, the result is later and has the same branch', () =>
  fc.assert(
    fc.property(any.version, part, fc.boolean(), (version, name, keepStyle) => {
      const { right } = bump(name, { keepStyle, keepSuffix: true })(version)
      fc.pre(right !== undefined)
      expect([gt(right, version), right.branch]).toEqual([true, version.branch])
    }),
  ))

test.each([
  ['2024-01-15-gabc1234', '2024.1.15'],
  ['2024-01-15-3-gabc1234', '2024.1.16'],
])('the next patch after %s is %s', (text, expected) =>
  expect(value(bump('patch')(v(text))).original).toBe(expected),
)

test('the output of git describe is never bumped to lower numbers', () => {
  for (const tag of ['v2', '2024-01', '2024-01-15', '1-2', '1.2', '1.2-rc1'])
    for (const name of ['major', 'minor', 'patch', 'tag']) {
      const version = v(`${tag}-14-gabc1234`)
      const { left, right } = bump(name)(version)
      expect(left !== undefined || !lt(right, version), version.original).toBe(true)
    }
  expect(error(bump('minor')(v('v2-4-gabc1234'))).message).toContain('Pass the tag alone')
})
