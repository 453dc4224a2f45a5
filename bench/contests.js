// The same work for both sides of each row. Every side parses each text once.
import semver from 'semver'
import * as verkit from 'verkit'
import * as ours from 'version-parser-ts'
import { parseChangelog } from 'version-parser-ts/changelog'
import { schemeFor, schemeNames } from 'version-parser-ts/schemes'
import * as npm from 'version-parser-ts/schemes/npm'
import * as pypi from 'version-parser-ts/schemes/pypi'
import { pep440, theirParseChangelog } from './peers/index.js'
import { readableBy, SCHEME_PEERS } from './scheme-peers.js'

const RANGES = [
  '^1.2.0',
  '~0.1.0',
  '>=1.0.0 <3.0.0',
  '1.x || >=2.5.0 || 0.0.1 - 0.2.3',
  '>=1.0.0-beta.1',
]

/** Holds the last result, so that the compiler cannot leave out the work of making it. */
const sink = {}
const runAll = (items, work) => () => {
  for (const item of items) sink.last = work(item)
}

const read = (text) => ours.parse(text).right
const theirRead = (text) => verkit.parse(text)

/** `count` is what a time is divided by: the versions, or the tests. */
const row = (work, peer, items, ourWork, theirWork, count = items.flat().length) => ({
  work,
  peer,
  count,
  contenders: [runAll(items, ourWork), runAll(items, theirWork)],
})

export const parseAndSort =
  ({ parse, sort }) =>
  (texts) =>
    sort(texts.map((text) => parse(text).right))

const sortRow = (work, lists, scheme) =>
  row(work, 'verkit', lists, parseAndSort(scheme), (texts) => verkit.sort(texts.map(theirRead)))

const peerRow = (name, versionsOf) => {
  const [peer, sort] = SCHEME_PEERS[name]
  const texts = readableBy(sort, versionsOf(name))
  const ourSort = parseAndSort(schemeFor(name).value)
  return row(`Parse and sort, ${name} scheme`, peer, [texts], ourSort, sort)
}

/** A scheme with no peer races the PyPI scheme on as many versions. */
const schemeRow = (name, versionsOf) => {
  const texts = versionsOf(name)
  const others = versionsOf('pypi')
  const asMany = texts.map((_, index) => others[index % others.length])
  return {
    work: `Parse and sort, ${name} scheme`,
    peer: 'our PyPI scheme',
    count: texts.length,
    contenders: [
      runAll([texts], parseAndSort(schemeFor(name).value)),
      runAll([asMany], parseAndSort(pypi)),
    ],
  }
}

const bothParsed = (texts) => ({ mine: texts.map(read), theirs: texts.map(theirRead) })

const rangeRow = (work, texts, parseRange) => {
  const { mine, theirs } = bothParsed(texts)
  const ranges = RANGES.map((text) => [parseRange(text).right, verkit.parseRange(text)])
  return row(
    work,
    'verkit',
    ranges,
    ([range]) => mine.filter(ours.satisfies(range)),
    ([, range]) => theirs.filter((version) => verkit.satisfies(version, range)),
    texts.length * RANGES.length,
  )
}

/** Each is made when its turn comes, so that the heap holds only its own input. */
export const contestsFor = (inputs) => {
  const { mixed, packages, histories, pypi: pypiTexts, versionsOf, changelogs } = inputs
  const all = histories.flat()
  const nextMinor = ours.bump('minor')
  return [
    () => row('Parse, mixed list', 'verkit', mixed, ours.parse, verkit.parse),
    () => row('Parse, histories', 'verkit', all, ours.parse, verkit.parse),
    () => row('Parse, mixed list', 'semver', mixed, ours.parse, semver.parse),
    () => sortRow('Parse and sort, mixed list', [mixed], ours),
    () => sortRow('Parse and sort, each history', histories, ours),
    () => sortRow('Parse and sort, each history, npm scheme', histories, npm),
    ...histories.flatMap((history, index) => [
      () => sortRow(`Parse and sort, ${packages[index]}`, [history], ours),
      () => sortRow(`Parse and sort, ${packages[index]}, npm scheme`, [history], npm),
    ]),
    () =>
      row(
        'toSorted(compareSemver), each parsed history',
        'verkit',
        histories.map(bothParsed),
        ({ mine }) => mine.toSorted(ours.compareSemver),
        ({ theirs }) => theirs.toSorted(verkit.compare),
        all.length,
      ),
    () => rangeRow('Test a parsed version, parseRange', mixed, ours.parseRange),
    () => rangeRow('Test a parsed version, parseNpmRange', mixed, ours.parseNpmRange),
    () => rangeRow('Test a parsed version, histories', all, ours.parseNpmRange),
    () => row('Parse a range', 'verkit', RANGES, ours.parseNpmRange, verkit.parseRange),
    ...Object.entries({ 'mixed list': mixed, histories: all }).flatMap(([name, texts]) => [
      () =>
        row(
          `Parse and format, ${name}`,
          'verkit normalize',
          texts,
          (text) => ours.format(read(text)),
          verkit.normalize,
        ),
      () =>
        row(
          `Parse and bump, ${name}`,
          'semver.inc',
          texts,
          (text) => nextMinor(read(text)),
          (text) => semver.inc(text, 'minor'),
        ),
    ]),
    () =>
      row(
        'extract of pkg-v1.2.3',
        'semver.coerce',
        mixed.slice(0, 10_000).map((text) => `pkg-v${text}`),
        ours.extract,
        semver.coerce,
      ),
    // This peer compares only texts, so it parses at each comparison.
    () =>
      row(
        'Parse and sort, PyPI scheme',
        '@renovatebot/pep440',
        [pypiTexts],
        parseAndSort(pypi),
        (texts) => texts.toSorted(pep440.compare),
      ),
    () => row('Parse, PyPI scheme', '@renovatebot/pep440', pypiTexts, pypi.parse, pep440.parse),
    ...schemeNames
      .filter((name) => name !== 'npm' && name !== 'pypi')
      .map((name) => () => (name in SCHEME_PEERS ? peerRow : schemeRow)(name, versionsOf)),
    () => ({
      work: 'Parse changelogs, for each KB',
      peer: 'changelog-parser',
      count: changelogs.join('').length / 1000,
      contenders: [
        runAll(changelogs, parseChangelog),
        async () => {
          for (const text of changelogs) sink.last = await theirParseChangelog({ text })
        },
      ],
    }),
  ]
}
