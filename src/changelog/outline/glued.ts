// Finds release headings that are glued to the end of another line, as in `- Newest.## 1.1.0`. This
// happens when a changelog generator forgets a line break.
import type { Registry } from '../../registry/registry.js'
import { hiddenFinder, type Blocks } from '../blocks/blocks.js'
import { readHeading, type VersionHeading } from '../heading/heading.js'
import { asBlock } from './loose/releases.js'

/** Heading hashes that follow other text and have a version after them. `C# 7.0` does not match. */
const GLUED = /(?<=[^\s#][ \ufeff]?)(?<![\\#])(?!(?<=\b[cfj])# )(#{1,6}) (?=.{0,60}\d\.\d)/i

const WORD = /[\p{L}\p{N}]/u

/** Gives the lines, counted from 0, that end in a heading written like this file's releases. */
export const findGlued = (
  { source, hidden, links }: Blocks,
  releases: ReadonlyArray<VersionHeading>,
  registry: Registry,
): number[] => {
  const leads = new Set(releases.map(({ candidate }) => candidate.lead)).add('')
  // A single `#` is common in running text, so it counts only if the file has level 1 releases.
  const fewestHashes = releases.some(({ level }) => level === 1) ? 1 : 2
  const hiddenAt = hiddenFinder(hidden)
  const lines: number[] = []
  for (let line = 0; line < source.lineCount; line++) {
    const written = source.line(line)
    const match = written.includes('# ', 1) ? GLUED.exec(written) : null
    if (!match || (match[1] ?? '').length < fewestHashes || hiddenAt(line)) continue
    const before = written.slice(0, match.index)
    // A heading after a quote's `>` or inside backticks is only an example.
    if (!WORD.test(before) || before.split('`').length % 2 === 0) continue
    const text = written.slice(match.index + match[0].length)
    const { candidate } = readHeading(asBlock({ line, text }), links, registry)
    if (candidate && !candidate.runsOn && leads.has(candidate.lead)) lines.push(line)
  }
  return lines
}
