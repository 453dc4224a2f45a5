import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { emptyRegistry, format, parse } from '../../src/index.js'
import { semverText, versionText } from '../arbitraries.js'
import { error, fixture, isDeepFrozen, v, withTags } from '../helpers.js'

const tagsOf = (version) =>
  version.tags.map((tag) => `${tag.type} ${[tag.number, ...tag.extra].join('.')}`)

const asCase = (input) => {
  const result = parse(input)
  if (result._tag === 'Left') return { input, error: result.left._tag }
  const version = result.right
  return {
    input: version.original,
    epoch: version.epoch || undefined,
    numbers: [version.major, version.minor, version.patch, ...version.extra],
    tags: version.tags.length > 0 ? tagsOf(version) : undefined,
    branch: version.branch.value,
    metadata: version.metadata.value,
    full: format(version),
  }
}

describe.each(Object.entries(JSON.parse(fixture('parse.json'))))('%s', (_, cases) => {
  test.each(cases)('$input', (expected) => expect(asCase(expected.input)).toEqual(expected))
})

test('gives every field of a version', () => {
  expect(v(' v2!1.2.3.4-Topic-B2.7+exp.5\n')).toStrictEqual({
    epoch: 2,
    major: 1,
    minor: 2,
    patch: 3,
    extra: [4],
    tags: [{ type: 'beta', name: 'b', number: 2, extra: [7], weight: 4 }],
    branch: { _tag: 'Some', value: 'Topic' },
    metadata: { _tag: 'Some', value: 'exp.5' },
    suffix: 'Topic-B2.7',
    original: ' v2!1.2.3.4-Topic-B2.7+exp.5\n',
  })
})

test.each([
  ['\u200b\u2060“1.2”\u200b', '1.2.0'],
  ['«VERSION 1.2»', '1.2.0'],
  ['`1.2`', '1.2.0'],
  ['1,2,3,4', '1.2.3.4'],
  ['1 2\u00a03', '1.2.3'],
  ['1\t.\t2', '1.2.0'],
  ['1-2.3', '1.2.0-3'],
  ['1/2', '1.0.0-2'],
  ['1- 2', '1.0.0-2'],
  ['1é2', '1.0.0-É2'],
  ['1-2 .3', '1.2.0-3'],
  ['1!', '1.0.0'],
  ['1:beta', '1.0.0-beta'],
  ['1.2:3', '1.2.0-3'],
  ['1!2!3', '1!2.0.0-3'],
  ['1!2b3', '1!2.0.0-b3'],
  ['9007199254740991', '9007199254740991.0.0'],
  ['"1.2.3+build.5"', '1.2.3+build.5'],
  ['(1.2.3+5) ', '1.2.3+5'],
  ['1.0+', '1.0.0'],
  ['1.0+é', '1.0.0+é'],
  ['1.0++x', '1.0.0-X'],
  ['1.0 x+y z', '1.0.0-X+YZ'],
  ['1.0-C++Port+5', '1.0.0-C++Port+5'],
  ['1.0\tbeta\t2', '1.0.0-beta2'],
  ['1.0\u200b-rc2', '1.0.0-rc2'],
  ['1.0−rc2', '1.0.0-rc2'],
  ['1.0~rc2', '1.0.0-rc2'],
  ['1.0 <beta>', '1.0.0-beta'],
])('reads %j as %s', (text, full) => expect(format(v(text))).toBe(full))

test.each([
  ['1.0-rc1dev.2.3', ['rc 1', 'dev 2.3'], undefined],
  ['1.0-rc1b2', [], 'rc1b2'],
  ['1.0-rc1foo', [], 'rc1foo'],
  ['1.0-beta-rc1foo', ['beta 1'], 'rc1foo'],
  ['1.0-rc1-2', ['rc 1'], '2'],
  ['1.0-rc--2', ['rc 1'], '2'],
  ['1.0-rc/2', ['rc 1'], '2'],
  ['1.0-rc.2.3x', ['rc 2'], '3x'],
  ['1.0-rc.9007199254740991', ['rc 9007199254740991'], undefined],
  ['1.0-rc.9007199254740992', ['rc 1'], '9007199254740992'],
  ['1.0-rc9007199254740992', ['rc 1'], '9007199254740992'],
  ['1.0-a9007199254740992dev', [], 'a9007199254740992dev'],
  ['1.0 x (y) [z] w', [], 'x (y) [z] w'],
  ['1.0 x <y> （z） w', [], 'x <y> （z） w'],
  ['1.0 x (y', [], 'x y'],
  ['1.0 (x) y', [], 'x y'],
  ['1.0 x (y] z', [], 'x y z'],
  ['1.0 x (y [w) z', [], 'x y w z'],
  ['1.0 x (y) z (w', [], 'x (y) z w'],
  ["1.0 x 'y' “z” l’été", [], 'x y z l’été'],
  ["1.0 a's", [], "a's"],
  ['1.0 😀 x', [], '😀 x'],
  ['1.0 @x', [], '@x'],
  ['1.0 新"版', [], '新版'],
])('splits %j into tags and a branch', (text, tags, branch) => {
  expect([tagsOf(v(text)), v(text).branch.value]).toEqual([tags, branch])
})

