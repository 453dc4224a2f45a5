import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  classicRegistry,
  emptyRegistry,
  findPrevious,
  findPreviousBy,
  findUpdate,
  findUpdateBy,
  isAtLeast,
  isInChannel,
  parseChannel,
  parseChannelWith,
} from '../../src/index.js'
import { error, fixture, isDeepFrozen, runs, v, value, versions, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('updates.json'))
const registry = withTags(...cases.tags)
const channelOf = (name) => (name === null ? undefined : value(parseChannelWith(registry)(name)))

const answerOf = (find, text, name, list) =>
  find(v(text), channelOf(name))(versions(...list)).value?.original ?? null

const MORE_UPDATES = [
  ['1.0.0+abc123', null, ['1.0.0+def456'], null],
  ['1.0.0+7', null, ['1.0.0+build.8.f9e8d7c'], '1.0.0+build.8.f9e8d7c'],
  ['1.0.0+7', null, ['1.0.0+99999999999999999999'], '1.0.0+99999999999999999999'],
  ['1.0', null, ['1.1+build.9', '1.1+10'], '1.1+10'],
  ['1.0-20240105', null, ['1.0-20240106'], '1.0-20240106'],
  ['1.0-1.fc39', null, ['1.0-2.el9', '1.0-2.fc39', '1.1'], '1.0-2.fc39'],
  ['1.0-facade', null, ['1.1-Facade', '1.2'], '1.1-Facade'],
  ['1.0-nightly.1.gabc1234', null, ['1.0-nightly.2.deadbeef'], '1.0-nightly.2.deadbeef'],
  ['2.0.Final-redhat-1', null, ['2.1.GA-redhat-1', '2.2.Final'], '2.1.GA-redhat-1'],
  ['1.1.0-0', null, ['1.2.0', '1.2.0-1'], '1.2.0'],
  ['1.1.0-0', 'stable', ['1.1.0-1', '1.2.0-rc1'], '1.1.0-1'],
  ['1.1.0-beta1', null, ['1.2.0-0'], '1.2.0-0'],
  ['1.1.0-beta1', 'stable', ['1.2.0-0'], null],
  ['1.1-jre-beta1', 'stable', ['1.1-jre', '1.2'], '1.1-jre'],
  ['1.0-rc2-dev', null, ['1.0-rc3-dev', '1.1-nightly'], '1.0-rc3-dev'],
  ['1.2.3', null, ['1.2.4-4-gabc1234'], null],
  ['1.0', 'beta', ['1.1-rc1-0fe9876'], '1.1-rc1-0fe9876'],
  ['1.2.3', null, ['1.2.3-4-gabc1234-broken'], null],
  ['1.2.3-4-gabc1234-broken', null, ['1.2.4'], '1.2.4'],
  ['1.0-test1', null, ['1.1-ea', '1.1-rc1', '1.1-0'], null],
  ['1.0-test1', 'beta', ['1.1-rc1', '1.2-test1'], '1.1-rc1'],
  ['1.0-test1', null, ['1.0-test2', '1.0'], '1.0'],
  ['1.0-test1', null, ['1.1-alpha1-test1'], null],
  ['22-ea-jdk', 'stable', ['22-jdk', '23-ea-jdk', '24'], '22-jdk'],
  ['1.0-jre', null, ['1.1-test-jre'], null],
  ['1.0-rc1-wip', 'beta', ['1.0-rc2-wip'], null],
  ['1.0-demo', 'stable', ['1.0', '1.1-demo', '1.2'], '1.1-demo'],
  ['1.0-trial', 'stable', ['1.1'], null],
  ['1.2.0-0', 'stable', ['1.0', '1.3.0-a1b2c3d'], null],
  ['1.2.0-0', 'stable', ['1.0-2-gabc1234', '1.3.0-1'], '1.3.0-1'],
  ['1.2.0-0', null, ['1.0', '1.3.0-1'], '1.3.0-1'],
  ['1.0.v20230217', null, ['1.0.v20230218'], '1.0.v20230218'],
  ['1.0-v2023-02-17', null, ['1.1'], '1.1'],
  ['1.0-vendor', null, ['1.1'], null],
  ['1.2.3-4-gabc1234', null, ['1.2.4-2-gdef5678', '1.3.0-0'], '1.2.4-2-gdef5678'],
  ['1.2.3-rc1-4-gabc1234', null, ['1.2.3-rc1', '1.2.3-rc2'], '1.2.3-rc2'],
]

describe.each([
  [findUpdate, [...cases.updates, ...JSON.parse(fixture('audits.json')).updates, ...MORE_UPDATES]],
  [findPrevious, [...cases.previous, ['1.0+10', null, ['0.9', '1.0+7', '1.0+9'], '1.0+9']]],
])('search %#', (find, rows) =>
  test.each(rows)('%s in the channel %s, from %j', (text, name, list, expected) => {
    expect(answerOf(find, text, name, list)).toBe(expected)
    expect(answerOf(find, text, name, list.toReversed())).toBe(expected)
  }),
)

test('the answer is a member of the list, as it was parsed', () => {
  const offered = v('1.0-hotfix1')
  expect(findUpdate(v('1.0'), channelOf('stable'))([offered]).value).toBe(offered)
})

test('of two builds of one release, the later wins, whatever their prefixes', () =>
  expect(answerOf(findUpdate, '1.0', null, ['v1.1+a', '1.1+b'])).toBe('1.1+b'))

