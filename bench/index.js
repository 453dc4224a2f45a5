// See docs/reference/performance.md for the options and the method.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import semver from 'semver'
import * as verkit from 'verkit'
import { parse, sort } from 'version-parser-ts'
import { sortLines } from './command.js'
import { contestsFor, parseAndSort } from './contests.js'
import { readInputs, shuffled } from './inputs.js'
import { LOADINGS, raceProcesses } from './loading.js'
import { heapPerItem, race } from './measure.js'
import { countOrders, VERDICTS } from './order.js'

const inputs = readInputs(process.argv.slice(2))
const { mixed, histories, only } = inputs
const all = histories.flat()
if (mixed.length === 0 || all.length === 0) {
  console.error('A file holds no version that the peers can read. List SemVer.')
  process.exit(2)
}

const isWanted = (work) => work.includes(only)
const read = (text) => parse(text).right

const sortLeniently = parseAndSort({ parse, sort })

const printRow = (work, peer, ...figures) =>
  console.log(work.padEnd(50), peer.padEnd(24), ...figures.map((figure) => figure.padStart(10)))

const report = (work, peer, ours, theirs, unit) =>
  printRow(
    work,
    peer,
    ...[ours, theirs].map((figure) => `${figure.toFixed(0)} ${unit}`),
    (theirs / ours).toFixed(2),
  )

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
console.log(`${mixed.length} mixed versions, and ${all.length} in ${histories.length} histories\n`)
printRow('Work, for each version', 'Peer', 'Ours', 'Theirs', 'Ratio')

// Each contest has a process of its own, so that none inherits another's heap or compiled code.
for (const index of contestsFor(inputs).keys()) {
  const args = [
    fileURLToPath(new URL('contest.js', import.meta.url)),
    index,
    ...process.argv.slice(2),
  ]
  const result = execFileSync(process.execPath, args, { encoding: 'utf8' })
  if (result) report(...JSON.parse(result), 'ns')
}

for (const [work, peer, ...sides] of LOADINGS)
  if (isWanted(work)) report(work, peer, ...raceProcesses(sides), 'ms')

const lists = Object.entries({ 'mixed list': mixed, histories: all })

for (const [name, texts] of isWanted('Heap') ? lists : [])
  for (const [peer, theirs] of Object.entries({ verkit: verkit.parse, semver: semver.parse }))
    report(`Heap, ${name}`, peer, heapPerItem(texts, read), heapPerItem(texts, theirs), 'B')

const longest = histories.toSorted((a, b) => b.length - a.length)[0]
for (const [name, texts] of isWanted('Growth') ? [lists[0], ['longest history', longest]] : []) {
  // As many versions either way, so that only the length of each list differs.
  const whole = shuffled(texts)
  const size = Math.ceil(whole.length / 10)
  const tenths = Array.from({ length: 10 }, (_, i) => whole.slice(i * size, (i + 1) * size))
  const [small, large] = await race([() => tenths.map(sortLeniently), () => sortLeniently(whole)])
  console.log(
    `Growth, ${name}: ten times the versions parse and sort in ${((10 * large) / small).toFixed(1)} times as long.`,
  )
}

if (isWanted('Command')) {
  const [small, large] = [100_000, 1_000_000].map((count) => sortLines(mixed, count))
  console.log(
    `\nThe command sorts 100,000 lines in ${small.time.toFixed(0)} ms, and a million in`,
    `${(large.time / small.time).toFixed(1)} times that, with a peak of ${(large.peakBytes / 1e6).toFixed(0)} MB.`,
  )
}

if (inputs.releases && isWanted('Order')) {
  const { total, rows } = countOrders(inputs.releases)
  console.log()
  printRow(`Order of ${total} pairs of successive releases`, '', ...VERDICTS, 'Share')
  for (const [name, counts] of rows)
    printRow(name, '', ...counts.map(String), `${((100 * counts[0]) / total).toFixed(1)}%`)
}
