// Gathers all the headings of a document: those that are marked as such, and the loose lines that are too.
import type { Registry } from '../../registry/index.js'
import { emptyList } from '../../support/list.js'
import { MAX_HEADINGS, type Blocks } from '../blocks/blocks.js'
import type { Title } from '../blocks/forms/form.js'
import { findLooseLines } from '../blocks/forms/loose.js'
import { readBlocks } from '../blocks/read-blocks.js'
import type { Source } from '../blocks/source.js'
import { readHeading, type Reading } from '../heading/heading.js'
import { judgeLooseLines } from './loose-releases.js'
import { assignRoles, type Role } from './roles.js'
import type { Placed, ReadLine } from './suspect.js'

export interface Headings {
  readonly blocks: Blocks
  readonly readings: ReadonlyArray<Reading>
  readonly roles: ReadonlyArray<Role>
  /** The lines, from 0, that look like a release and are not read as one. */
  readonly doubtful: ReadonlyArray<number>
}

const USUAL_LEVEL = 2

/** That of the marked releases, or else one above the headings that stand among the loose ones. */
const levelFor = (
  chosen: ReadonlyArray<ReadLine>,
  marked: ReadonlyArray<Reading>,
  { headings }: Blocks,
): number => {
  const shallowest = (levels: number[], limit: number): number =>
    levels.reduce((a, b) => Math.min(a, b), limit)
  if (marked.length > 0)
    return shallowest(
      marked.map(({ heading }) => heading.level),
      Infinity,
    )
  const first = chosen[0]?.loose.line ?? 0
  const last = chosen.at(-1)?.loose.line ?? 0
  const among = headings.filter(({ line }) => line > first && line < last)
  return Math.max(
    1,
    shallowest(
      among.map(({ level }) => level - 1),
      USUAL_LEVEL,
    ),
  )
}

export const placed = (readings: ReadonlyArray<Reading>): Placed[] =>
  readings
    .filter((reading) => reading.kind === 'version')
    .map(({ heading, candidate }) => ({ line: heading.line, candidate }))

/** A loose Unreleased counts only above all releases, where it can be no release's remark. */
const findUnreleased = (
  lines: ReadonlyArray<ReadLine>,
  firstRelease: number,
  amongLoose: boolean,
): ReadLine | undefined =>
  lines.find(
    ({ loose: { line, usually, standsApart, next }, reading }) =>
      reading.kind === 'unreleased' &&
      line < firstRelease &&
      standsApart &&
      usually !== 'code' &&
      (next === 'list' || amongLoose),
  )

/** Reads the blocks again, since a list item that is a heading has other lists below it. */
const withPromoted = (
  { blocks: first, readings: marked, doubtful }: Headings,
  chosen: ReadonlyArray<ReadLine>,
  level: number,
  registry: Registry,
): Headings | undefined => {
  const promoted = new Map<number, Title>()
  for (const { loose } of chosen) promoted.set(loose.line, { text: loose.text, height: 1, level })
  const blocks = readBlocks(first.source, promoted)
  if (blocks.headings.length > MAX_HEADINGS) return undefined

  const known = [...marked, ...chosen.map(({ reading }) => reading)].sort(
    (a, b) => a.heading.line - b.heading.line,
  )
  let index = 0
  const readings = blocks.headings.map((heading) => {
    while ((known[index]?.heading.line ?? Infinity) < heading.line) index++
    const reading = known[index]
    return reading?.heading.line === heading.line
      ? Object.assign(reading, { heading })
      : readHeading(heading, blocks, registry)
  })
  return { blocks, readings, roles: assignRoles(readings), doubtful }
}

/** Gives nothing where there are more headings than the limit. */
export const readHeadings = (source: Source, registry: Registry): Headings | undefined => {
  const blocks = readBlocks(source)
  if (blocks.headings.length > MAX_HEADINGS) return undefined
  const readings = blocks.headings.map((heading) => readHeading(heading, blocks, registry))
  const roles = assignRoles(readings)
  const looseLines = findLooseLines(blocks, roles.includes('release'))
  if (looseLines.length > MAX_HEADINGS) return undefined
  if (looseLines.length === 0) return { blocks, readings, roles, doubtful: [] }

  const lines = looseLines.map((loose): ReadLine => {
    const { line, text } = loose
    const heading = {
      start: line,
      end: line + 1,
      line,
      level: 0,
      text,
      signature: undefined,
      items: emptyList,
    }
    return { loose, reading: readHeading(heading, blocks, registry) }
  })
  const marked = readings.filter((_, index) => roles[index] === 'release')
  const { releases, doubtful } = judgeLooseLines(lines, placed(marked))
  const top = Math.min(releases[0]?.loose.line ?? Infinity, marked[0]?.heading.line ?? Infinity)
  const unreleased =
    !roles.includes('unreleased') && findUnreleased(lines, top, releases.length > 0)
  const chosen = unreleased ? [unreleased, ...releases] : releases
  const headings = { blocks, readings, roles, doubtful: doubtful.map(({ loose }) => loose.line) }
  return chosen.length > 0
    ? withPromoted(headings, chosen, levelFor(chosen, marked, blocks), registry)
    : headings
}
