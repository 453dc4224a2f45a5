import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import {
  maxSatisfying,
  minSatisfying,
  parseNpmRange,
  parseRange,
  parseRangeWith,
  satisfies,
} from '../../src/index.js'
import {
  error,
  fixture,
  isDeepFrozen,
  originals,
  v,
  value,
  versions,
  withTags,
} from '../helpers.js'

const check = (options) => (range, inside, outside) => {
  expect(
    originals(versions(...inside, ...outside).filter(satisfies(value(parseRange(range, options))))),
  ).toEqual(inside)
}

test.each([
  ['>=1.0.0-beta2', ['1.0b10', '1.0b2', '1.0rc', '1', '3'], ['1.0b1', '1.0a9', '1.1b3']],
  ['^1.2', ['1.2', '1.9 Topic', '1.2.post1', '1.2 Topic'], ['2.0-rc1', '2', '1.1.9', '1.5b1']],
  ['4.2.x', ['4.2', '4.2.0.7', '4.2.9.post1'], ['4.3', '4.1.9.9', '1!4.2']],
  ['1.2.3.X', ['1.2.3', '1.2.3.9'], ['1.2.4', '1.2.2.9']],
  ['~1.2.3.4', ['1.2.3.4', '1.2.9'], ['1.2.3.3', '1.3']],
  ['^0.0.0.4', ['0.0.0.9'], ['0.0.1']],
  ['~1.0b2', ['1.0b3', '1.0.5'], ['1.1']],
  ['=1.0b2', ['1.0.0-beta.2', '1.0 Topic B2'], ['1.0b3', '1.0']],
  ['1.2.3', ['v1.2.3.0', '1.2.3-Topic', '1.2.3+5'], ['1.2.3.1', '1.2.3.post1']],
  ['>1.0.0', ['1.0.post1', '1.0.0.1'], ['1.0']],
  ['^1!2.0', ['1!2.5'], ['2.5', '1!3']],
  ['1!2.*', ['1!2.5'], ['2.5']],
  ['1.0b2 - 2', ['1.0rc', '2.9'], ['3', '1.0a']],
  ['>1.0.0-alpine3.9', ['1.0.0-alpine3.10', '1.0.0'], ['1.0.0-alpine3.9', '1.0.0-abc']],
  ['^1.1.1k', ['1.1.1w', '1.2'], ['1.1.1e']],
  ['<=1.0.0-0', ['1.0.0-0'], ['1.0.0-1', '1.0.0']],
  ['V1_2', ['1.2.7'], ['1.3']],
  ['* || >=1.0b1', ['0', '5!1', '1.0b2'], ['2b1']],
  ['>=0.0.0 <=0.0.0-rc', [], ['0.0.0-beta']],
  ['>=1.0.0-0', ['1.0-nightly'], ['1.1-rc']],
  ['', ['1'], ['1b']],
])('%j', check())

test.each([
  ['^1.2', ['1.2-dev', '1.5b1'], ['2.0-dev']],
  ['<2.0.0', ['2.0rc'], ['2']],
  ['<2.0.0-0', ['1.9rc'], ['2.0-nightly']],
])('%j with prereleases', check({ includePrerelease: true }))

test('parseRangeWith reads its bounds with the registry', () => {
  const registry = withTags({ name: 'ea', weight: 5 })
  const inRange = satisfies(value(parseRangeWith(registry)('>1.0-ea2')))
  expect(['1-ea10', '1-ea2'].map((text) => inRange(v(text, registry)))).toEqual([true, false])
})

test('maxSatisfying and minSatisfying use the order of their range', () => {
  const list = versions('1.0.0-beta2', '1.0.0-beta10', '2.0.0')
  const pick = (range) => [minSatisfying(value(range))(list), maxSatisfying(value(range))(list)]
  expect(pick(parseRange('^1.0.0-alpha'))).toEqual([O.some(list[0]), O.some(list[1])])
  expect(pick(parseNpmRange('^1.0.0-alpha'))).toEqual([O.some(list[1]), O.some(list[0])])
  expect(pick(parseRange('^3'))).toEqual([O.none, O.none])
})

