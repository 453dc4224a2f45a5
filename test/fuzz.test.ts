// Feeds each reader random text and damaged real input. It must give a sound value or a clean error.
import fc from 'fast-check'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { describe, expect, test } from 'vitest'
import {
  breakingChanges,
  ChangelogFromJson,
  cutRelease,
  parseChangelog,
  withLinks,
} from '../src/changelog/index.js'
import { RegistryFromJson } from '../src/codec/index.js'
import * as lib from '../src/index.js'
import { parseJson } from '../src/node/json-syntax.js'
import { isWithin, parseBounds } from '../src/schemes/index.js'
import * as any from './arbitraries.js'
import { SAMPLE } from './changelog/read.js'
import { fixture, fixtureLines, isDeepFrozen, v, value, versions } from './helpers.js'
import { schemes } from './schemes/schemes.js'

const PIECES = [
  ...'0 1 9 00 9007199254740992 . - + ! : _ , / \\ " \' ` ( ) [ ] { } < > = ^ ~ * || x v rc b post é ß İ 新 😀'.split(
    ' ',
  ),
  ...[
    ' ',
    ' - ',
    '\t',
    '\n',
    '\r',
    '\0',
    '\x1b',
    '\x9b',
    '\u00a0',
    '\u200b',
    '\u202e',
    '\ufeff',
    '\ud800',
  ],
  ...[
    '\n## ',
    '\n#',
    '\n- ',
    '\n  ',
    '\n===\n',
    '\n---\n',
    '\n```',
    '\n~~~~~\n',
    '\n== ',
    '\n\n1.1 ',
    '\n    • ',
    '<!--',
    '](',
    ']: ',
    '<a href="',
    '&#27;',
  ],
  ...[
    '2024-02-30',
    '1/2/2024',
    'May 5th',
    'Unreleased',
    '__proto__',
    'constructor',
    'null',
    '1e999',
  ],
]

const piece = any.often(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 2 }), 4)

const edit = fc.record({ at: fc.nat(), cut: fc.nat(3), insert: fc.oneof(piece, fc.constant('')) })

const applyEdit = (text, { at, cut, insert }) => {
  const position = at % (text.length + 1)
  return text.slice(0, position) + insert + text.slice(position + cut)
}

const damaged = (real) =>
  fc
    .tuple(real, fc.array(fc.noBias(edit), { minLength: 1, maxLength: 5 }))
    .map(([text, edits]) => edits.reduce(applyEdit, text))

