// Usage: npm run bench [-- FILE_OF_VERSIONS] [FOLDER_OF_CHANGELOGS]. See docs/performance.md.
import { parseChangelog as theirParseChangelog } from 'changelog-parser'
import { compareVersions } from 'compare-versions'
import { cpus } from 'node:os'
import semver from 'semver'
import { parse, parseNpmRange, parseRange, satisfies, sort } from 'version-parser-ts'
import { parseChangelog } from 'version-parser-ts/changelog'
import { readReleases, sortLines } from './command.js'
import { readInputs } from './inputs.js'
import { heapPerItem, race } from './measure.js'

const RANGES = [
  '^1.2.0',
  '~0.1.0',
  '>=1.0.0 <3.0.0',
  '1.x || >=2.5.0 || 0.0.1 - 0.2.3',
  '>=1.0.0-beta.1',
]

const inputs = readInputs(process.argv.slice(2))
// The peers refuse what is no SemVer, and a refusal is other work than a parse.
const texts = inputs.texts.filter((text) => semver.valid(text) && /^v?\d/.test(text))
const suffixed = texts.filter((text) => /[+-]/.test(text))
const { changelogs } = inputs
if (texts.length === 0) {
  console.error('The file holds no version that the peers can read. List SemVer, one a line.')
  process.exit(2)
}

const report = (work, peer, ours, theirs, unit) =>
  console.log(
    work.padEnd(30),
    peer.padEnd(18),
    ...[ours, theirs].map((figure) =>
      `${figure.toFixed(figure < 100 ? 1 : 0)} ${unit}`.padStart(11),
    ),
    `${(theirs / ours).toFixed(2)}×`.padStart(8),
  )

const contest = async (work, [unit, scale], ours, peers) => {
  const [time, ...others] = await race([ours, ...Object.values(peers)])
  Object.keys(peers).forEach((peer, i) => report(work, peer, time * scale, others[i] * scale, unit))
}

const inAll = ['ms', 1]
const forEachOf = (count) => ['ns', 1e6 / count]

/** Holds the last result, so that the compiler cannot leave out the work of making it. */
const sink = {}
const runAll = (items, work) => () => items.forEach((item) => (sink.last = work(item)))

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
console.log(
  `${texts.length} SemVer lines of ${inputs.texts.length}, ${suffixed.length} with a suffix;`,
  `${changelogs.length} changelogs of ${changelogs.join('').length} characters\n`,
)
console.log('Work'.padEnd(30), 'Peer'.padEnd(18), '       Ours      Theirs    Ratio')

for (const [work, items] of Object.entries({ Parse: texts, 'Parse, with a suffix': suffixed })) {
  if (items.length === 0) continue
  await contest(work, forEachOf(items.length), runAll(items, parse), {
    'semver.parse': runAll(items, semver.parse),
  })
}

const parseAll = () => texts.map((text) => parse(text).right)
await contest('Parse and sort', inAll, () => sort(parseAll()), {
  'semver.sort': () => semver.sort([...texts]),
  'compare-versions': () => texts.toSorted(compareVersions),
})

for (const read of [parseRange, parseNpmRange]) {
  const versions = parseAll()
  const objects = texts.map((text) => semver.parse(text))
  const tests = RANGES.map((text) => satisfies(read(text).right))
  const ranges = RANGES.map((text) => new semver.Range(text))
  await contest(
    `Test, with ${read.name}`,
    forEachOf(texts.length * RANGES.length),
    () => tests.map((test) => versions.filter((version) => test(version))),
    { 'Range.test': () => ranges.map((range) => objects.filter((object) => range.test(object))) },
  )
}

await contest('Parse changelogs', inAll, runAll(changelogs, parseChangelog), {
  'changelog-parser': async () => {
    for (const text of changelogs) sink.last = await theirParseChangelog({ text })
  },
})

report(
  'Heap for each version',
  'SemVer',
  heapPerItem(texts, (text) => parse(text).right),
  heapPerItem(texts, semver.parse),
  'B',
)

const [small, large] = [100_000, 1_000_000].map((count) => sortLines(texts, count))
console.log(
  `\nThe command sorts 100,000 lines in ${small.time.toFixed(0)} ms, and a million in`,
  `${(large.time / small.time).toFixed(1)} times that, with a peak of ${(large.peakBytes / 1e6).toFixed(0)} MB.`,
)
for (const mebibytes of [1, 4, 16]) {
  const { count, time, peakBytes } = readReleases(mebibytes)
  console.log(
    `It reads a changelog of ${mebibytes} MiB and ${count} releases in ${time.toFixed(0)} ms,`,
    `with a peak of ${(peakBytes / 1e6).toFixed(0)} MB.`,
  )
}