test.each([
  ['1.2.3', ''],
  ['1.2.3+x', ''],
  ['1.0b2', 'b2'],
  ['1.2.3--x', '-x'],
  ['[1.2.3-rc.1] ', 'rc.1'],
  ['1.2 (Topic)', '(Topic)'],
  ['v1.2 (Topic)', '(Topic)'],
])('gives %j the suffix %j', (text, suffix) => expect(v(text).suffix).toBe(suffix))

test('takes its tags from the registry', () => {
  expect(v('1.0-beta', emptyRegistry).branch.value).toBe('beta')
  expect(tagsOf(v('1.0-БЕТА2', withTags({ name: 'Бета', weight: 4 })))).toEqual(['бета 2'])
})

describe('errors', () => {
  test.each([
    ['', 'Empty', 0, '"" is empty. Write a version like 1.2.3.'],
    ['\u200b ', 'Empty', 0, '"\u200b " is empty. Write a version like 1.2.3.'],
    [
      'vNext',
      'NoVersionNumber',
      1,
      '"vNext" does not start with a version number. Write one like 1.2.3.',
    ],
    [
      'a^b',
      'NoVersionNumber',
      0,
      '"a^b" does not start with a version number. Write one like 1.2.3.',
    ],
    [
      ' ^1',
      'NoVersionNumber',
      1,
      '" ^1" does not start with a version number. It looks like a range. Write a single version.',
    ],
    [
      '^1',
      'NoVersionNumber',
      0,
      '"^1" does not start with a version number. It looks like a range. Write a single version.',
    ],
    [
      'go1.2',
      'NoVersionNumber',
      0,
      '"go1.2" does not start with a version number. Remove the text before the version.',
    ],
    [
      '1.9007199254740992',
      'NumberTooLarge',
      2,
      '"1.9007199254740992" has a number that is too large. Stay below 2^53.',
    ],
    [
      'v1-\u009b\u202e',
      'InvalidCharacter',
      3,
      '"v1-\\u009b\\u202e" has a control character at position 3. Remove it.',
    ],
    [
      '\x001',
      'InvalidCharacter',
      0,
      '"\\u00001" has a control character at position 0. Remove it.',
    ],
    [
      '1.0\n2.0',
      'InvalidCharacter',
      3,
      '"1.0\\n2.0" has a control character at position 3. Remove it.',
    ],
    ['\0'.repeat(257), 'TooLong', 256, 'The text has 257 characters. Shorten it to 256.'],
  ])('%j is %s', (input, _tag, position, message) => {
    expect(error(parse(input))).toEqual({ _tag, message, input, position })
  })

  test.each([
    [null, 'null'],
    [undefined, 'undefined'],
    [1.2, 'number'],
    [['1'], 'object'],
  ])('%j is no string', (input, received) => {
    expect(error(parse(input))).toEqual({
      _tag: 'NotAString',
      message: `Expected a string, but got ${received}.`,
      received,
    })
  })

  test('take 256 characters, and quote 60', () => {
    expect(v('1-'.padEnd(256, 'x')).suffix).toHaveLength(254)
    expect(error(parse('x'.repeat(61))).message).toContain(`"${'x'.repeat(60)}…"`)
    expect(error(parse('x'.repeat(60))).message).toContain(`"${'x'.repeat(60)}"`)
  })
})

describe('properties', () => {
  test('any value gives a deeply frozen version or error', () => {
    const anything = fc.anything({
      withBigInt: true,
      withNullPrototype: true,
      withBoxedValues: true,
    })
    fc.assert(
      fc.property(fc.oneof(anything, fc.string({ unit: 'binary' }), versionText), (input) => {
        const result = parse(input)
        expect(isDeepFrozen(result.left ?? result.right)).toBe(true)
      }),
    )
  })

  test('any SemVer string parses, and its prerelease is the suffix', () => {
    fc.assert(
      fc.property(semverText, (text) => {
        const { major, minor, patch, suffix, metadata } = v(text)
        expect(
          `${major}.${minor}.${patch}${suffix && `-${suffix}`}${metadata.value ? `+${metadata.value}` : ''}`,
        ).toBe(text)
      }),
    )
  })
})