test.each(JSON.parse(fixture('minimums.json')).atLeast)(
  'for the minimum %s, %s is new enough: %s',
  (minimum, text, expected) => expect(isAtLeast(v(minimum))(v(text))).toBe(expected),
)

describe("a caller's own records", () => {
  const builds = ['1.0', '1.1', '1.2', '1.3-rc1'].map((text) => ({
    version: v(text),
    url: `/${text}`,
  }))
  const versionOf = ({ version }) => version

  test.each([[v('1.1')], [builds[1]]])(
    'are found from a version or from a record (%#)',
    (start) => {
      expect(findUpdateBy(versionOf)(start)(builds).value).toBe(builds[2])
      expect(findUpdateBy(versionOf)(start, channelOf('rc'))(builds).value).toBe(builds[3])
      expect(findPreviousBy(versionOf)(start)(builds).value).toBe(builds[0])
    },
  )

  test('may be any value, such as an index', () =>
    expect(findPreviousBy((index) => builds[index].version)(1)([0, 1, 2])).toEqual({
      _tag: 'Some',
      value: 0,
    }))

  test.each([
    () => findUpdateBy('version'),
    () => findUpdateBy(({ url }) => url)(v('1.0'))(builds),
    () => findUpdateBy(versionOf)(v('1.0'))('1.1'),
  ])('are checked (%#)', (call) => expect(call).toThrow(/^Expected a/))
})

describe('properties', () => {
  const text = fc
    .tuple(
      fc.constantFrom('1.0', 'v1.0.0', '1.1', '2.0'),
      fc.constantFrom('', '', '-beta1', 'b1', '-rc1', '-alpha', '-dev', '-snapshot', '-hotfix1'),
      fc.constantFrom(
        '',
        '',
        '',
        '-0',
        '-7',
        ' (8)',
        '-jre',
        '-jre9',
        '.Final',
        '-test1',
        '-4-gabc1234',
      ),
      fc.constantFrom('', '', '', '+7', '+10', '+a1b2c3d'),
    )
    .map((parts) => parts.join(''))
  const name = fc.constantFrom(null, 'stable', 'beta', 'dev', 'hotfix')
  const list = fc.array(text, { maxLength: 12 })
  const check = (property) => fc.assert(property, runs(1500))

  test.each([findUpdate, findPrevious])('the order of the list does not matter (%#)', (find) => {
    const orders = list.chain((texts) =>
      fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })),
    )
    check(
      fc.property(text, name, orders, (own, channel, [first, second]) => {
        expect(answerOf(find, own, channel, second)).toBe(answerOf(find, own, channel, first))
      }),
    )
  })

  test.each([findUpdate, findPrevious])('nothing is its own neighbour (%#)', (find) =>
    check(fc.property(text, name, (own, channel) => answerOf(find, own, channel, [own]) === null)),
  )

  test('a version is never at least as high as its update', () => {
    let [tried, updates] = [0, 0]
    check(
      fc.property(text, name, list, (own, channel, texts) => {
        const update = answerOf(findUpdate, own, channel, texts)
        tried++
        if (update === null) return
        updates++
        // The channel reads both with its registry, and so must whoever asks for the minimum.
        const read = (one) => (channel === null ? v(one) : v(one, registry))
        expect([isAtLeast(read(update))(read(own)), isAtLeast(read(own))(read(update))]).toEqual([
          false,
          true,
        ])
      }),
    )
    expect(updates / tried).toBeGreaterThan(0.2)
  })

  test('after an update, the same list has no other', () =>
    check(
      fc.property(text, name, list, (own, channel, texts) => {
        const update = answerOf(findUpdate, own, channel, texts) ?? own
        expect(answerOf(findUpdate, update, channel, texts)).toBe(null)
      }),
    ))
})

describe('channels', () => {
  test.each([...cases.channels, ['rc', '1.0-rc1-wip', false], ['rc', '1.0-rc1-4-gabc1234', false]])(
    '%s and %s',
    (name, text, expected) => {
      const channel = parseChannelWith(registry)(name)
      expect(channel.left?._tag ?? isInChannel(channel.right)(v(text))).toBe(expected)
    },
  )

  test('a channel is frozen, and has the name of its tag', () => {
    const channel = value(parseChannel('B'))
    expect([channel.name, channel.weight, isDeepFrozen(channel)]).toEqual(['beta', 4, true])
  })

  test.each([emptyRegistry, withTags({ name: 'stable', weight: 5 })])(
    'stable has no prerelease, whatever the registry (%#)',
    (tags) => expect(value(parseChannelWith(tags)('Stable')).weight).toBe(0),
  )

  test('an error lists the channels, and shows the text safely', () =>
    expect(error(parseChannelWith(classicRegistry)('x\u001b'))).toEqual({
      _tag: 'UnknownTag',
      name: 'x\u001b',
      names: ['stable', 'patch', 'rc', 'beta', 'alpha', 'snapshot', 'dev'],
      message:
        '"x\\u001b" is not a channel. Use one of these: stable, patch, rc, beta, alpha, snapshot, dev.',
    }))

  test.each([[undefined], [null], [4], [['beta']], [''], [' beta']])('%j is no channel', (text) =>
    expect(error(parseChannel(text))._tag).toBe('UnknownTag'),
  )
})
