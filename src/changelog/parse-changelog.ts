import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { notAString, type NotAString } from '../support/input.js'
import { freezeList } from '../support/list.js'
import { checkOptions } from '../support/misuse.js'
import { left, optional, right } from '../support/result.js'
import { sourceOf } from './blocks/source.js'
import { readOutline, type Outline } from './outline/outline.js'
import type { Changelog } from './records/changelog.js'
import { readEntry } from './records/entry.js'
import { withPendingOnTop } from './records/pending.js'
import { registryField } from './records/registry.js'
import { readReleases } from './records/releases.js'

/** The size limit of a changelog: in characters for a string, and in bytes for a file. */
export const MAX_CHANGELOG_SIZE = 16 * 2 ** 20

/** A separate limit on lines, because 16 MiB of very short lines could use up the heap. */
export const MAX_LINES = 5_000_000

/** These options control how a changelog is read. */
export interface ChangelogOptions {
  /**
   * The registry defines the tags, such as `beta`, that are recognized in the releases' versions.
   * The default is `defaultRegistry`.
   */
  readonly registry?: Registry | undefined
  /**
   * If this is true, the releases below a heading that would end the list of releases, such as
   * `## Licence`, are read too. The default is false, which leaves those releases out.
   */
  readonly allLists?: boolean | undefined
}

/** This error says why a value could not be read as a changelog. */
export type ChangelogError =
  NotAString | { readonly _tag: 'TooLarge' | 'NoReleases'; readonly message: string }

/** A parsed changelog with its outline, which says on which lines each release was found. */
export interface Document {
  readonly changelog: Changelog
  readonly outline: Outline
}

const tooLarge = (excess: string): Either<ChangelogError, never> =>
  left({ _tag: 'TooLarge', message: `The changelog ${excess}. Split it into smaller parts.` })

/**
 * Runs every stage of parsing: it splits the text into lines, finds the releases among them (the
 * outline), and builds the frozen records.
 */
export const readDocument = (
  text: unknown,
  { registry = defaultRegistry, allLists = false }: ChangelogOptions,
): Either<ChangelogError, Document> => {
  if (typeof text !== 'string') return notAString(text)
  if (text.length > MAX_CHANGELOG_SIZE) return tooLarge('is larger than 16 MiB')
  const source = sourceOf(text)
  if (source.lineCount > MAX_LINES) return tooLarge('has over five million lines')
  const outline = readOutline(source, registry, allLists)
  if (!outline) return tooLarge('has over a million headings')
  if (outline.releases.length === 0 && !outline.unreleased)
    return left({
      _tag: 'NoReleases',
      message:
        'The document has no release and no Unreleased section. Start each with a heading like "## 1.2.3".',
    })

  const { links } = outline.blocks
  const { releases, warnings } = readReleases(outline.releases, source)
  const unreleased = outline.unreleased && Object.freeze(readEntry(outline.unreleased, source))
  const changelog = Object.freeze({
    releases: freezeList(withPendingOnTop(releases, outline.releases, unreleased)),
    unreleased: optional(unreleased),
    warnings: freezeList(warnings.concat(outline.warnings).sort((a, b) => a.line - b.line)),
    links: freezeList(Array.from(links, ([label, url]) => Object.freeze({ label, url }))),
    ...registryField(registry),
  })
  return right({ changelog, outline })
}

/** Gives a function that works like `parseChangelog`, with the given options. */
export const parseChangelogWith = (
  options: ChangelogOptions,
): ((text: unknown) => Either<ChangelogError, Changelog>) => {
  checkOptions(options, { allLists: 'boolean' })
  if (options.registry !== undefined) checkRegistry(options.registry)
  return (text) => {
    const document = readDocument(text, options)
    return document._tag === 'Left' ? document : right(document.right.changelog)
  }
}

/** Reads the releases of a changelog, in Markdown or another common form. */
export const parseChangelog = (text: unknown): Either<ChangelogError, Changelog> =>
  parseChangelogWith({})(text)
