import { expect, test } from 'vitest'
import { isLike } from '../../src/index.js'
import { originals, v, versions } from '../helpers.js'

test.each([
  ['1.25.3-alpine', 'v1.26.1-Alpine 1.27.0-rc1-alpine', '1.27.0 1.28-alpine 1.27.0-alpine3.19'],
  ['1.2.0', '1.3.0-rc1 2!1.0.0+7', '1.3 1.2.0.0 168 1.2.0-jre'],
  ['16', 'v17 20240807', '17.0 9e1b2c3'],
])('like %s are %s', (model, alike, others) =>
  expect(
    originals(versions(...`${alike} ${others}`.split(' ')).filter(isLike(v(model)))).join(' '),
  ).toBe(alike),
)
