// Users hold data like these fixtures. If a test here fails, change the code and not the fixture.
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { ChangelogFromJson, parseChangelogWith } from '../src/changelog/index.js'
import { RegistryFromJson } from '../src/codec/index.js'
import {
  androidLayout,
  buildNumber,
  buildNumberBy,
  buildNumberDotted,
  buildNumberInt,
  defaultRegistry,
  legacyBuildNumber,
  makeFormula,
  sortKey,
} from '../src/index.js'
import { read } from './changelog/read.js'
import { fixture, v, value } from './helpers.js'

const stored = (name) => JSON.parse(fixture(`stored/${name}.json`))
const orNull = E.getOrElseW(() => null)

test.each(stored('numbers').versions)(
  '$text keeps its key and its numbers',
  ({ text, ...expected }) => {
    const version = v(text)
    expect({
      key: sortKey(version),
      int: orNull(buildNumberInt(version, defaultRegistry)),
      float: orNull(buildNumber(version, defaultRegistry)),
      android: orNull(buildNumberInt(version, defaultRegistry, androidLayout)),
      legacy: orNull(legacyBuildNumber(version, defaultRegistry)),
    }).toEqual(expected)
  },
)

test.each(stored('dotted-numbers'))('%s keeps its dotted numbers', (text, ...expected) => {
  const numberIn = (form) => orNull(buildNumberDotted(v(text), defaultRegistry, form))
  expect(['windows', 'msi'].map(numberIn)).toEqual(expected)
})

test.each(stored('formula-numbers'))('formula %# keeps its numbers', ({ formula, numbers }) => {
  const numberOf = buildNumberBy(value(makeFormula(formula)))
  for (const [text, number] of Object.entries(numbers))
    expect(orNull(numberOf(v(text)))).toBe(number)
})

test.each(['registry', 'registry-encoded'])('%s.json keeps its meaning', (name) => {
  const registry = value(RegistryFromJson.decode(stored(name)))
  expect(RegistryFromJson.encode(registry)).toEqual(stored('registry-encoded'))
})

test.each([1, 2])('changelog JSON of format %i keeps its meaning', (format) => {
  const changelog = read(fixture('stored/changelog.md'))
  expect(value(ChangelogFromJson.decode(stored(`changelog-${format}`)))).toStrictEqual(changelog)
  expect(ChangelogFromJson.encode(changelog)).toEqual(stored('changelog-2'))
})

test('changelog JSON of format 3 keeps its meaning', () => {
  const registry = value(RegistryFromJson.decode(stored('registry')))
  const changelog = value(parseChangelogWith({ registry })(fixture('stored/changelog.md')))
  expect(value(ChangelogFromJson.decode(stored('changelog-3')))).toStrictEqual(changelog)
  expect(ChangelogFromJson.encode(changelog)).toEqual(stored('changelog-3'))
})
