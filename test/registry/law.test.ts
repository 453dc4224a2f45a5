// Where a call has a registry, that registry reads the words of every version that the call is given.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as log from '../../src/changelog/index.js'
import * as lib from '../../src/index.js'
import { registry as anyRegistry, siblingText } from '../arbitraries.js'
import { error, fixture, originals, runs, v, value, withTags } from '../helpers.js'

const { ChangelogFromJson } = log
const throughJson = (changelog) =>
  value(ChangelogFromJson.decode(JSON.parse(JSON.stringify(ChangelogFromJson.encode(changelog)))))
const readWith = (registry, text) => value(log.parseChangelogWith({ registry })(text))
const versionsOf = (releases) => originals(releases.map(({ version }) => version))

const HEADINGS = ['Unreleased', '1.1', '1.0-foo2', '1.0', '1.0-pre1', '1.0-rc1', '1.0-alpha1']
const TEXT = HEADINGS.map((heading) => `## ${heading}\n- A\n`).join('')

const changelogsOf = (registry) => [readWith(registry, TEXT), throughJson(readWith(registry, TEXT))]
const queried = (query) => (registry, x) => changelogsOf(registry).map(query(x))
const channelOf = (registry) => value(lib.parseChannelWith(registry)('rc'))

const QUERIES = {
  findRelease: queried(log.findRelease),
  hasRelease: queried(log.hasRelease),
  pickRelease: queried(log.pickRelease),
  'releasesBetween, from': queried((x) => log.releasesBetween(x)),
  'releasesBetween, up to': queried((x) => log.releasesBetween('0.1', x)),
  cutRelease: (registry, x) => log.cutRelease(x, '2024-01-01', { registry })(TEXT),
}

const CALLS = {
  ...QUERIES,
  prereleasesOf: queried((version) => log.prereleasesOf({ version })),
  buildNumber: (registry, x) => lib.buildNumberWith(registry)(x),
  buildNumberInt: (registry, x) => lib.buildNumberIntWith(registry)(x),
  buildNumberDotted: (registry, x) => lib.buildNumberDottedWith(registry, 'windows')(x),
  legacyBuildNumber: (registry, x) => lib.legacyBuildNumber(x, registry),
  bump: (registry, x) =>
    ['patch', 'tag'].flatMap((part) =>
      [undefined, 'rc'].map((tag) => lib.bump(part, { registry, tag })(x)),
    ),
  withTag: (registry, x) => lib.withTag('rc', 2, registry)(x),
  isInChannel: (registry, x) => lib.isInChannel(channelOf(registry))(x),
  'findUpdate and findPrevious': (registry, x) =>
    [lib.findUpdate, lib.findPrevious]
      .flatMap((find) => [
        find(x, channelOf(registry))([v('1.0')]),
        find(v('1.0'), channelOf(registry))([x]),
      ])
      .map((found) => found.value?.original),
}

const forAll = (check) => fc.assert(fc.property(anyRegistry, siblingText, check), runs(60))

test.each(Object.entries(CALLS))('%s does not care which registry parsed a version', (_, call) =>
  forAll((registry, text) => {
    const expected = call(registry, v(text, registry))
    for (const other of [lib.defaultRegistry, lib.emptyRegistry])
      expect(call(registry, v(text, other))).toEqual(expected)
  }),
)

test.each(Object.entries(QUERIES))('%s reads a text with the registry', (_, call) =>
  forAll((registry, text) => {
    expect(call(registry, text)).toEqual(call(registry, v(text, registry)))
  }),
)

test('releasesSatisfying reads the bounds of a range with the registry', () => {
  const registry = withTags({ name: 'foo', weight: -2 })
  const query = log.releasesSatisfying(value(lib.parseRange('<=1.0.0-foo1')))
  expect(changelogsOf(registry).map(query).map(versionsOf)).toEqual([['1.0'], ['1.0']])
})

const cases = JSON.parse(fixture('updates.json'))
const registry = withTags(...cases.tags)

test.each(cases.changelogs)(
  'the changelog $input keeps its registry',
  ({ input, between, has }) => {
    const read = readWith(registry, input)
    for (const changelog of [read, throughJson(read), log.forPackage('')(read).value])
      for (const as of [String, v]) {
        for (const [after, upTo, expected] of between) {
          const query = log.releasesBetween(as(after), upTo ? as(upTo) : undefined)
          expect(versionsOf(query(changelog))).toEqual(expected)
        }
        for (const [text, expected] of has)
          expect(log.hasRelease(as(text))(changelog)).toBe(expected)
      }
  },
)

describe('a tag that the registry lacks is not lost', () => {
  const hotfix = v('1.0-hotfix1', registry)
  const { defaultRegistry } = lib

  test('in a bump', () =>
    expect(value(lib.bump('patch', { registry: defaultRegistry })(hotfix)).original).toBe('1.0.1'))

  test('in a channel', () => {
    const found = lib.findUpdate(v('1.0'), value(lib.parseChannel('stable')))([hotfix])
    expect(found.value).toBe(hotfix)
  })

  test('in a query', () =>
    expect(versionsOf(log.releasesBetween(hotfix)(readWith(defaultRegistry, TEXT)))).toEqual([
      '1.1',
    ]))

  test('in a cut', () => {
    const cut = value(log.cutRelease(hotfix, '2024-01-01')('## Unreleased\n- B\n## 1.0\n- A\n'))
    expect([cut.version.tags, cut.warnings]).toEqual([hotfix.tags, []])
  })

  test('in a build number, which refuses it', () =>
    expect(error(lib.buildNumberIntWith(defaultRegistry)(hotfix))._tag).toBe('UnknownTag'))

  test('and an unknown alias gets the weight of its tag', () => {
    const channel = value(lib.parseChannelWith(withTags({ name: 'insider', weight: 1 }))('rc'))
    expect(lib.isInChannel(channel)(v('1.0-ins1', registry))).toBe(true)
  })
})

describe('changelog JSON', () => {
  test('has format 3 only for a registry that differs from the default one', () => {
    const formatWith = (tags) => ChangelogFromJson.encode(readWith(tags, TEXT)).format
    const same = withTags({ name: 'alpha', weight: 6 })
    expect([lib.defaultRegistry, same, registry].map(formatWith)).toEqual([2, 2, 3])
  })

  test('of format 2 keeps its answers, though it was read with another registry', () => {
    const read = readWith(lib.patchLevelRegistry, '## 1.1c\n- C\n## 1.1a\n- B\n## 1.1\n- A\n')
    const stored = { ...ChangelogFromJson.encode(read), format: 2 }
    delete stored.registry
    const old = value(ChangelogFromJson.decode(stored))
    const after = (version) => versionsOf(log.releasesBetween(version)(old))
    expect([v('1.1b', lib.patchLevelRegistry), 'v1.1a'].map(after)).toEqual([['1.1c'], ['1.1c']])
  })
})
