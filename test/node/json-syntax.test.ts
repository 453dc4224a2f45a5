import { expect, test } from 'vitest'
import { parseJson } from '../../src/node/json-syntax.js'
import { error } from '../helpers.js'

test.each([
  ['[\n nu\tll]', String.raw`Unexpected token "\t" at line 2, column 4`],
  ['[\r\n nu\nll]', String.raw`Unexpected token "\n" at line 2, column 4`],
])('the stray token of %j can be seen', (text, message) =>
  expect(error(parseJson(text))).toBe(message),
)
