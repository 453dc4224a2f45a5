import { expect, test } from 'vitest'
import { isFinal, isLike } from '../../src/index.js'
import { originals, v, versions } from '../helpers.js'

test.each([
  ['1.25.3-alpine', 'v1.26.1-Alpine 1.27.0-rc1-alpine', '1.27.0 1.28-alpine 1.27.0-alpine3.19'],
  ['1.2.0', '1.3.0-rc1 2!1.0.0+7', '1.3 1.2.0.0 168 1.2.0-jre'],
  ['1.10.0', '2024.01.05', '2024-01-05'],
  ['2023-12-01', '2024-01-05', '1.10.0'],
  ['16', 'v17 20240807', '17.0 9e1b2c3'],
])('like %s are %s', (model, alike, others) =>
  expect(
    originals(versions(...`${alike} ${others}`.split(' ')).filter(isLike(v(model)))).join(' '),
  ).toBe(alike),
)

test('with anyNumbers, only the digits of the suffix may differ', () => {
  const tags = versions('1.14.0-alpine3.11', '1.14.0-alpine', '1.14.0-buster3.10', '1.14-alpine3.9')
  expect(originals(tags.filter(isLike(v('1.13.5-alpine3.10'), { anyNumbers: true })))).toEqual([
    '1.14.0-alpine3.11',
  ])
})

test.each([
  ['2.0.0 Early Access', false],
  ['2.0 (early-access build 7)', false],
  ['2.1 WIP', false],
  ['2.1 Owl (work in progress)', false],
  ['2.1 Draft 2', false],
  ['2.1 EAP3', false],
  ['2.1 Test Build', false],
  ['1.0 ReleaseCandidate1', false],
  ['2.0 "Early Bird"', true],
  ['2.0 Cold Draft', true],
  ['2.0 Swipe', true],
])('whether the named version %s is final: %s', (text, expected) =>
  expect(isFinal(v(text))).toBe(expected),
)
