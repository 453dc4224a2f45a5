// Gathers all the headings of a document: those that are marked as such, and the loose lines that are too.
import type { Registry } from '../../registry/index.js'
import { MAX_HEADINGS, type Blocks, type LooseLine } from '../blocks/blocks.js'
import type { Title } from '../blocks/forms/form.js'
import { findLooseLines } from '../blocks/forms/loose.js'
import { readBlocks } from '../blocks/read-blocks.js'
import type { Source } from '../blocks/source.js'
import { readHeading, type Reading } from '../heading/heading.js'
import { judgeLooseLines, type Placed } from './loose-releases.js'
import { assignRoles, type Role } from './roles.js'

export interface Headings {
  readonly blocks: Blocks
  readonly readings: ReadonlyArray<Reading>
  readonly roles: ReadonlyArray<Role>
  /** Lines that look like a release, and are not read as one. */
  readonly doubtful: ReadonlyArray<LooseLine>
}

const USUAL_LEVEL = 2

/** That of the marked releases, or else one above the headings that stand among the loose ones. */
const levelFor = (
  loose: ReadonlyArray<LooseLine>,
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
  const first = loose[0]?.line ?? 0
  const last = loose.at(-1)?.line ?? 0
  const among = headings.filter(({ line }) => line > first && line < last)
  return Math.max(
    1,
    shallowest(
      among.map(({ level }) => level - 1),
      USUAL_LEVEL,
    ),
  )
}

/** Gives nothing where there are more headings than the limit. */
export const readHeadings = (source: Source, registry: Registry): Headings | undefined => {
  const blocks = readBlocks(source)
  const looseLines = findLooseLines(blocks)
  if (Math.max(blocks.headings.length, looseLines.length) > MAX_HEADINGS) return undefined
  const readings = blocks.headings.map((heading) => readHeading(heading, blocks, registry))
  const roles = assignRoles(readings)
  if (looseLines.length === 0) return { blocks, readings, roles, doubtful: [] }

  const looseReadings = looseLines.map((loose) => {
    const { line, text } = loose
    const heading = {
      start: line,
      end: line + 1,
      line,
      level: 0,
      text,
      signature: undefined,
      items: [],
    }
    return [loose, readHeading(heading, blocks, registry)] as const
  })
  const marked = readings.filter((_, index) => roles[index] === 'release')
  const placed = marked.flatMap((reading): Placed[] =>
    reading.kind === 'version'
      ? [{ line: reading.heading.line, candidate: reading.candidate }]
      : [],
  )
  const { releases, doubtful } = judgeLooseLines(looseReadings, placed)

  // A loose Unreleased counts only above all releases, where it can be no release's remark.
  const top = Math.min(releases[0]?.line ?? Infinity, placed[0]?.line ?? Infinity)
  const unreleased = looseReadings.find(
    ([{ line, usually, standsApart, next }, { kind }]) =>
      kind === 'unreleased' &&
      line < top &&
      usually !== 'code' &&
      standsApart &&
      (next === 'list' || (releases.length > 0 && usually === 'text')),
  )
  const chosen =
    unreleased && !roles.includes('unreleased') ? [unreleased[0], ...releases] : releases
  if (chosen.length === 0) return { blocks, readings, roles, doubtful }

  const level = levelFor(chosen, marked, blocks)
  const promoted = new Map(
    chosen.map(({ line, text }): [number, Title] => [line, { text, height: 1, level }]),
  )
  const final = readBlocks(source, promoted)
  if (final.headings.length > MAX_HEADINGS) return undefined
  const earlier = new Map(
    [...looseReadings.map(([, reading]) => reading), ...readings].map((reading) => [
      reading.heading.line,
      reading,
    ]),
  )
  const all = final.headings.map((heading): Reading => {
    const reading = earlier.get(heading.line)
    return reading?.heading.text === heading.text
      ? { ...reading, heading }
      : readHeading(heading, final, registry)
  })
  return {
    blocks: final,
    readings: all,
    roles: assignRoles(all, (line) => promoted.has(line)),
    doubtful,
  }
}
