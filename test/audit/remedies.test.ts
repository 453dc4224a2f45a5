import { expect, test } from 'vitest'
import { RegistryFromJson } from '../../src/codec/index.js'
import * as lib from '../../src/index.js'
import { additionsTo, shortestJson } from '../../src/registry/difference.js'
import { fixture, v, value, versions, withTags } from '../helpers.js'

const remediesOf = (list, options) =>
  lib
    .auditVersions({ inOrder: true, ...options })(list)
    .flatMap(({ remedies }) => remedies)

/** Takes the first remedy again and again, as a user would. */
const follow = (texts, registry = lib.defaultRegistry) => {
  const [first] = remediesOf(versions(...texts), { registry })
  return first ? follow(texts, first.registry) : registry
}

test.each(
  ['audit-advice', 'new-tags'].flatMap((name) => JSON.parse(fixture(`${name}.json`)).remedies),
)(
  '$about',
  ({ list, ascending = [], equal = [], stable = [], unstable = [], neverStable = [] }) => {
    const registry = follow(list)
    const read = (text) => v(text, registry)
    const steps = (texts) =>
      texts.slice(1).map((text, i) => lib.compare(read(texts[i]), read(text)))
    const released = remediesOf(versions(...list)).flatMap((remedy) =>
      neverStable.filter((text) => lib.isFinal(v(text, remedy.registry))),
    )
    expect([
      steps(ascending).filter((step) => step >= 0),
      steps(equal).filter((step) => step !== 0),
      stable.filter((text) => !lib.isFinal(read(text))),
      unstable.filter((text) => lib.isStable(read(text))),
      released,
    ]).toEqual([[], [], [], [], []])
  },
)

const describeRemedy = ({ meaning, registry }) =>
  meaning === 'patch levels'
    ? meaning
    : additionsTo(lib.defaultRegistry, registry)
        .map(({ name, weight }) => `${name} ${weight}`)
        .join(', ')

const series = (count, textAt) => Array.from({ length: count }, (_, i) => textAt(i)).join(' ')

test.each([
  ['a lone word may be a label or a prerelease', '1.0 1.1-foo', ['foo 0', 'foo 7']],
  ['two releases with a word may both be awaited', '1.0 1.1-foo 1.2-foo', ['foo 0', 'foo 7']],
  ['a word that has stayed is no prerelease', '1.0 1.1-foo 1.2-foo 1.3-foo', ['foo 0']],
  [
    'a variant that has outlived the plain releases is a label',
    '1.0 1.0-ose 1.1 1.1-ose 1.2-ose 1.3-ose 1.4-ose',
    ['ose 0'],
  ],
  ['a word on both sides of its release has no remedy', '1.0 1.0-foo 1.1-foo 1.1', []],
  [
    'one exception in ten is forgiven',
    `${series(9, (i) => `1.${i}-foo`)} 2.0-foo 2.0`,
    ['foo 0', 'foo 7'],
  ],
  ['a label must not make two versions equal', '1.0 1.1-foo1 1.1-foo2', ['foo 7']],
  ['the weight fits the stages around it', '1.1-beta1 1.1-foo1 1.1-rc1 1.1', ['foo 3']],
  ['a label may be several words', '1.0 1.1-f-droid 1.2', ['f 0, droid 0']],
  ['a release word needs no tag', '1.0 1.1-foss-release 1.2', ['foss 7', 'foss 0']],
  ['a lone experiment is a prerelease first', '1.0 1.5-foo 1.1', ['foo 7', 'foo 0']],
  ['also if it is a letter', '1.0 1.1k 1.2', ['k 7', 'k 0', 'patch levels']],
  [
    'successive letters are patch levels first',
    '1.0 1.1e 1.1f',
    ['patch levels', 'e 7', 'patch levels', 'f 7'],
  ],
  ['only the unfinished word is registered', '1.0-foss 1.1-foss-test', ['test 7']],
  ['a phrase cannot be a tag', '1.0 1.1-early-access', []],
  ['an edition is not sent to all users', '1.0 1.1-demo', ['demo 7']],
  ['the output of git describe needs no tag', '1.0 1.1-dirty', []],
  ['a word within a hash cannot be a tag', '1.0 1.1-7xyz', []],
  ['patch levels come first for a fix', '1.0 1.0-hotfix1', ['patch levels', 'hotfix -1']],
  ['but not for a letter that precedes its release', '1.0 1.1c 1.1', ['c 7']],
  ['nor where they leave as many findings', '1.0 1.0a 1.1a 1.1', []],
  ['nor where a numbered beta would be stable', '7.0 8.0 8.0b5 8.0b6', []],
  ['a numbered p is a fix', '9.2 9.2p1', ['patch levels']],
])('%s', (_, texts, expected) =>
  expect(remediesOf(versions(...texts.split(' '))).map(describeRemedy)).toEqual(expected),
)

test('without the order of release, a plain release rules out only a label', () =>
  expect(remediesOf(versions('1.0', '1.0-foo'), { inOrder: false }).map(describeRemedy)).toEqual([
    'foo 7',
    'foo -1',
  ]))

test('patch levels are tried on the accepted versions too', () => {
  const list = versions('1.0a', '1.0', '1.1a', '1.1', '1.2', '1.2a')
  expect(remediesOf(list, { accepted: list.slice(0, 4) })).toEqual([])
})

test.each([['1.0 1.0a'], ['1.0 1.1-foo']])('a remedy for %s keeps your own tags', (texts) => {
  const registry = withTags({ name: 'ea', weight: 5, aliases: ['early'] })
  const list = ['0.9-early1', ...texts.split(' ')].map((text) => v(text, registry))
  for (const options of [{}, { registry }])
    expect(v('2-early', remediesOf(list, options)[0].registry).tags[0].weight).toBe(5)
})

test.each([
  [{}],
  [{ extends: 'patch-level' }],
  [{ extends: 'classic', tags: [{ name: 'ea', weight: 5 }] }],
  [{ extends: 'empty', tags: [{ name: 'ea', weight: 5, aliases: ['e'] }] }],
  [{ tags: [{ name: 'b', weight: -1 }] }],
  [{ tags: [{ name: 'rc', weight: 2, aliases: ['c'] }] }],
])('%j is the shortest JSON of its registry', (json) =>
  expect(shortestJson(value(RegistryFromJson.decode(json)))).toEqual(json),
)

test('a remedy says how many findings it brings, as the next audit shows', () => {
  const list = versions(...'1.0 1.0-ose 1.1 1.1-ose 1.2-ose 1.3-ose 1.4-ose'.split(' '))
  const [{ registry, message }] = remediesOf(list)
  expect(message).toMatch(
    /It brings 2 new findings, so that these versions have 2 in place of 1\.$/,
  )
  expect(lib.auditVersions({ inOrder: true, registry })(list)).toHaveLength(2)
  expect(remediesOf(versions('1.0', '1.1-foo'))[0].message).not.toContain('finding')
})

test('where the list is too long to count them, a remedy says so', () => {
  const words = Array.from('ghijklmnopqrstuvwxyz', (letter, index) => `1.${index}-w${letter}`)
  const list = versions(...words, ...series(3000, (index) => `2.${index}`).split(' '))
  const isCounted = remediesOf(list).map(({ message }) => !message.includes('too long'))
  expect([isCounted[0], isCounted.at(-1)]).toEqual([true, false])
})
