import fc from 'fast-check'
import semver from 'semver'
import { describe, expect, test } from 'vitest'
import { maxSatisfying, minSatisfying, parseNpmRange, satisfies } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { originals, versions } from '../helpers.js'

const expectAgreement = (text, texts, options) => {
  const range = parseNpmRange(text, options)
  expect(range._tag === 'Right').toBe(semver.validRange(text, options) !== null)
  if (range._tag === 'Left') return
  const list = versions(...texts)
  expect(originals(list.filter(satisfies(range.right)))).toEqual(
    texts.filter((item) => semver.satisfies(item, text, options)),
  )
  expect(maxSatisfying(range.right)(list).value?.original ?? null).toBe(
    semver.maxSatisfying(texts, text, options),
  )
  expect(minSatisfying(range.right)(list).value?.original ?? null).toBe(
    semver.minSatisfying(texts, text, options),
  )
}

/** The versions on and around each bound of a range, where a mistake would show. */
const near = (range) =>
  (range.match(/\d+(?:\.\d+){0,2}/g) ?? []).flatMap((numbers) => {
    const base = semver.coerce(numbers)?.version ?? '0.0.0'
    return [base, ...['major', 'minor', 'patch'].map((part) => semver.inc(base, part))].flatMap(
      (release) => ['', '-0', '-beta'].map((suffix) => release + suffix),
    )
  })

describe.each([{}, { includePrerelease: true }])('agrees with semver under %j', (options) => {
  test('on generated ranges', () => {
    fc.assert(
      fc.property(any.npmRangeText, fc.array(any.semverText), (text, texts) =>
        expectAgreement(text, [...texts, ...near(text)], options),
      ),
    )
  })

  test.each([
    ...[
      '* || >=1.0.0-alpha',
      '>=0.0.0 || >=1.0.0-alpha',
      '>=v0.0.0 || >=1.0.0-alpha',
      '>=0.0.0+5 <=0.0.0-rc',
      '^v0.0.0 0.0.0-beta',
      '>=0.0.0-rc',
    ],
    ...[
      '==1.2.3',
      '==1.2',
      '=v1.2.3',
      'V1.2.3',
      '^=1.2.3',
      '^ = 1.2',
      '~= 1.2',
      '~ > 1.2',
      '> =1.2',
      '> = 1.2',
      '= 1.2 - 2',
      '=1.2.3 - 2',
      '1 - =2.0.0',
      '1 - =2.0.0-rc',
    ],
    ...[
      '1.2-beta',
      '1-beta',
      '1.2.x-beta',
      '1.2+a-b',
      '01.2.3',
      '1.02',
      '1.2.3-01',
      '1.2.3.4',
      '1.0b2',
      '^1.x.3',
      'x.1 - 2.x.1',
      '<x',
      '>*',
      '||',
      '10.20.30',
    ],
  ])('on %j', (text) => expectAgreement(text, near(text), options))
})
