// The messages of parsers and codecs reach HTTP clients, who know nothing of this package's API.
import fc from 'fast-check'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { expect, test } from 'vitest'
import * as changelog from '../src/changelog/index.js'
import * as codec from '../src/codec/index.js'
import * as lib from '../src/index.js'
import { parseBounds, schemeFor, schemeNames } from '../src/schemes/index.js'
import { fixture } from './helpers.js'

const exported = Object.values(JSON.parse(fixture('exports.json'))).flatMap(({ values }) => values)

/** A name such as `parse` is a plain word too, and counts only where the reader is told to use it. */
const FUNCTION_NAME = new RegExp(
  exported
    .map((name) => (/[a-z][A-Z]/.test(name) ? `\\b${name}\\b` : `\\b(?:[Uu]se|[Cc]all) ${name}\\b`))
    .join('|'),
)

const schemes = schemeNames.map((name) => schemeFor(name).value)
const parsers = [
  ...[lib.parse, lib.parseStrict, lib.extract, lib.parseRange, lib.parseNpmRange],
  ...schemes.flatMap((scheme) => [scheme.parse, scheme.parseRange, parseBounds(scheme)]),
]

const PIECES = '^ ~ >= < != , || * x go v 1 1.2 1.2.3 0 - + ( ] @ \0 99999999999999999999'.split(
  ' ',
)
const text = fc
  .array(fc.constantFrom(...PIECES, ' '), { maxLength: 5 })
  .map((list) => list.join(''))

test('the pattern finds the name of a function', () => {
  for (const message of ['It is a range: use parseRange.', 'Use extract to find it.'])
    expect(message).toMatch(FUNCTION_NAME)
})

test('no parser names a function', () =>
  fc.assert(
    fc.property(fc.oneof(text, fc.constantFrom(5, null, '1'.repeat(5000))), (input) => {
      for (const parse of parsers)
        expect(parse(input).left?.message ?? '').not.toMatch(FUNCTION_NAME)
    }),
    { examples: [['^1.2'], ['go1.2']] },
  ))

test.each([
  [codec.VersionFromString, '^1'],
  [codec.RangeFromString, '>>1'],
  [codec.RegistryFromJson, { tags: [{ name: 'x', weight: 0.5 }] }],
  [codec.RegistryFromJson, { tags: [{ name: 'x', weight: 1, aliases: ['rc'] }] }],
  [changelog.ChangelogFromJson, { format: 99 }],
])('codec %# names no function', (decoder, input) => {
  const result = decoder.decode(input)
  expect(result._tag).toBe('Left')
  expect(PathReporter.report(result).join()).not.toMatch(FUNCTION_NAME)
})
