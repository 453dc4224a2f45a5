// Finds the lines that look like this file's releases but were not read as releases, so that the
// parser can warn about them.
import type { Registry } from '../../registry/registry.js'
import type { Blocks } from '../blocks/blocks.js'
import { isRelease, type Heading } from '../heading/heading.js'
import { findGlued } from './glued.js'
import { findNumberedReleases } from './numbered-lines.js'
import { mentionsOnly } from './roles.js'

/**
 * A key for how a heading with a dotted version is written: its level and the words before the
 * version.
 */
const styleOf = ({ level, candidate }: Heading): string | undefined =>
  candidate && candidate.numberCount > 1 && !mentionsOnly(candidate)
    ? `${level} ${candidate.lead}`
    : undefined

const inStyleOfReleases = (headings: ReadonlyArray<Heading>): number[] => {
  const others = headings.filter((heading) => heading.role === 'other' && styleOf(heading))
  if (others.length === 0) return []
  const styles = new Set(headings.filter(isRelease).map(styleOf))
  return others.filter((heading) => styles.has(styleOf(heading))).map(({ line }) => line)
}

/** Gives the line numbers, counted from 0, of the releases that the parser may have missed. */
export const findUnread = (
  headings: ReadonlyArray<Heading>,
  blocks: Blocks,
  registry: Registry,
): number[] => {
  const releases = headings.filter(isRelease)
  const series = new Set(headings.filter(({ role }) => role === 'series').map(({ line }) => line))
  const numbered = findNumberedReleases(blocks, releases)
  return [
    ...inStyleOfReleases(headings),
    ...numbered.filter((line) => !series.has(line)),
    ...findGlued(blocks, releases, registry),
  ]
}
