// The answers in the fixtures are those of each ecosystem's own tool.
import { describe, expect, test } from 'vitest'
import { error, fixture, value } from '../helpers.js'
import { schemes } from './schemes.js'

const answers = (scheme, range, texts) => {
  const parsed = scheme.parseRange(range).right
  const bit = (text) => Number(scheme.satisfies(parsed)(value(scheme.parse(text))))
  return parsed ? texts.map(bit).join('') : null
}

describe.each(Object.keys(schemes).filter((name) => name !== 'npm'))('%s', (name) => {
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
  ['maven', '[1.2.*]', '1.1.9 1.2-alpha 1.2.9-sp 1.3-alpha', '0110'],
  ['maven', '[1.0.*]', '0.9 1-alpha 1.0.0.RC1 1-1 1.0.9 1.1-alpha', '011110'],
  ['maven', '(1.max,2.0.MIN),[3.min,max]', '1.9 2-alpha 3-alpha 99', '0011'],
  ['maven', '[2.min,1.max]', '', null],
  ['debian', '( >= 1.0 ), (<< 2)', '0.9 1.5 2', '010'],
  ['debian', '(>= 1.0', '', null],
  ['rubygems', '~> 1.2, != 1.3', '1.2 1.3 1.4.rc1 2.a', '1010'],
  ['rubygems', '>= 1,', '', null],
  ['composer', 'dev-canvas  ^1', 'dev-canvas 1.0', '00'],
  ['composer', '>=3 <2 || >=2 <4', '1.0 2.5 3.5', '011'],
  ['composer', '>=1.0@BETA', '1.0-alpha 1.0-beta2', '01'],
  ['composer', '~100000.1.1.1', '', null],
  ['cargo', '\t=1.0.0 ', '1.0.0+a', '1'],
  ['cargo', '>1.0.0', '1.0.0+a', '0'],
  ['cargo', Array(33).fill('1').join(), '', null],
  ['alpine', '>= 1.0, < 2', '0.9 1.5 2_rc1 2', '0110'],
  ['alpine', '><1', '', null],
  ['alpine', '1.0', '', null],
  ['alpine', '>1,', '', null],
])('%s reads the range %j', (name, range, texts, bits) =>
  expect(answers(schemes[name], range, texts.split(' '))).toBe(bits),
)

test.each([
  ['npm', ' v1.0.0-beta.1+7', '1.0.0-beta.1'],
  ['pypi', 'V0!01.0-Alpha_1-2.DEV+Ab_01', '1.0a1.post2.dev0+ab.1'],
  ['pypi', `1${'.1'.repeat(127)}a`, `1${'.1'.repeat(127)}a`],
  ['maven', ' 1.0.Final ', '1.0.Final'],
  ['rubygems', '1.0-rc1', '1.0.pre.rc1'],
  ['rubygems', '1.0--', '1.0--'],
  ['composer', 'v1.2_rc.1-dev+x as 1.3', '1.2.0.0-RC1-dev'],
  ['composer', '1.x-dev', '1.9999999.9999999.9999999-dev'],
  ['composer', 'master@dev', 'dev-master'],
  ['composer', '2010-01-02', '2010-01-02'],
  ['cargo', '1.0.0-a+01', '1.0.0-a+01'],
  ['nuget', '01.2.0.0-RC.1+x', '1.2.0-RC.1'],
  ['nuget', '1.2.3.4', '1.2.3.4'],
])('%s writes %j as %s', (name, text, normal) =>
  expect(schemes[name].format(value(schemes[name].parse(text)))).toBe(normal),
)

test.each([
  [
    'composer',
    'dev-B dev-a dev-master 0-dev 1-a 1.0-STABLE 1.9223372036854775808 1.9223372036854775809',
  ],
  ['cargo', '1.0.0 1.0.0+1 1.0.0+01 1.0.0+a'],
  ['alpine', '0 1 18446744073709551616'],
])('%s orders %s', (name, texts) => {
  const { parse, sort } = schemes[name]
  const sorted = sort(
    texts
      .split(' ')
      .toReversed()
      .map((text) => value(parse(text))),
  )
  expect(sorted.map(({ original }) => original).join(' ')).toBe(texts)
})

test.each([
  ['21-EA', false],
  ['2.0-dev2', false],
  ['1.0.0.pre', false],
  ['1.0-devon', true],
  ['1.0-20240105', true],
])('to Maven, %s is stable: %s', (text, stable) =>
  expect(schemes.maven.isStable(value(schemes.maven.parse(text)))).toBe(stable),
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
  ['rpm', 'parse', 'foo-2.0-1.el9', 'NoVersionNumber', 0, 'package name'],
  ['rpm', 'parse', '389-ds-2.0-1.noarch', 'NoVersionNumber', 0, 'package name'],
  ['rubygems', 'parse', '', 'Empty', 0, 'RubyGems'],
  ['rubygems', 'parse', '1.0+a', 'InvalidCharacter', 3, 'RubyGems'],
  ['composer', 'parse', 'dev-a b', 'InvalidCharacter', 5, 'Composer'],
  ['cargo', 'parse', '1.18446744073709551616.0', 'NumberTooLarge', 2, 'Cargo'],
  ['cargo', 'parse', '1.0.0-a.01', 'InvalidCharacter', 8, 'Cargo'],
  ['nuget', 'parse', '1. 0', 'InvalidCharacter', 2, 'NuGet'],
  ['nuget', 'parse', '1.2147483648', 'NumberTooLarge', 2, 'NuGet'],
  ['alpine', 'parse', '1.0a1', 'InvalidCharacter', 4, 'Alpine'],
  ['composer', 'parseRange', '^1 || ~>2', 'InvalidRange', 7, 'Composer'],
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

test.each(['pypi', 'debian', 'rpm', 'rubygems', 'cargo', 'alpine'])(
  '%s says how to join bounds that are joined as for npm',
  (name) => {
    const messageFor = (text) => error(schemes[name].parseRange(text)).message
    expect(messageFor('>=1.0.0 <=2.0.0')).toContain('comma')
    expect(messageFor('>=1.0.0 - 2.0.0')).toContain('comma')
    expect(messageFor('<=1.0.0 || >=2.0.0')).toContain('has no "||"')
    expect(messageFor('<=1.0.0||>=2.0.0')).toContain('has no "||"')
  },
)

test('Maven’s cycle is broken by how each version lies to the common start', () => {
  const { parse, sort } = schemes.maven
  const ascending = ['3.16.0.rc.1', '3.16', '3.16.0-01']
  const sorted = sort(ascending.toReversed().map((text) => value(parse(text))))
  expect(sorted.map(({ original }) => original)).toEqual(ascending)
})

test.each([
  ['1.0.0-alpha-2.1-3', '1.0.0.0-alpha2.1-3'],
  ['v1.0b1-2-dev+x1-2', '1.0.0.0-beta1-2-dev'],
])('Composer keeps the separators in %s', (text, normal) =>
  expect(schemes.composer.format(schemes.composer.parse(text).right)).toBe(normal),
)
