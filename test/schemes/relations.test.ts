import { expect, test } from 'vitest'
import { CATALOG } from '../../src/schemes/catalog.js'
import { parseBounds, schemeFor } from '../../src/schemes/index.js'
import { indexByName } from '../../src/schemes/look-up.js'
import { error, fixture, value } from '../helpers.js'
import { schemes } from './schemes.js'

const names = Object.keys(schemes)

test.each(names)('%s has equals, gt, gte, lt and lte, also when it is looked up', (name) => {
  for (const { parse, equals, gt, gte, lt, lte } of [schemes[name], schemeFor(name).value]) {
    const [low, same, high] = ['1.9.0', ' 1.9.0', '1.10.0'].map((text) => value(parse(text)))
    const answers = (a, b) => [equals, gt, gte, lt, lte].map((test) => Number(test(a, b))).join('')
    expect([answers(low, same), answers(low, high), answers(high, low)]).toEqual([
      '10101',
      '00011',
      '01100',
    ])
  }
})

test.each(names.filter((name) => name !== 'npm'))('a range error of %s shows a range', (name) => {
  const { parseRange } = schemes[name]
  const [, example] = /A range looks like (.*)\.$/.exec(error(parseRange('>= ')).message)
  expect(parseRange(example)._tag).toBe('Right')
})

test.each(names)('the bounds of %s have no wildcard', (name) => {
  for (const text of ['<= 2.x', '< 2.1.X', '>= 2.x.x', '<= 2.+', '= x'])
    expect(error(parseBounds(schemes[name])(text)).message).toContain('no wildcard')
})

test.each(JSON.parse(fixture('databases.json')).names)('%s has the scheme %s', (text, name) =>
  expect(schemeFor(text).value.name).toBe(name),
)

test('two schemes cannot claim one name', () =>
  expect(() => indexByName([...CATALOG, [schemes.rpm, ['other', 'deb']]])).toThrow('"deb"'))
