// Finds the entry that the caller names, on the newer side of the releases that are out.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Registry } from '../../../registry/index.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { hiddenFinder } from '../../blocks/blocks.js'
import { BULLET } from '../../blocks/bullets.js'
import { markupAt } from '../../blocks/forms/forms.js'
import { isBlank } from '../../blocks/source.js'
import { readHeading, type Heading } from '../../heading/heading.js'
import { DOCUMENT_TITLE, wordsOf } from '../../heading/vocabulary.js'
import { withPromoted } from '../../outline/loose/promote.js'
import { asBlock } from '../../outline/loose/releases.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { isOldestFirst } from '../../records/lineage.js'
import { cite, refuse, type Refusal } from '../errors.js'
import { ofHeading, ofRelease, outlineOf, type OpenEntry } from './open-entry.js'

/** Tests whether a line, from 0, is on the newer side of a release. Without one, every line is. */
const newerThan = (
  { changelog }: Document,
  out: Release | undefined,
): ((line: number) => boolean) => {
  if (!out) return () => true
  return isOldestFirst(changelog) ? (line) => line >= out.line : (line) => line < out.line - 1
}

/** The headings there that are no subheadings of an entry. */
const headingsBefore = (document: Document, out: Release | undefined): Heading[] => {
  const isNewer = newerThan(document, out)
  let entryLevel = Infinity
  return document.outline.headings.filter(({ role, level, line }) => {
    const isEntry = role === 'release' || role === 'unreleased'
    if (isEntry) entryLevel = level
    return isNewer(line) && (isEntry || level <= entryLevel)
  })
}

/** The heading that a caller may have meant: the nearest one on the level of the releases. */
export const likelyEntry = (document: Document, out: Release | undefined): Heading | undefined => {
  const likely = headingsBefore(document, out).filter(
    ({ level, title, role }) =>
      level === out?.level &&
      role !== 'empty' &&
      !DOCUMENT_TITLE.test(wordsOf(title.slice(0, 200))),
  )
  return isOldestFirst(document.changelog) ? likely[0] : likely.at(-1)
}

/** In plain text, the entry starts with a line that the reader has not taken for a heading. */
const looseLinesWith = (document: Document, text: string, out: Release | undefined): number[] => {
  const { blocks, headings } = document.outline
  const isNewer = newerThan(document, out)
  const hiddenAt = hiddenFinder(blocks.hidden)
  const marked = new Set(headings.map(({ line }) => line))
  const found: number[] = []
  for (let line = 0; line < blocks.end && found.length < 2; line++) {
    if (!isNewer(line) || marked.has(line) || hiddenAt(line)) continue
    const written = blocks.source.line(line)
    const startsBlock = /^\S/.test(written) && isBlank(blocks.source.line(line - 1))
    if (startsBlock && !BULLET.test(written) && written.toLowerCase().includes(text))
      found.push(line)
  }
  return found
}

const isLoose = ({ outline }: Document, { start }: Heading): boolean =>
  markupAt(outline.blocks.source, start) === undefined

const ofLooseLine = (
  document: Document,
  line: number,
  registry: Registry,
): OpenEntry | undefined => {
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

/** `text` is in lower case, and `out` is the newest release that is surely out. */
export const findNamed = (
  document: Document,
  text: string,
  out: Release | undefined,
  registry: Registry,
): Either<Refusal, OpenEntry> => {
  const matches = headingsBefore(document, out).filter((heading) =>
    [heading.title, heading.text].some((written) => written.toLowerCase().includes(text)),
  )
  const exact = matches.filter(({ title }) => title.toLowerCase() === text)
  const [heading, second] = exact.length > 0 ? exact : matches
  if (heading && second)
    return refuse(
      'CannotWrite',
      `Both ${cite(heading)} and ${cite(second)} contain ${quote(text)}. Give more of the entry's heading.`,
      'entry',
    )

  const release = document.changelog.releases.find(({ line }) => line - 1 === heading?.line)
  const model = out && outlineOf(document, out)?.heading
  const [line, secondLine] =
    !heading && model && isLoose(document, model) ? looseLinesWith(document, text, out) : []
  const open = heading
    ? ((release && ofRelease(document, release)) ?? ofHeading(document, heading))
    : line !== undefined && secondLine === undefined && ofLooseLine(document, line, registry)
  if (open) return right(open)

  const likely = likelyEntry(document, out)
  const advice = likely
    ? `You may mean ${cite(likely)}.`
    : 'Check the text, or supply the notes instead.'
  return refuse(
    'NoUnreleased',
    `No single heading above the releases that are out contains ${quote(text)}. ${advice}`,
    likely ? 'entry' : 'notes',
  )
}
