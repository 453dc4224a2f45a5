// The answers in the fixtures are those of packaging, Maven, dpkg and librpm.
import { describe, expect, test } from 'vitest'
import { error, fixture, value } from '../helpers.js'
import { schemes } from './schemes.js'

const answers = (scheme, range, texts) => {
  const parsed = scheme.parseRange(range).right
  const bit = (text) => Number(scheme.satisfies(parsed)(value(scheme.parse(text))))
  return parsed ? texts.map(bit).join('') : null
}

describe.each(['pypi', 'maven', 'debian', 'rpm'])('%s', (name) => {
  const scheme = schemes[name]
  const cases = JSON.parse(fixture(`schemes/${name}.json`))
  const read = (text) => value(scheme.parse(text))

  test.each(cases.valid)('%j is valid: %s', (text, valid) =>
    expect(scheme.parse(text)._tag).toBe(valid ? 'Right' : 'Left'),
  )
  test.each(cases.stable)('%j is stable: %s', (text, stable) =>
    expect(scheme.isStable(read(text))).toBe(stable),
  )
  test.each(cases.pairs)('%s against %s is %i', (a, b, sign) =>
    expect([scheme.compare(read(a), read(b)), 0 - scheme.compare(read(b), read(a))]).toEqual([
      sign,
      sign,
    ]),
  )
  test.each(cases.ranges)('the range %j', (range, bits) =>
    expect(answers(scheme, range, cases.versions)).toBe(bits),
  )
})

test.each([
  ['debian', '>= 1.0, << 2.0~', '0.9 1.5 2.0~rc1', '010'],
  ['debian', '1.0', '1.0 1.0-1', '10'],
  ['debian', '>= 1.0,', '', null],
  ['rpm', '>= 1.0-2, < 2', '1.0-1 1.0 1.5-1 2-1', '0110'],
  ['rpm', '=>1.0', '', null],
  ['rpm', '>1<2', '', null],
  ['maven', '[1,2][3,4],', '1 2.5 3', '101'],
  ['maven', ' [1,2]', '', null],
])('%s reads the range %j', (name, range, texts, bits) =>
  expect(answers(schemes[name], range, texts.split(' '))).toBe(bits),
)

const some = (item) => ({ _tag: 'Some', value: item })

test.each([
  ['debian', ' 1:2.0-a-1 ', { epoch: 1, upstream: '2.0-a', revision: some('1') }],
  ['rpm', '02:1.0-3.el9', { epoch: '2', version: '1.0', release: some('3.el9') }],
  ['maven', '1.02.0-CR1.Final', { lists: [['1', '2'], ['rc'], ['1']] }],
  [
    'pypi',
    '1!2.00C-3-4dev+Ab_1',
    {
      epoch: '1',
      release: ['2', '0'],
      pre: some({ phase: 'rc', number: '3' }),
      post: some('4'),
      dev: some('0'),
      local: ['ab', '1'],
    },
  ],
])('%s gives the parts of %j', (name, original, parts) =>
  expect(value(schemes[name].parse(original))).toMatchObject({ original, ...parts }),
)

test.each([
  ['npm', 'parse', ' 1.02.3', 'InvalidCharacter', 4, 'npm'],
  ['npm', 'parse', '1.2', 'InvalidCharacter', 3, 'npm'],
  ['npm', 'parse', '=1.2.3', 'NoVersionNumber', 0, 'npm'],
  ['npm', 'parse', '1.9007199254740992.0', 'NumberTooLarge', 2, 'npm'],
  ['pypi', 'parse', '1.0p1', 'InvalidCharacter', 3, 'PyPI'],
  ['maven', 'parse', '1.0 a', 'InvalidCharacter', 3, 'Maven'],
  ['maven', 'parse', '1\u202e', 'InvalidCharacter', 1, 'Maven'],
  ['debian', 'parse', '1:1.0-1_1', 'InvalidCharacter', 7, 'Debian'],
  ['debian', 'parse', '2147483648:1', 'NumberTooLarge', 0, 'Debian'],
  ['rpm', 'parse', ' ', 'Empty', 0, 'RPM'],
  ['rpm', 'parse', '1'.repeat(257), 'TooLong', 256, 'RPM'],
  ['npm', 'parseRange', '>=1 <y', 'InvalidRange', 5, 'npm'],
  ['pypi', 'parseRange', '>=1, <2.0p', 'InvalidRange', 9, 'PyPI'],
  ['maven', 'parseRange', '[1,3],[2,4]', 'InvalidRange', 6, 'Maven'],
  ['debian', 'parseRange', '>= 1, < 2', 'InvalidRange', 6, 'Debian'],
  ['rpm', 'parseRange', ' '.repeat(4097), 'TooLong', 4096, 'RPM'],
])('%s.%s refuses case %#', (name, reader, input, _tag, position, title) =>
  expect(error(schemes[name][reader](input))).toMatchObject({
    _tag,
    input,
    position,
    message: expect.stringContaining(title),
  }),
)

test('Maven’s cycle is broken by how each version lies to the common start', () => {
  const { parse, sort } = schemes.maven
  const ascending = ['3.16.0.rc.1', '3.16', '3.16.0-01']
  const sorted = sort(ascending.toReversed().map((text) => value(parse(text))))
  expect(sorted.map(({ original }) => original)).toEqual(ascending)
})
