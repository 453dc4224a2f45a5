import { expect, test } from 'vitest'
import { equals, format, formatWith } from '../../src/index.js'
import { fixture, fixtureLines, v } from '../helpers.js'

test.each([
  ['v1.2 "cool topic" RC5', {}, '1.2.0-CoolTopic-rc5'],
  ['v1.2 "cool topic" RC5', { style: 'number' }, '1.2.0'],
  ['v1.2 "cool topic" RC5', { style: 'short' }, '1.2'],
  ['1!1.2.3.4', { style: 'number' }, '1.2.3'],
  ['1.0.0', { style: 'short' }, '1'],
  ['0.0', { style: 'short' }, '0'],
  ['1.0.0.10.0', { style: 'short' }, '1.0.0.10'],
  ['1.5.2-BranchName-alpha5', { separator: '_' }, '1.5.2_BranchName_alpha5'],
  ['1.5.2-BranchName-alpha5+x', { tagCase: 'upper' }, '1.5.2-BranchName-ALPHA5+x'],
  ['1.0b2', { separator: '' }, '1.0.0b2'],
  ['1 x.x_x-x:x/x[x]x(x)x{x}x=x*x^x!x?x+x;x', {}, '1.0.0-X.X_X-X:X/X[X]x(X)x{X}x=X*X^X!X?X+X;x'],
  ['1 été 𐐨', {}, '1.0.0-Été𐐀'],
])('%s with %j is %s', (text, options, expected) => {
  expect([format(v(text), options), formatWith(options)(v(text))]).toEqual([expected, expected])
})

test.each(['npm-versions.txt', 'npm-prereleases.txt', 'pypi-versions-ascending.txt'])(
  'each line of %s equals its formatted form',
  (name) =>
    expect(fixtureLines(name).filter((text) => !equals(v(text), v(format(v(text)))))).toEqual([]),
)

test.each(JSON.parse(fixture('minimums.json')).styles)(
  '%j has the suffix %j and the branch %j',
  (text, ...expected) =>
    expect(['suffix', 'branch'].map((style) => format(v(text), { style }))).toEqual(expected),
)

test('a suffix has the separator only between its parts', () =>
  expect(format(v('1.0 topic rc2'), { style: 'suffix', separator: ' / ', tagCase: 'upper' })).toBe(
    'Topic / RC2',
  ))
