import fc from 'fast-check'
import semver from 'semver'
import { describe, expect, test } from 'vitest'
import { bump, diff, equals, gt, gte, isFinal, withTag } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { error, isDeepFrozen, v, value, withTags } from '../helpers.js'

/** Told from the input alone, so that a `bump` that fails cannot excuse itself. */
const hasNext = ({ original, tags }, part) =>
  !/\d{16}/.test(original) && (part !== 'tag' || tags.some(({ weight }) => weight !== 0))

describe('bump', () => {
  test.each([
    ['v1.2 Topic RC1+5', 'minor', '1.2.0'],
    ['1.2.3.4', 'patch', '1.2.4'],
    ['1.2.3.4-rc', 'patch', '1.2.4'],
    ['1:1.2', 'major', '1!2.0.0'],
    ['1.0.post1', 'patch', '1.0.1'],
    ['1.0.0-post.1', 'patch', '1.0.1'],
    ['1.0-stable', 'patch', '1.0.1'],
    ['1.0.0-stable', 'patch', '1.0.1'],
    ['1.0.0-GA', 'major', '2.0.0'],
    ['1.9 Topic', 'minor', '1.10.0'],
    ['v2.0.0-alpha.4-1+5', 'tag', '2.0.0-alpha.5-1'],
    ['1.0.0-alpha.beta', 'tag', '1.0.0-alpha.beta2'],
    ['1.0.0-rc.1.x7', 'tag', '1.0.0-rc.2.x7'],
    ['1.0-beta2', 'tag', '1.0.0-beta3'],
    ['1.0B', 'tag', '1.0.0-b2'],
    ['1.0.0-RC.9+5', 'tag', '1.0.0-rc.10'],
    ['1.0.0-alpha.1.2', 'tag', '1.0.0-alpha.1.3'],
    ['1.0.0.1a2.dev3', 'tag', '1.0.0.1-a2-dev4'],
    ['1.0 rc2 stable', 'tag', '1.0.0-rc3-stable1'],
    ['1.0 my topic rc', 'tag', '1.0.0-my topic-rc2'],
    ['1.0 x+y rc', 'tag', '1.0.0-"x+y"-rc2'],
  ])('%s by %s is %s', (text, part, expected) =>
    expect(value(bump(part)(v(text)))).toEqual(v(expected)),
  )

  test.each([
    ['"V1.09"', 'minor', '"V1.10"'],
    ['Version 1', 'patch', 'Version 1.0.1'],
    ['1_10', 'patch', '1_10_1'],
    ['1.10.3', 'major', '2.0.0'],
    ['2:1.2+b1', 'minor', '2:1.3'],
    ['1.2 "Owl"', 'minor', '1.3'],
    ['1.0-stable', 'minor', '1.1-stable'],
    ['1.0.post1', 'patch', '1.0.1'],
    ['v1.0 Beta 9 (Topic 2)', 'tag', 'v1.0 Beta 10 (Topic 2)'],
    ['(1.0-RC+7)', 'tag', '(1.0-RC2+8)'],
  ])('%s by %s keeps its style as %s', (text, part, expected) =>
    expect(value(bump(part, { keepStyle: true })(v(text)))).toEqual(v(expected)),
  )

  test('the style changes no number and no tag', () => {
    const essence = ({ epoch, major, minor, patch, tags }) => [
      [epoch, major, minor, patch],
      tags.filter((tag) => tag.weight !== 0),
    ]
    fc.assert(
      fc.property(
        any.version,
        fc.constantFrom('major', 'minor', 'patch', 'tag'),
        (version, part) => {
          fc.pre(hasNext(version, part))
          const plain = value(bump(part)(version))
          expect(essence(value(bump(part, { keepStyle: true })(version)))).toEqual(essence(plain))
        },
      ),
    )
  })

  test('npm sees the next tag of a SemVer as later', () => {
    const hasStage = (text) => /^[^+]*-[^+]*\b(?:a|alpha|b|beta|rc)\d*(?![a-z\d])/i.test(text)
    fc.assert(
      fc.property(any.semverText, (text) => {
        const next = bump('tag')(v(text))
        if (hasStage(text)) expect(semver.gt(value(next).original, text)).toBe(true)
        else expect(error(next)._tag).toBe('NoTag')
      }),
    )
  })

  test('keeps the weights of a custom registry', () => {
    const registry = withTags({ name: 'hotfix', weight: -2, aliases: ['hf'] })
    expect(value(bump('tag')(v('1-hf', registry)))).toEqual(v('1.0.0-hf2', registry))
  })

  test.each(['major', 'minor', 'patch'])(
    'agrees with semver by %s, where both see a prerelease or neither',
    (part) => {
      fc.assert(
        fc.property(
          any.semverText.filter((text) => !/^[\d.]+-/.test(text) || !isFinal(v(text))),
          (text) => value(bump(part)(v(text))).original === semver.inc(text, part),
        ),
      )
    },
  )

  test('never goes back, and gives a frozen version that its original reads as', () => {
    fc.assert(
      fc.property(
        any.version,
        fc.constantFrom('major', 'minor', 'patch', 'tag'),
        (version, part) => {
          fc.pre(hasNext(version, part))
          const next = value(bump(part)(version))
          expect([
            (part === 'tag' ? gt : gte)(next, version),
            isDeepFrozen(next),
            v(next.original),
          ]).toEqual([true, true, next])
        },
      ),
    )
  })
})

