import fc from 'fast-check'
import semver from 'semver'
import { describe, expect, test } from 'vitest'
import { parseRange } from '../../src/index.js'
import * as npm from '../../src/schemes/npm/index.js'
import * as any from '../arbitraries.js'
import { error, originals, runs, value } from '../helpers.js'

const read = (text) => value(npm.parse(text))

describe('agrees with semver', () => {
  test('on valid', () => {
    const piece = fc.constantFrom(
      ...'v V = 0 00 . - + a é 9007199254740992'.split(' '),
      ' ',
      '\n',
      '',
    )
    const text = fc
      .tuple(any.semverText, fc.nat(9), fc.nat(1), piece)
      .map(([valid, at, cut, insert]) => valid.slice(0, at) + insert + valid.slice(at + cut))
    fc.assert(
      fc.property(text, (item) => (npm.parse(item)._tag === 'Right') === !!semver.valid(item)),
    )
  })

  test('on sort', () => {
    const build = fc.constantFrom('2', '10', 'a', 'B', 'a.1', 'a-b', 'b10', 'b2')
    const text = fc.oneof(
      any.semverText,
      build.map((metadata) => `v1.0.0+${metadata}`),
    )
    fc.assert(
      fc.property(fc.array(text), (texts) => {
        expect(originals(npm.sort(texts.map(read)))).toEqual(semver.sort([...texts]))
      }),
    )
  })

  test('on diff', () =>
    fc.assert(
      fc.property(any.semverText, any.semverText, (a, b) => {
        expect(npm.diff(read(a), read(b)).value ?? null).toBe(semver.diff(a, b))
      }),
    ))

  test.each([false, true])('on coerce, with includePrerelease %s', (includePrerelease) => {
    const piece = fc.constantFrom(
      ...'0 1 23 01 . . . - - + v a rc é _'.split(' '),
      ' ',
      '9'.repeat(16),
      '1'.repeat(17),
      'a'.repeat(125),
    )
    const text = fc.array(piece, { maxLength: 12, size: 'max' }).map((pieces) => pieces.join(''))
    fc.assert(
      fc.property(fc.oneof(text, text, any.semverText, fc.double(), fc.constant(null)), (input) => {
        expect(npm.coerce(input, { includePrerelease }).right?.original).toBe(
          semver.coerce(input, { includePrerelease })?.raw,
        )
      }),
      runs(5000),
    )
  })

  test.each([...semver.RELEASE_TYPES, 'release'])('on inc by %s', (kind) => {
    const identifier = fc.constantFrom(undefined, '', 'beta', 'alpha.beta', '1', '01', 'a+b', 'a.')
    const text = any.often(any.semverText, fc.constantFrom('1.0.0-beta.1e3', '1.0.0-1.1'))
    fc.assert(
      fc.property(text, identifier, (item, name) => {
        const next = npm.bump(kind, name)(read(item)).right
        expect(next?.original ?? null).toBe(semver.inc(item, kind, name))
      }),
    )
  })
})

test.each([
  ['1.0.0', npm.bump('micro'), 'UnknownPart'],
  ['1.0.0', npm.bump('release'), 'NoTag'],
  ['1.0.0', npm.bump('prerelease', 'a b'), 'UnknownTag'],
  ['9007199254740991.0.0', npm.bump('major'), 'DoesNotFit'],
])('bump refuses case %#', (text, bump, tag) => expect(error(bump(read(text)))._tag).toBe(tag))

describe('range algebra', () => {
  // The bounds hold 0 and 1, and the suffixes below. The universe has each, and what follows each.
  const SUFFIXES = ['', '-0', '-a', '-a.0', '-b']
  const digits = [0, 1, 2]
  const universe = npm.sort(
    digits
      .flatMap((x) => digits.flatMap((y) => digits.map((z) => `${x}.${y}.${z}`)))
      .flatMap((numbers) =>
        [...SUFFIXES, '-0.0', '-a.0.0', '-b.0'].map((suffix) => read(numbers + suffix)),
      ),
  )
  const numbers = (minLength) =>
    fc.array(fc.nat(1), { minLength, maxLength: 3 }).map((list) => list.join('.'))
  const bound = any.often(
    fc.tuple(numbers(3), fc.constantFrom(...SUFFIXES)).map((parts) => parts.join('')),
    fc.oneof(numbers(1), fc.constant('*')),
    3,
  )
  const term = fc
    .tuple(fc.constantFrom('', '<', '<=', '>', '>=', '^', '~'), bound)
    .map((parts) => parts.join(''))
  const joined = (part, joiner) =>
    fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(joiner))
  const alternative = any.often(
    joined(term, ' '),
    fc.tuple(bound, bound).map((ends) => ends.join(' - ')),
  )
  const range = fc
    .tuple(joined(alternative, '||'), any.often(fc.constant(false), fc.constant(true)))
    .map(([text, includePrerelease]) => value(npm.parseRange(text, { includePrerelease })))

  test('is what trying every version gives', () => {
    fc.assert(
      fc.property(range, range, (a, b) => {
        const members = universe.filter(npm.satisfies(a))
        expect([npm.intersects(a, b), npm.isSubset(a, b), npm.minVersion(a).value]).toEqual([
          members.some(npm.satisfies(b)),
          members.every(npm.satisfies(b)),
          members[0],
        ])
      }),
    )
  })

  test.each([
    ['>1.1.1-0 <1.1.1-0 || ~2', '2.0.0'],
    ['>1.2.9007199254740991', '1.3.0'],
    [
      `>${Array(3)
        .fill(2 ** 53 - 1)
        .join('.')}`,
      undefined,
    ],
  ])('the lowest version of %s is %s', (text, lowest) =>
    expect(npm.minVersion(value(npm.parseRange(text))).value?.original).toBe(lowest),
  )

  test('takes ranges at the length limit', () => {
    const every = (step) =>
      value(npm.parseRange(Array.from({ length: 680 }, (_, index) => index * step).join('||')))
    expect([npm.intersects(every(2), every(3)), npm.isSubset(every(2), every(1))]).toEqual([
      true,
      false,
    ])
  })

  test('does not take a lenient range', () =>
    expect(() => npm.minVersion(value(parseRange('1')))).toThrow('Expected an npm range'))
})
