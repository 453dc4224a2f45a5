import type { Registry } from '../../registry/index.js'
import { MAX_HEADINGS, type Blocks } from '../blocks/blocks.js'
import { findLooseLines } from '../blocks/loose-lines.js'
import { readBlocks } from '../blocks/read-blocks.js'
import type { Source } from '../blocks/source.js'
import { isRelease, readHeading, type Heading } from '../heading/heading.js'
import { groupEntries, type Entries } from './entries.js'
import { withPromoted } from './loose/promote.js'
import { judgeLooseLines } from './loose/releases.js'
import { assignRoles } from './roles.js'
import { findUnread } from './unread.js'
import type { Warning } from './warning.js'
import { warningsFor } from './warnings.js'

/** Where a document's entries (its releases and its Unreleased section) start and end. */
export interface Outline extends Pick<Entries, 'releases' | 'unreleased'> {
  readonly blocks: Blocks
  readonly headings: ReadonlyArray<Heading>
  readonly warnings: ReadonlyArray<Warning>
}

/**
 * Finds the entries of a document. Gives undefined if there are more than `MAX_HEADINGS` headings.
 */
export const readOutline = (
  source: Source,
  registry: Registry,
  allLists: boolean,
): Outline | undefined => {
  // 1. Read the headings, and decide the role of each: a release, a section of one, and so on.
  let blocks = readBlocks(source)
  if (blocks.headings.length > MAX_HEADINGS) return undefined
  let headings = blocks.headings.map((block) => readHeading(block, blocks.links, registry))
  assignRoles(headings)

  // 2. Find the "loose" lines, which have no heading markup, such as `1.2 (March 2024)`. Any that
  // start an entry become headings too, which may change the role of any other heading.
  const lines = findLooseLines(blocks, headings.some(isRelease))
  if (lines.length > MAX_HEADINGS) return undefined
  const { promoted, doubtful } = judgeLooseLines(lines, headings, blocks, registry)
  if (promoted.length > 0) {
    const again = withPromoted(promoted, headings, source, registry)
    if (!again) return undefined
    blocks = again.blocks
    headings = again.headings
    assignRoles(headings)
  }

  // 3. Group the headings into entries, each with its subheadings and the end of its body.
  const entries = groupEntries(headings, blocks, allLists)

  // 4. Warn about everything that looks like a release but was not read as one.
  const unread = [...doubtful, ...findUnread(headings, blocks, registry)]
  const warnings = warningsFor(unread, entries, headings, blocks)
  return { blocks, headings, releases: entries.releases, unreleased: entries.unreleased, warnings }
}