test.each([
  ['1.2.3', ['beta'], '1.2.3-beta.1'],
  ['1.2-Topic-b4-dev+5', ['RC', 0], '1.2.0-Topic-rc.0'],
])('withTag turns %s with %j into %s', (text, args, expected) =>
  expect(value(withTag(...args)(v(text)))).toEqual(v(expected)),
)

test('withTag takes a registry', () => {
  const registry = withTags({ name: 'ea', weight: 5 })
  expect(value(withTag('ea', 2, registry)(v('21')))).toEqual(v('21.0.0-ea.2', registry))
})

test.each([
  ['1.0', bump('tag'), 'NoTag', 'it has no tag to count up. Name a tag to start one'],
  ['1.0', bump('micro'), 'UnknownPart', '"micro" is not major, minor, patch, tag or build'],
  ['9007199254740991', bump('major'), 'DoesNotFit', 'the result would be too large'],
  ['1-rc9007199254740991', bump('tag'), 'DoesNotFit', 'the result would be too large'],
  ['1-rc1.9007199254740991', bump('tag'), 'DoesNotFit', 'the result would be too large'],
  ['1-rc-r(c', bump('tag'), 'DoesNotFit', 'its branch would read as a tag. Rename the branch'],
  ['1-r(c', withTag('rc'), 'DoesNotFit', 'its branch would read as a tag. Rename the branch'],
  [
    '1.0',
    withTag('ea'),
    'UnknownTag',
    'the registry lacks the tag "ea". Register it, or choose another',
  ],
  [
    '1.0',
    withTag('rc', -1),
    'InvalidNumber',
    'the tag number must be a safe integer, and 0 or more',
  ],
  [
    '1.0',
    withTag('rc', 1.5),
    'InvalidNumber',
    'the tag number must be a safe integer, and 0 or more',
  ],
])('refuses to change %s (%#)', (input, change, _tag, problem) => {
  expect(error(change(v(input)))).toEqual({
    _tag,
    message: `Cannot change "${input}": ${problem}.`,
    input,
  })
})

test.each([
  ['1!1', '2', 'epoch'],
  ['1.1', '2', 'major'],
  ['1.1.1', '1.2', 'minor'],
  ['1.1.1', '1.1-rc', 'patch'],
  ['1.0.0.1', '1-rc', 'extra'],
  ['1-rc', '1-x-rc2', 'tag'],
  ['1-dev', '1-snapshot', 'tag'],
  ['1-x', '1', 'branch'],
  ['1+a', 'v1.0.0.0+b', undefined],
])('diff of %s and %s is %s', (a, b, part) =>
  expect([diff(v(a), v(b)).value, diff(v(b), v(a)).value]).toEqual([part, part]),
)

test('diff is none exactly for equal versions', () => {
  fc.assert(
    fc.property(
      any.siblingText,
      any.siblingText,
      (a, b) => (diff(v(a), v(b))._tag === 'None') === equals(v(a), v(b)),
    ),
  )
})
