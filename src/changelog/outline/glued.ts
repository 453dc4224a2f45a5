// A generator that forgets a line break glues a heading to the line above: `- Newest.## 1.1.0`.
import type { Registry } from '../../registry/registry.js'
import { hiddenFinder, type Blocks } from '../blocks/blocks.js'
import { readHeading, type VersionHeading } from '../heading/heading.js'
import { asBlock } from './loose/releases.js'

/** Hashes behind other text, and what may be the text of their heading. Not the sign of `C# 7.0`. */
const GLUED = /(?<=[^\s#][ \ufeff]?)(?<![\\#])(?!(?<=\b[cfj])# )(#{1,6}) (?=.{0,60}\d\.\d)/i

const WORD = /[\p{L}\p{N}]/u

/** Gives the lines, from 0, in which the rest is written as this file's releases are. */
export const findGlued = (
  { source, hidden, links }: Blocks,
  releases: ReadonlyArray<VersionHeading>,
  registry: Registry,
): number[] => {
  const leads = new Set(releases.map(({ candidate }) => candidate.lead)).add('')
  // A single sign is common in running text, so it counts only where releases have one.
  const fewestHashes = releases.some(({ level }) => level === 1) ? 1 : 2
  const hiddenAt = hiddenFinder(hidden)
  const lines: number[] = []
  for (let line = 0; line < source.lineCount; line++) {
    const written = source.line(line)
    const match = written.includes('# ', 1) ? GLUED.exec(written) : null
    if (!match || (match[1] ?? '').length < fewestHashes || hiddenAt(line)) continue
    const before = written.slice(0, match.index)
    // A heading within a quote or within code is only shown.
    if (!WORD.test(before) || before.split('`').length % 2 === 0) continue
    const text = written.slice(match.index + match[0].length)
    const { candidate } = readHeading(asBlock({ line, text }), links, registry)
    if (candidate && !candidate.runsOn && leads.has(candidate.lead)) lines.push(line)
  }
  return lines
}