test.each([
  ['latest', 0, '"latest"'],
  ['>=1 || <  nope', 10, '"nope"'],
  ['>=1 <', 5, 'none'],
  ['1 | 2', 2, '"|"'],
  ['1 - 2 - 3', 2, '"-"'],
  ['>1 - 2', 3, '"-"'],
  ['1 - <2', 2, '"-"'],
  ['1.x.3', 0, '"1.x.3"'],
  ['>>1', 1, '">1"'],
  ['^9007199254740991', 1, '"9007199254740991"'],
])('%j is refused at position %i', (input, position, found) => {
  const message = `"${input}" needs a version at position ${position}, but has ${found}. Write a range like ^1.2 or >=1.0.0 <2.`
  for (const read of [parseRange, parseNpmRange])
    expect(error(read(input))).toEqual({ _tag: 'InvalidRange', message, input, position })
})

test.each(['>=1.0,<2.0', '>=1.0, <2.0', '>=1.0 , <2.0'])(
  'the error for %j names the comma',
  (input) => {
    for (const read of [parseRange, parseNpmRange])
      expect(error(read(input))).toMatchObject({
        position: input.indexOf(','),
        message: expect.stringContaining('has a comma'),
      })
  },
)

test.each([parseRange, parseNpmRange])(
  'takes a string of up to 4,096 characters, and freezes the result',
  (read) => {
    expect(isDeepFrozen(value(read('^1.2 || 2 - 3'.padEnd(4096))))).toBe(true)
    expect(['!'.repeat(4097), null].map(read).map((result) => error(result)._tag)).toEqual([
      'TooLong',
      'NotAString',
    ])
  },
)

test.each([
  ...JSON.parse(fixture('minimums.json')).ranges,
  ['* || v1.X || 1.*.*', true, true],
  ['1.x-foo', true, false],
  ['~ > 1.2', true, false],
  ['>=2.0+', true, false],
  ['1.2-1.1', true, false],
  ['1.2-3', true, false],
  ['2.0.0+5', true, true],
  ['', true, false],
  ['|| ^1', true, false],
  ['1 ||  || 2', true, false],
  ['~ = 1.2', true, false],
  ['1.2-2.9007199254740991', true, false],
  ['^1 || 2.0.1+', true, false],
  ['v1-v2.0', true, false],
  ['1.x-2.x', true, false],
  ['1.2–2.3.4', true, false],
])('%j is a range: %s, and a strict one: %s', (text, ...expected) =>
  expect(
    [{}, { strict: true }].map((options) => parseRange(text, options)._tag === 'Right'),
  ).toEqual(expected),
)

test.each([
  ['2.0+', ['2.0', '2.2', '3.0'], ['2.0']],
  ['2.x+', ['2.0', '2.2', '3.0'], ['2.0', '2.2']],
  ['1.2-2.3', ['1.2-2.3', '2.0', '2.2'], ['1.2-2.3']],
  ['1.x-2.x', ['1.0', '1.2-2.3', '2.0', '2.2'], ['1.0', '1.2-2.3']],
])('%j means what strict says to write, and as one version after "="', (text, meant, single) => {
  const list = versions('0.9', '1.0', '1.2-2.3', '2.0', '2.2', '3.0')
  const matching = (...range) => originals(list.filter(satisfies(value(parseRange(...range)))))
  const [, advised] = /Write "(.*?)"/.exec(error(parseRange(text, { strict: true })).message)
  expect(matching(text)).toEqual(meant)
  expect(matching(advised, { strict: true })).toEqual(meant)
  expect(matching(`=${text.replace(/\+$/, '')}`)).toEqual(single)
})

test.each([
  ['1.2-2.3 >1.5 || 4+', ['1.6', '2.3.9', '5'], ['1.5', '2.4', '3']],
  ['1.2-1.1', ['1.2-1.1'], ['1.1', '1.2']],
])('%j, with short forms or none', check())

test.each([
  ['^1.2 ||', 'has an empty alternative at position 7', '^1.2'],
  [' ', 'write "*"', '*'],
  ['~=1.2', 'has "~="', '>=1.2 <2'],
])('strict says what is wrong with %j', (text, problem, mended) => {
  for (const read of [parseRange, parseNpmRange]) {
    expect(error(read(text, { strict: true })).message).toContain(problem)
    expect(read(mended, { strict: true })._tag).toBe('Right')
  }
})

test('a strict range knows the tags of its registry, and a strict npm range takes any SemVer bound', () => {
  const strict = { strict: true }
  expect(parseRangeWith(withTags({ name: 'ea', weight: 5 }))('>1.0-ea2', strict)._tag).toBe('Right')
  expect(['>=1.0.0-foo', '~>1.2'].map((text) => parseNpmRange(text, strict)._tag)).toEqual([
    'Right',
    'Left',
  ])
})
