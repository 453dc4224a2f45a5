import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { expect, test } from 'vitest'
import {
  buildNumberWith,
  defaultRegistry,
  Eq,
  formatWith,
  Ord,
  parse,
  parseWith,
  registerTag,
  Show,
} from '../src/index.js'
import { v } from './helpers.js'

test('results are the Either and Option of fp-ts', () => {
  expect(pipe(parse('1.2'), E.flatMap(buildNumberWith(defaultRegistry)))).toEqual(
    E.right(1_002_000),
  )
  expect(
    pipe(
      parse('x'),
      E.flatMap(buildNumberWith(defaultRegistry)),
      E.mapLeft(({ _tag }) => _tag),
    ),
  ).toEqual(E.left('NoVersionNumber'))
  expect(RA.compact([v('1').branch, v('1 Topic').branch])).toEqual(['Topic'])
  expect(O.isNone(v('1').metadata)).toBe(true)
})

test('a registry flows through pipe', () => {
  const result = pipe(
    defaultRegistry,
    registerTag({ name: 'hotfix', weight: -2 }),
    E.flatMap((registry) => pipe('1.2 HOTFIX 3', parseWith(registry))),
    E.map(formatWith({ separator: '_' })),
  )
  expect(result).toEqual(E.right('1.2.0_hotfix3'))
})

test('Ord, Eq and Show work with ReadonlyArray', () => {
  const list = pipe(
    ['2', 'nope', 'v1.0', '1.0b2', '1'].map(parse),
    RA.rights,
    RA.sort(Ord),
    RA.uniq(Eq),
  )
  expect(RA.getShow(Show).show(list)).toBe('[1.0.0-b2, 1.0.0, 2.0.0]')
})
