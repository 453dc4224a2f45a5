// Takes stock of the old text: lists what must still be there after a cut. The list does not depend
// on the plan, so it allows for every entry that may be open, meaning that the cut could turn it
// into the release.
import { dayOf } from '../../../support/calendar.js'
import { unwrap } from '../../../support/result.js'
import type { Lines } from '../../blocks/blocks.js'
import { BULLET } from '../../blocks/bullets.js'
import { isBlank } from '../../blocks/source.js'
import { isMarkLine } from '../../heading/first-line.js'
import type { Heading } from '../../heading/heading.js'
import { withoutDateWords } from '../../heading/label.js'
import { LEADS_TO_CHANGES, wordsOf } from '../../heading/vocabulary.js'
import { isFiller } from '../../outline/body-end.js'
import type { Outline } from '../../outline/outline.js'
import type { Document } from '../../parse-changelog.js'
import type { Changelog, Release } from '../../records/changelog.js'
import { newestFirst } from '../../records/direction.js'
import { isPlaceholder } from '../../records/emptiness.js'
import { byPackage } from '../../records/names.js'
import { DEFINITION } from '../links/definitions.js'
import { hasText } from '../open/named.js'
import { outlineOf } from '../open/open-entry.js'
import { versionTextOf, withHoles } from '../open/own-label.js'
import { nameableRelease } from '../open/pending.js'
import { namesWholly } from '../open/published.js'
import { isName, usualNames } from '../open/template.js'
import { looseTitleLine, titleTest } from '../open/title.js'
import { textOfTarget, type Request } from '../request.js'
import { piecesToKeep, type Pieces } from './heading-pieces.js'
import { wordsToKeep } from './heading-words.js'

interface HeadingStock extends Pieces {
  /** The heading's line number, counted from 1. */
  readonly line: number
  /** The words that must stay. */
  readonly words: ReadonlyArray<string>
  /** The version that the heading has, as it is written. */
  readonly version: string | undefined
}

export interface Stock {
  readonly changelog: Changelog
  /**
   * The lines outside the published releases that must stay. Each trimmed line maps to its line
   * number, counted from 1.
   */
  readonly lines: ReadonlyMap<string, number>
  /** The releases that may be open, each with the words of its label that must stay. */
  readonly open: ReadonlyMap<Release, ReadonlyArray<string>>
  /** What must stay of each heading that may be open, keyed by the heading's trimmed line. */
  readonly headings: ReadonlyMap<string, HeadingStock>
  /** The URLs of the entries that may be open. A cut may update or remove these links. */
  readonly openUrls: ReadonlySet<string | undefined>
}

/**
 * The releases that may be open: every pending release, and a package's newest published release if
 * it has no date and the caller names it.
 */
const openReleases = (document: Document, { target, entry, registry }: Request): Release[] => {
  const all = newestFirst(document.changelog)
  const name = entry ?? textOfTarget(target)
  const isNamed = (release: Release): boolean =>
    namesWholly(name, release, outlineOf(document, release).heading, registry)
  const topmost = byPackage(all).flatMap((own) => nameableRelease(document, own) ?? [])
  return [...all.filter(({ pending }) => pending), ...topmost.filter(isNamed)]
}

const labelToKeep = ({ label, pending }: Release, { entry }: Request): string[] =>
  wordsOf(withoutDateWords(withHoles(unwrap(label) ?? '', { named: entry, seemsOut: !pending })))
    .split(' ')
    .filter((word) => word !== '' && !LEADS_TO_CHANGES.test(word))

/** The line ranges of comments and of placeholders such as `- None`, which a cut may remove. */
const waitingLines = (
  { blocks, headings }: Outline,
  isOutside: (line: number) => boolean,
): Lines[] => [
  ...blocks.hidden.filter(({ isCode }) => !isCode),
  ...headings
    .filter(({ line }) => isOutside(line))
    .flatMap(({ items }) => items)
    .filter(({ start, end }) =>
      isPlaceholder(blocks.source.slice(start, end).trim().replace(BULLET, '')),
    ),
]

/** The headings that a cut may replace or remove. */
const headingsThatMayGo = ({ changelog, outline }: Document, request: Request): Heading[] => {
  const { entry, notes, keepUnreleased } = request
  const isTitle = titleTest(outline)
  const usual = usualNames(changelog.releases)
  return outline.headings.filter((heading, index) => {
    const { role, level, end } = heading
    if (role === 'release' || role === 'unreleased') return true
    if (isTitle(heading)) return false
    if (entry !== undefined && hasText(heading, entry)) return true
    const next = outline.headings[index + 1]
    const isBare =
      (next?.level ?? 0) <= level &&
      isBlank(outline.blocks.source.slice(end, next?.start ?? outline.blocks.end))
    const isChange = isBare && !isName(heading, usual)
    return (!keepUnreleased || notes !== undefined) && !isChange
  })
}

const linesToKeep = (
  document: Document,
  request: Request,
  open: Set<Release>,
): Map<string, number> => {
  const { changelog, outline } = document
  const { source } = outline.blocks
  const isFree = new Uint8Array(source.lineCount)
  const free = ({ start, end }: Lines): void => void isFree.fill(1, start, end)
  // The lines of published releases are skipped, as `verify` compares those releases once parsed.
  for (const [index, { heading, end }] of outline.releases.entries())
    if (!open.has(changelog.releases[index] as Release)) free({ start: heading.start, end })
  waitingLines(outline, (line) => !isFree[line]).forEach(free)
  headingsThatMayGo(document, request).forEach(free)

  const title = looseTitleLine(source)
  const lines = new Map<string, number>()
  for (let line = 0; line < source.lineCount; line++) {
    if (isFree[line]) continue
    const text = source.line(line)
    const mayBeLooseEntry =
      request.entry !== undefined &&
      !BULLET.test(text) &&
      isBlank(source.line(line - 1)) &&
      text.toLowerCase().includes(request.entry) &&
      line !== title
    const saysNothing =
      isFiller(text) || DEFINITION.test(text) || isPlaceholder(text) || isMarkLine(text)
    if (!saysNothing && !mayBeLooseEntry) lines.set(text.trim(), line + 1)
  }
  return lines
}

export const stockOf = (document: Document, request: Request): Stock => {
  const { changelog, outline } = document
  const open = openReleases(document, request)
  const { entry } = request
  const entries = outline.headings.filter(
    (heading) =>
      heading.role === 'unreleased' ||
      (heading.role !== 'release' && entry !== undefined && hasText(heading, entry)),
  )
  const { source } = outline.blocks
  const stockOfHeading = (heading: Heading, seemsOut = false): [string, HeadingStock] => {
    const known = { named: entry, seemsOut, year: dayOf(request.date)[0] }
    const stock = {
      line: heading.line + 1,
      version: versionTextOf(heading),
      words: wordsToKeep(heading, known),
      ...piecesToKeep(heading, source, known),
    }
    return [source.line(heading.line).trim(), stock]
  }
  return {
    changelog,
    headings: new Map([
      ...entries.map((heading) => stockOfHeading(heading)),
      ...open.map((release) =>
        stockOfHeading(outlineOf(document, release).heading, !release.pending),
      ),
    ]),
    lines: linesToKeep(document, request, new Set(open)),
    open: new Map(open.map((release) => [release, labelToKeep(release, request)])),
    openUrls: new Set([...entries.map(({ url }) => url), ...open.map(({ url }) => unwrap(url))]),
  }
}
