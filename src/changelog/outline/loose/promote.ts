// "Promotes" loose lines to headings. A loose line has no heading markup, as in `1.2 (March 2024)`,
// and is promoted once it is known to start a release or Unreleased. The `marked` headings are
// those that do have heading markup.
import type { Registry } from '../../../registry/index.js'
import { MAX_HEADINGS, type Blocks } from '../../blocks/blocks.js'
import { readBlocks } from '../../blocks/read-blocks.js'
import type { Source } from '../../blocks/source.js'
import { headingAt, isRelease, readHeading, type Heading } from '../../heading/heading.js'

const USUAL_LEVEL = 2

const shallowest = (headings: ReadonlyArray<Heading>): number =>
  headings.reduce((least, { level }) => Math.min(least, level), Infinity)

/**
 * The heading level for the promoted lines. It is the level of the shallowest release with real
 * heading markup. If there is no such release, it is 2, or 1 where headings of level 2 or 1 come
 * between the promoted lines.
 */
const levelFor = (promoted: ReadonlyArray<Heading>, marked: ReadonlyArray<Heading>): number => {
  const releases = marked.filter(isRelease)
  if (releases.length > 0) return shallowest(releases)
  const first = promoted[0]?.line ?? 0
  const last = promoted.at(-1)?.line ?? 0
  const among = marked.filter(({ line }) => line > first && line < last)
  return Math.max(1, Math.min(shallowest(among) - 1, USUAL_LEVEL))
}

/**
 * Parses the document again with the promoted lines as headings. This is needed because the items
 * nested in a promoted list item become outermost items. Gives undefined if there are more than
 * `MAX_HEADINGS` headings.
 */
export const withPromoted = (
  promoted: ReadonlyArray<Heading>,
  marked: ReadonlyArray<Heading>,
  source: Source,
  registry: Registry,
): { blocks: Blocks; headings: Heading[] } | undefined => {
  const level = levelFor(promoted, marked)
  const blocks = readBlocks(
    source,
    new Map(promoted.map(({ line, text }) => [line, { text, height: 1, level }])),
  )
  if (blocks.headings.length > MAX_HEADINGS) return undefined
  const known = new Map([...promoted, ...marked].map((heading) => [heading.line, heading]))
  const headings = blocks.headings.map((block) => {
    const heading = known.get(block.line)
    return heading ? headingAt(block, heading) : readHeading(block, blocks.links, registry)
  })
  return { blocks, headings }
}
