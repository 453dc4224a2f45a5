// Guards look at structure alone, so values from `structuredClone` or another copy of this package pass.
import * as t from 'io-ts'
import type { Range } from '../range/index.js'
import type { Registry } from '../registry/index.js'
import type { Version } from '../version/index.js'

export const integer = t.refinement(t.number, Number.isSafeInteger, 'an integer')

export const count = t.refinement(integer, (number) => number >= 0, 'an integer from 0')

export const optionOf = (value: t.Mixed): t.Mixed =>
  t.union([t.type({ _tag: t.literal('None') }), t.type({ _tag: t.literal('Some'), value })])

const versionShape = t.type({
  epoch: count,
  major: count,
  minor: count,
  patch: count,
  extra: t.array(count),
  tags: t.array(
    t.type({
      type: t.string,
      name: t.string,
      number: count,
      extra: t.array(count),
      weight: integer,
    }),
  ),
  branch: optionOf(t.string),
  metadata: optionOf(t.string),
  suffix: t.string,
  original: t.string,
})

const comparatorShape = t.type({
  operator: t.string,
  bound: versionShape,
  numbersOnly: t.boolean,
  admitsPrereleases: t.boolean,
})

const rangeShape = t.type({
  original: t.string,
  npm: t.boolean,
  includePrerelease: t.boolean,
  alternatives: t.array(t.array(comparatorShape)),
})

const registryShape = t.type({
  tags: t.array(t.type({ name: t.string, weight: integer, aliases: t.array(t.string) })),
})

export const isVersion = (value: unknown): value is Version => versionShape.is(value)

export const isRange = (value: unknown): value is Range => rangeShape.is(value)

/** Registry JSON can have the same tags, but then they are only an addition to its base. */
export const isRegistry = (value: unknown): value is Registry =>
  registryShape.is(value) && !('extends' in value)
