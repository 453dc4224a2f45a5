// Finds the entry that the caller names in a plain-text changelog. There an entry starts with a
// loose line: a line such as `Soon` that has no heading markup, so the parser saw no heading.
import type { Registry } from '../../../registry/registry.js'
import { hiddenFinder } from '../../blocks/blocks.js'
import { BULLET } from '../../blocks/bullets.js'
import { markupAt } from '../../blocks/forms/forms.js'
import { isBlank } from '../../blocks/source.js'
import { readHeading, type Heading } from '../../heading/heading.js'
import { withPromoted } from '../../outline/loose/promote.js'
import { asBlock } from '../../outline/loose/releases.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { newerThan } from './candidates.js'
import { ofHeading, outlineOf, type FoundEntry } from './open-entry.js'
import { looseTitleLine } from './title.js'

/**
 * The numbers of the lines that contain `text` and could start an entry. Such a line is newer than
 * the release `out`, follows a blank line, is not indented, and is neither a list item nor the
 * title.
 */
const looseLinesWith = (document: Document, text: string, out: Release | undefined): number[] => {
  const { blocks, headings } = document.outline
  const isNewer = newerThan(document, out)
  const hiddenAt = hiddenFinder(blocks.hidden)
  const marked = new Set(headings.map(({ line }) => line))
  const found: number[] = []
  for (let line = 0; line < blocks.end; line++) {
    if (!isNewer(line) || marked.has(line) || hiddenAt(line)) continue
    const written = blocks.source.line(line)
    const startsBlock = /^\S/.test(written) && isBlank(blocks.source.line(line - 1))
    if (startsBlock && !BULLET.test(written) && written.toLowerCase().includes(text))
      found.push(line)
  }
  const title = looseTitleLine(blocks.source)
  return found.filter((line) => line !== title)
}

const isLoose = ({ outline }: Document, { start }: Heading): boolean =>
  markupAt(outline.blocks.source, start) === undefined

/** The entry that starts at `line`, found by reading the document again with it as a heading. */
const ofLooseLine = (
  document: Document,
  line: number,
  registry: Registry,
): FoundEntry | undefined => {
  const { blocks, headings } = document.outline
  const block = asBlock({ line, text: blocks.source.line(line).trim() })
  const loose = readHeading(block, blocks.links, registry)
  const promoted = [loose, ...headings.filter((heading) => isLoose(document, heading))]
  const marked = headings.filter((heading) => !isLoose(document, heading))
  promoted.sort((a, b) => a.line - b.line)
  const again = withPromoted(promoted, marked, blocks.source, registry)?.headings ?? []
  const roles = new Map(headings.map((heading) => [heading.line, heading.role]))
  for (const heading of again) heading.role = roles.get(heading.line) ?? 'other'
  const heading = again.find((other) => other.line === line)
  return heading && ofHeading(document, heading, again)
}

/**
 * The entry that starts at the only loose line containing `text`. There is none unless `out`, the
 * newest published release, also starts with a loose line.
 */
export const findLooseEntry = (
  document: Document,
  text: string,
  out: Release | undefined,
  registry: Registry,
): FoundEntry | undefined => {
  if (!out || !isLoose(document, outlineOf(document, out).heading)) return undefined
  const [line, second] = looseLinesWith(document, text, out)
  return line !== undefined && second === undefined
    ? ofLooseLine(document, line, registry)
    : undefined
}
