import { sValidator } from '@hono/standard-validator'
import fc from 'fast-check'
import { Hono } from 'hono'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { describe, expect, test } from 'vitest'
import {
  ChannelFromString,
  channelFromString,
  FormulaFromJson,
  RangeFromString,
  rangeFromString,
  RegistryFromJson,
  schemaFromScheme,
  StrictVersionFromString,
  strictVersionFromString,
  VersionFromString,
  versionFromString,
  versionSchema,
} from '../../src/codec/index.js'
import {
  classicRegistry,
  compare,
  defaultRegistry,
  format,
  listTags,
  parseStrict,
  satisfies,
} from '../../src/index.js'
import * as Debian from '../../src/schemes/debian/index.js'
import * as any from '../arbitraries.js'
import { isDeepFrozen, runs, v, value, withTags } from '../helpers.js'

const report = (codec, input) => PathReporter.report(codec.decode(input))

describe('VersionFromString and RangeFromString', () => {
  const Manifest = t.type({ versions: t.array(VersionFromString), needs: RangeFromString })

  test('decode inside other codecs, and encode the original text', () => {
    const json = { versions: ['v1.2', '2.0 Beta'], needs: '^1' }
    const manifest = value(Manifest.decode(json))
    expect(manifest.versions.filter(satisfies(manifest.needs))).toEqual([v('v1.2')])
    expect(Manifest.encode(manifest)).toEqual(json)
  })

  test('report the place and our message', () => {
    expect(report(Manifest, { versions: ['1', 'nope'], needs: 5 })).toEqual([
      'versions[1]: "nope" does not start with a version number. Write one like 1.2.3.',
      'needs: Expected a string, but got number.',
    ])
    expect(report(VersionFromString, 5)).toEqual(['Expected a string, but got number.'])
  })

  test('leave unions and intersections out of the place, and escape its keys', () => {
    const codec = t.intersection([
      t.type({}),
      t.record(t.string, t.union([VersionFromString, t.null])),
    ])
    expect(report(codec, { 'a\x1b': 5 })[0]).toBe(
      '["a\\u001b"]: Expected a string, but got number.',
    )
  })

  test('take another registry', () => {
    const registry = withTags({ name: 'ea', weight: 5 })
    const range = value(rangeFromString(registry, { includePrerelease: true }).decode('>1-ea'))
    expect(satisfies(range)(value(versionFromString(registry).decode('2-ea')))).toBe(true)
  })

  test('guard by structure', () => {
    const manifest = value(Manifest.decode({ versions: ['1 x rc+5'], needs: '^1' }))
    const copy = structuredClone(manifest)
    expect([Manifest.is(copy), compare(copy.versions[0], manifest.versions[0])]).toEqual([true, 0])
    const others = [
      '1.0',
      null,
      {},
      { ...v('1'), major: -1 },
      { ...v('1'), branch: 'x' },
      { ...v('1'), tags: [{}] },
    ]
    expect([...others.filter(VersionFromString.is), ...others.filter(RangeFromString.is)]).toEqual(
      [],
    )
  })
})

describe('RegistryFromJson', () => {
  test('extends the default registry unless told otherwise', () => {
    const tags = [{ name: 'ea', weight: 5 }]
    expect(value(RegistryFromJson.decode({ tags }))).toEqual(withTags(...tags))
    expect(value(RegistryFromJson.decode({ extends: 'classic' }))).toEqual(classicRegistry)
    expect(listTags(value(RegistryFromJson.decode({ extends: 'empty', tags })))).toEqual([
      { ...tags[0], aliases: [] },
    ])
  })

  test('loses nothing through JSON', () => {
    fc.assert(
      fc.property(any.registry, (registry) => {
        const copy = value(
          RegistryFromJson.decode(JSON.parse(JSON.stringify(RegistryFromJson.encode(registry)))),
        )
        expect([copy, isDeepFrozen(copy), RegistryFromJson.is(copy)]).toEqual([
          registry,
          true,
          true,
        ])
      }),
      runs(200),
    )
  })

  test.each([
    ['[]', 'Expected an object, but got a list.'],
    [
      '{"extends":"constructor"}',
      'extends: Expected one of "default", "classic", "empty", "patch-level", but got "constructor".',
    ],
    ['{"tags":{}}', 'tags: Expected a list, but got a value of type object.'],
    ['{"tags":[null]}', 'tags[0]: Expected an object, but got null.'],
    ['{"tags":[{"name":"x"}]}', 'tags[0].weight: Expected an integer, but got nothing.'],
    [
      '{"tags":[{"name":"x","weight":1,"aliases":[1]}]}',
      'tags[0].aliases[0]: Expected string, but got 1.',
    ],
    [
      '{"tags":[{"name":"x","weight":1,"alias":[]}]}',
      'tags[0]: The key "alias" is unknown. Use name, weight, aliases.',
    ],
    [
      '{"tags":[{"name":"x","weight":1},{"name":"__proto__","weight":1}]}',
      'tags[1]: "__proto__" is not a valid tag name. Use 1 to 64 letters.',
    ],
    ['{"__proto__":{"polluted":true}}', 'The key "__proto__" is unknown. Use extends, tags.'],
    [
      '{"constructor":{"prototype":{"polluted":true}}}',
      'The key "constructor" is unknown. Use extends, tags.',
    ],
  ])('refuses %s', (json, message) => {
    expect(report(RegistryFromJson, JSON.parse(json))).toEqual([message])
    expect({}.polluted).toBeUndefined()
  })

  test('refuses more than 1,000 definitions', () => {
    const tags = Array(1001).fill({ name: 'rc', weight: 2 })
    expect(report(RegistryFromJson, { tags })).toEqual([
      'tags: The list has more than 1000 tags. Shorten it.',
    ])
    expect(listTags(value(RegistryFromJson.decode({ tags: tags.slice(1) })))).toEqual(
      listTags(defaultRegistry),
    )
  })
})