const textLike = (real) =>
  fc.oneof(
    { arbitrary: damaged(real), weight: 3 },
    { arbitrary: fc.string({ unit: piece, maxLength: 30, size: 'max' }), weight: 1 },
    { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
  )

/** The same JSON with one value replaced, which gets past the syntax more often than damage does. */
const withValueReplaced = (json) =>
  fc
    .tuple(fc.noBias(fc.nat()), fc.oneof(piece, fc.jsonValue({ maxDepth: 1 })))
    .map(([at, other]) => {
      const count = json.split(':').length
      let index = 0
      return JSON.stringify(JSON.parse(json), (_, item) => (index++ === at % count ? other : item))
    })

const expectPrintable = (message) => expect(message).toMatch(/^[^\p{Cc}\u202a-\u202e]{10,900}$/u)

/** A reader that refused everything would pass each check, so it must also accept a fair share. */
const fuzz = (input, read, use) => {
  let accepted = 0
  fc.assert(
    fc.property(input, (text) => {
      const result = read(text)
      expect(isDeepFrozen(result.left ?? result.right)).toBe(true)
      if (result._tag === 'Left') expectPrintable(result.left.message)
      else {
        accepted++
        use(result.right)
      }
    }),
  )
  expect(accepted).toBeGreaterThan(10)
}

const decoding = (codec) => (text) => {
  const json = parseJson(text)
  const result = json._tag === 'Left' ? json : codec.decode(json.right)
  if (result._tag === 'Right') return result
  const message = result === json ? json.left : PathReporter.report(result)[0]
  return { _tag: 'Left', left: Object.freeze({ message }) }
}

const expectRoundTrip = (codec) => (item) =>
  expect(value(codec.decode(JSON.parse(JSON.stringify(codec.encode(item)))))).toEqual(item)

const realVersion = fc.oneof(
  any.versionText,
  fc.constantFrom(
    ...fixtureLines('npm-prereleases.txt'),
    ...fixtureLines('pypi-versions-ascending.txt'),
  ),
  fc.constantFrom(
    ...Object.values(JSON.parse(fixture('parse.json')))
      .flat()
      .map(({ input }) => input),
  ),
)

const others = versions('0', '1.0-rc1', '1.0 Topic', '1.0', '2!1')

const useVersion = (version) => {
  expect(v(version.original)).toEqual(version)
  for (const other of others) {
    const [ours, theirs] = [version, other].map(lib.sortKey)
    expect(lib.compare(version, other)).toBe(Number(ours > theirs) - Number(ours < theirs))
  }
  for (const part of ['major', 'minor', 'patch', 'tag']) {
    const next = lib.bump(part)(version)
    if (next._tag === 'Right') expect(lib.gte(next.right, version)).toBe(true)
    else expect(part === 'tag' || /\d{16}/.test(version.original)).toBe(true)
  }
  const semver = lib.toSemver(version)
  if (semver._tag === 'Right') expect(lib.isSemver(v(semver.right))).toBe(true)
}

test('parse', () => fuzz(textLike(realVersion), lib.parse, useVersion))

test('extract', () => {
  const place = fc.constantFrom(
    'refs/tags/v#',
    '@scope/pkg@#',
    'log4j-#.tar.gz',
    'git version # (x)',
    'pkg:deb/debian/curl@#?arch=amd64',
    'kernel-#-1.el9.x86_64',
    'org.example:tool:#',
    'tool==#; python_version > "3"',
  )
  const real = fc
    .tuple(place, realVersion)
    .map(([text, version]) => text.replace('#', () => version))
  fuzz(textLike(real), lib.extract, useVersion)
})

test.each(['parseRange', 'parseNpmRange'])('%s', (name) => {
  const real = fc.oneof(
    any.npmRangeText,
    realVersion.map((text) => `>=${text} <3`),
  )
  fuzz(textLike(real), lib[name], (range) =>
    expect(lib.maxSatisfying(range)(others)._tag).toBe(
      others.some(lib.satisfies(range)) ? 'Some' : 'None',
    ),
  )
})

describe.each(Object.entries(schemes).filter(([name]) => name !== 'npm'))('%s', (name, scheme) => {
  const cases = JSON.parse(fixture(`schemes/${name}.json`))
  const known = cases.versions.map((text) => value(scheme.parse(text)))

  test('parse', () =>
    fuzz(textLike(fc.constantFrom(...cases.pairs.map(([text]) => text))), scheme.parse, (version) =>
      expect(scheme.compare(value(scheme.parse(scheme.format(version))), version)).toBe(0),
    ))

  test('parseRange', () =>
    fuzz(
      textLike(fc.constantFrom(...cases.ranges.map(([text]) => text))),
      scheme.parseRange,
      (range) =>
        expect(scheme.maxSatisfying(range)(known)._tag).toBe(
          known.some(scheme.satisfies(range)) ? 'Some' : 'None',
        ),
    ))
})

test('parseBounds', () =>
  fuzz(textLike(realVersion.map((text) => `>= ${text}, != 2 || < 1`)), parseBounds(lib), (bounds) =>
    expect(others.map(isWithin(lib)(bounds))).toEqual(others.map(() => expect.any(Boolean))),
  ))

test('parseChangelog', () => {
  const real = fc.constantFrom(
    SAMPLE,
    '1.2 / 5 May 2020\n===\n\n  * One\n\n# pkg@1.1 (03/04/2020)\n```\n# 1\n```',
  )
  const forms = fc.constantFrom(...JSON.parse(fixture('changelogs.json')).map(({ input }) => input))
  fuzz(textLike(fc.oneof(real, forms)), parseChangelog, (changelog) => {
    expectRoundTrip(ChangelogFromJson)(changelog)
    for (const { message } of changelog.warnings) expectPrintable(message)
    for (const release of changelog.releases) {
      expect(withLinks(release.notes)(changelog).startsWith(release.notes)).toBe(true)
      expect(isDeepFrozen(breakingChanges(release))).toBe(true)
    }
  })
})

test('cutRelease', () => {
  const real = fc.constantFrom(
    SAMPLE,
    'Unreleased\n===\n- a\n\n[1.2](/compare/1.1...1.2) (5 May 2020)\n===\n- b',
    '**1.3** (TBD)\n- a\n\n**1.2**\n_Tue, 5 May 2020_\n- b',
  )
  fuzz(textLike(real), cutRelease('minor', '2024-03-01'), ({ text, changelog }) =>
    expect(value(parseChangelog(text))).toEqual(changelog),
  )
})

test.each([
  ['registry', RegistryFromJson],
  ['changelog-1', ChangelogFromJson],
  ['changelog-2', ChangelogFromJson],
])('%s.json', (name, codec) => {
  const json = fixture(`stored/${name}.json`)
  const input = fc.oneof(textLike(fc.constant(json)), withValueReplaced(json))
  fuzz(input, decoding(codec), expectRoundTrip(codec))
})
