import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry, type Registry } from '../registry/index.js'
import { checkRegistry } from '../registry/registry.js'
import { notAString, type NotAString } from '../support/input.js'
import { freezeList } from '../support/list.js'
import { left, optional, right } from '../support/result.js'
import { countLineBreaks } from '../support/text.js'
import { readBlocks, type Blocks } from './blocks.js'
import { warning, type Changelog } from './changelog.js'
import { readEntry } from './entry.js'
import { readHeading } from './heading.js'
import { MAX_HEADINGS } from './marks.js'
import { readOutline } from './outline.js'
import { readReleases } from './releases.js'

/** In characters for a string, and in bytes for a file. */
export const MAX_CHANGELOG_SIZE = 16 * 2 ** 20

/** Keeps very short lines, of which that size holds millions more, from using up the heap. */
const MAX_LINES = 5_000_000

export interface ChangelogOptions {
  readonly registry?: Registry | undefined
  /** Also reads the releases after a heading that ends the list. */
  readonly allLists?: boolean | undefined
}

/** Why a text is no changelog. */
export type ChangelogError =
  NotAString | { readonly _tag: 'TooLarge' | 'NoReleases'; readonly message: string }

const readDocument = (
  blocks: Blocks,
  { registry = defaultRegistry, allLists = false }: ChangelogOptions,
): Changelog | undefined => {
  const readings = blocks.headings.map((heading) => readHeading(heading, blocks, registry))
  const outline = readOutline(readings, blocks.end, allLists)
  if (outline.releases.length === 0 && !outline.unreleased) return undefined

  const { releases, warnings } = readReleases(outline.releases, blocks)
  if (blocks.unclosed !== undefined) {
    warnings.push(
      warning(
        'UnclosedBlock',
        blocks.unclosed + 1,
        'This code block or comment hides the rest of the document. Close it.',
      ),
    )
  }
  return Object.freeze({
    releases: freezeList(releases),
    unreleased: optional(
      outline.unreleased && Object.freeze(readEntry(outline.unreleased, blocks)),
    ),
    warnings: freezeList(warnings.concat(outline.warnings).sort((a, b) => a.line - b.line)),
    links: freezeList(Array.from(blocks.links, ([label, url]) => Object.freeze({ label, url }))),
  })
}

const tooLarge = (excess: string): Either<ChangelogError, never> =>
  left({ _tag: 'TooLarge', message: `The changelog ${excess}. Split it into smaller parts.` })

/** Like `parseChangelog`, with options. */
export const parseChangelogWith = (options: ChangelogOptions): typeof parseChangelog => {
  if (options.registry !== undefined) checkRegistry(options.registry)
  return (markdown) => {
    if (typeof markdown !== 'string') return notAString(markdown)
    if (markdown.length > MAX_CHANGELOG_SIZE) return tooLarge('is larger than 16 MiB')
    if (markdown.length > MAX_LINES && countLineBreaks(markdown) > MAX_LINES)
      return tooLarge('has over five million lines')
    // Plain lines with a version and a date count only where no heading is a release.
    for (const datedLines of [false, true]) {
      const blocks = readBlocks(markdown, datedLines)
      if (blocks.headings.length > MAX_HEADINGS) return tooLarge('has over a million headings')
      const changelog = readDocument(blocks, options)
      if (changelog) return right(changelog)
    }
    return left({
      _tag: 'NoReleases',
      message:
        'The document has no release and no Unreleased section. Start each with a heading like "## 1.2.3".',
    })
  }
}

/** Reads the releases of a Markdown changelog, in whatever common style it is written. */
export const parseChangelog = (markdown: unknown): Either<ChangelogError, Changelog> =>
  parseChangelogWith({})(markdown)