describe('StrictVersionFromString', () => {
  const Request = t.type({ client: StrictVersionFromString })

  test('decodes what parseStrict accepts, and encodes the original text', () => {
    const request = value(Request.decode({ client: 'v2.1-rc.1' }))
    expect(request.client).toEqual(v('v2.1-rc.1'))
    expect(Request.encode(request)).toEqual({ client: 'v2.1-rc.1' })
  })

  test('reports the place and the fault', () => {
    expect(report(Request, { client: '2.1.0-android' })).toEqual([
      'client: "2.1.0-android" has an unknown word, "android", at position 6. Write a version like 1.2.3 or 1.2.3-rc.1.',
    ])
  })

  test('takes another registry', () => {
    const codec = strictVersionFromString(withTags({ name: 'android', weight: 5 }))
    expect(value(codec.decode('2.1.0-android')).tags[0].weight).toBe(5)
  })

  test('guards against a version whose text it would not decode', () => {
    const values = [v('2.1'), v('404 not found'), '2.1']
    expect(values.map(StrictVersionFromString.is)).toEqual([true, false, false])
  })
})

test.each([
  [Debian, '1:2.0~rc1-3', 'x y'],
  [{ parse: parseStrict }, '1.2-rc1', '404 not found'],
])('schemaFromScheme follows parser %#', (scheme, good, bad) => {
  const schema = schemaFromScheme(scheme)
  const { validate } = schema['~standard']
  expect(validate(good)).toEqual({ value: value(scheme.parse(good)) })
  for (const input of [bad, 5])
    expect(validate(input)).toEqual({ issues: [{ message: scheme.parse(input).left.message }] })
  expect(Object.isFrozen(schema['~standard'])).toBe(true)
})

test('Hono runs versionSchema', async () => {
  const app = new Hono().post('/', sValidator('json', versionSchema), (context) =>
    context.text(format(context.req.valid('json'))),
  )
  const post = (body) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
  expect(await (await post('v1.2 RC5')).text()).toBe('1.2.0-rc5')
  const refused = await post('nope')
  expect([refused.status, (await refused.json()).error[0].message]).toEqual([
    400,
    expect.stringContaining('"nope" does not start'),
  ])
})

describe('channels and formulas', () => {
  const Settings = t.type({ channel: ChannelFromString, formula: FormulaFromJson })

  test.each([
    [{ major: 1000, stages: { rc: 0, stable: 50 }, tagNumber: 1, offset: 7, max: 9999 }],
    [[{ major: 1 }, {}, { minor: 100, patch: 1 }]],
  ])('encode what they have decoded (%#)', (formula) => {
    const settings = value(Settings.decode({ channel: 'B', formula }))
    expect(Settings.is(structuredClone(settings))).toBe(true)
    expect(Settings.encode(settings)).toEqual({ channel: 'beta', formula })
  })

  test('keep the path in their errors', () =>
    expect(report(Settings, { channel: 'soon', formula: { majr: 1 } })).toEqual([
      expect.stringMatching(/^channel: "soon" is not a channel/),
      expect.stringMatching(/^formula: The field "majr" is unknown/),
    ]))

  test('a channel may be a tag of your own', () =>
    expect(value(channelFromString(withTags({ name: 'ea', weight: 5 })).decode('ea')).weight).toBe(
      5,
    ))

  test('their guards refuse a changed copy, and what is not decoded yet', () => {
    const { channel, formula } = value(Settings.decode({ channel: 'beta', formula: { major: 1 } }))
    const sums = [{ ...formula.sums[0], terms: [{ part: 'stages', factor: 1 }] }]
    expect([{ ...channel, weight: 9 }, 'beta', null].filter(ChannelFromString.is)).toEqual([])
    expect([{ ...formula, sums }, { major: 1 }, null].filter(FormulaFromJson.is)).toEqual([])
  })
})

test('a strict range codec neither decodes nor accepts a lenient range', () => {
  const codec = rangeFromString(defaultRegistry, { strict: true })
  expect(report(t.type({ needs: codec }), { needs: '>=2.o' })[0]).toMatch(/^needs: ">=2.o" has/)
  expect(['>=2.o', '>=2.0'].map((text) => codec.is(value(RangeFromString.decode(text))))).toEqual([
    false,
    true,
  ])
})
