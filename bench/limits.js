// Runs the command on input at the limits of docs/reference/limits.md, within the heaps that the docs promise.
// An argument keeps only the rows whose name has that text.
import { schemeNames } from 'version-parser-ts/schemes'
import { runCommand } from './command.js'

const MIB = 2 ** 20
const [only = ''] = process.argv.slice(2)

const joined = (count, pieceAt) =>
  Array.from({ length: count }, (_, index) => pieceAt(index)).join('')

/** Five million different versions, in no order, that every scheme reads. */
const shortLines = () =>
  joined(5_000_000, (index) => {
    const number = (index * 7919) % 5_000_000
    return `${10 + (number % 500)}.${Math.floor(number / 500) % 100}.${900 + Math.floor(number / 50_000)}\n`
  })

/** 64 MiB of the longest versions, with as many parts as they can have. */
const longLines = () => joined(261_000, (index) => `${`1.0.${index}-`.padEnd(256, 'a1')}\n`)

/** Five million git tags, each with a name of its own. */
const namedTags = () => joined(5_000_000, (index) => `n${index.toString(36)}x-1.2\n`)

const shortReleases = () => {
  const releaseAt = (index) => `## 1.0.${2e6 - index} - 2024-03-01\n- Fix\n`
  const count = Math.floor((16 * MIB - 100) / releaseAt(0).length)
  return `## Unreleased\n- New\n${joined(count, releaseAt)}`
}

const longLink = () =>
  `## Unreleased\n- New\n## [1.0]\n- Fix\n\n[1.0]: /tag/1.0${joined(55_000, (index) => `/2.${index}/1.0`)}\n`

const CUT = 'changelog release minor --dry-run --file -'

const forSchemes = (names, ...rows) =>
  names.flatMap((name) =>
    rows.map(([args, heap]) => [name ? `${args} --scheme ${name}` : args, heap]),
  )

const LIST_COMMANDS = [
  ['latest', 512],
  ['satisfies --bounds >=1.0.0', 512],
  ['sort', 2048],
  ['build-number --key', 2048],
]

const GROUPS = [
  [
    '16 MiB of short releases',
    shortReleases,
    ['changelog latest --file -', CUT, 'changelog check --strict --file -'].map((args) => [
      args,
      2048,
    ]),
  ],
  ['a link of 650 KB', longLink, [[CUT, 512]]],
  [
    '5,000,000 lines',
    shortLines,
    [
      ...forSchemes(['', ...schemeNames], ...LIST_COMMANDS),
      ['latest --after 1.0.0 --channel beta', 512],
      ...['parse', 'format', 'bump minor'].map((args) => [args, 2048]),
    ],
  ],
  ['64 MiB of long lines', longLines, forSchemes(['', 'maven'], ...LIST_COMMANDS)],
  ['5,000,000 tag names', namedTags, [['latest --extract', 512]]],
]

const printRow = (work, ...figures) =>
  console.log(work.padEnd(80), ...figures.map((figure) => figure.padStart(9)))

printRow('Work', 'Heap', 'Time', 'Peak')
for (const [name, make, rows] of GROUPS) {
  const wanted = rows.filter(([args]) => `${name}: ${args}`.includes(only))
  const input = wanted.length > 0 && make()
  for (const [args, heap] of wanted) {
    const { status, time, peakBytes } = runCommand(args.split(' '), input, heap)
    const peak = status === 0 ? `${(peakBytes / 1e6).toFixed(0)} MB` : 'failed'
    printRow(`${name}: ${args}`, `${heap} MB`, `${(time / 1000).toFixed(1)} s`, peak)
    if (status !== 0) process.exitCode = 1
  }
}
