// The type guards of the codecs. They look only at a value's content, so a value from
// `structuredClone` or from another copy of this package passes.
import * as t from 'io-ts'
import { readVersion } from '../parse/parse.js'
import type { Range } from '../range/index.js'
import { rereadRange } from '../range/reread.js'
import { emptyRegistry } from '../registry/presets.js'
import { registryOf, type Registry } from '../registry/registry.js'
import type { Version } from '../version/index.js'
import { hasAllOf } from './same-record.js'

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

/**
 * Whether a value is a valid version. A version is encoded as its `original` text, so parsing that
 * text with the version's own tags must give the same version again.
 */
export const isVersion = (value: unknown): value is Version => {
  const again = versionShape.is(value) && readVersion(value.original, registryOf(value.tags))
  return again && again._tag === 'Right' && hasAllOf(again.right, value)
}

const hasRangeShape = (value: unknown): value is Range => rangeShape.is(value)

export const isRange = (value: unknown): value is Range => {
  const again = hasRangeShape(value) && rereadRange(value, emptyRegistry)
  return again ? hasAllOf(again, value) : false
}

/**
 * Whether a value is a registry. The JSON form of a registry can have `tags` of the same shape, but
 * a value with `extends` is refused, because its tags are only additions to another registry.
 */
export const isRegistry = (value: unknown): value is Registry =>
  registryShape.is(value) && !('extends' in value)
