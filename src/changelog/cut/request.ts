// Validates the date and options of `cutRelease`, and gathers them into a `Request`. The notes and
// the name of the entry may be untrusted input.
import type { Either } from 'fp-ts/lib/Either.js'
import { isGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { withParsedTags } from '../../registry/extend.js'
import type { Registry } from '../../registry/index.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry } from '../../registry/registry.js'
import { isIsoDate } from '../../support/calendar.js'
import { notAString } from '../../support/input.js'
import { checkOptions } from '../../support/misuse.js'
import { left, right } from '../../support/result.js'
import { CONTROL, countLineBreaks, quote } from '../../support/text.js'
import { checkVersion, type Version } from '../../version/version.js'
import { trimBlankLines, sourceOf, withLineFeeds } from '../blocks/source.js'
import { MAX_CHANGELOG_SIZE, MAX_LINES, type ChangelogOptions } from '../parse-changelog.js'
import { refuse, type CutError } from './errors.js'

/** These are the options of `cutRelease`. */
export interface CutOptions extends ChangelogOptions {
  /**
   * This option names the package to release, in a changelog of several packages. By default, the
   * package is taken from the git tag if the target is one, and otherwise from the recent releases.
   */
  readonly package?: string | undefined
  /**
   * If this is `true`, the date is written even if the earlier releases have none. The default is
   * `false`.
   */
  readonly alwaysDate?: boolean | undefined
  /**
   * This option picks the entry to release by a part of its heading, in any letter case. The text
   * must identify one entry that is newer than the published releases, or be the whole version or
   * label of the newest release if that has no date. By default, a pending release with the new
   * version is released, or else the Unreleased section.
   */
  readonly entry?: string | undefined
  /**
   * This option supplies the notes of the release, for a changelog in which its changes are not
   * written yet. By default, the notes are those of the entry that is released.
   */
  readonly notes?: string | undefined
  /**
   * If this is `false`, an Unreleased section that would be left empty is removed with its link.
   * The default is `true`.
   */
  readonly keepUnreleased?: boolean | undefined
}

export type Target = GitTag | Version | string

export const textOfTarget = (target: Target): string => {
  const version = isGitTag(target) ? target.version : target
  return typeof version === 'string' ? version : version.original
}

/** The arguments of `cutRelease`, validated and with the defaults filled in. */
export interface Request {
  readonly target: Target
  readonly date: string
  readonly alwaysDate: boolean
  readonly package: string | undefined
  readonly registry: Registry
  readonly allLists: boolean | undefined
  /** A part of the heading of the entry to release, in lower case. */
  readonly entry: string | undefined
  /** The lines of the notes, if the caller supplies them. */
  readonly notes: ReadonlyArray<string> | undefined
  readonly keepUnreleased: boolean
}

/**
 * Validates the notes and splits them into lines. The notes may come from another file, so their
 * line endings and byte-order mark are dropped.
 */
const readNotes = (notes: unknown): Either<CutError, ReadonlyArray<string>> => {
  if (typeof notes !== 'string') return notAString(notes)
  const source = notes.length > MAX_CHANGELOG_SIZE ? undefined : sourceOf(notes)
  if (!source || source.lineCount > MAX_LINES)
    return left({
      _tag: 'TooLarge',
      message: 'The notes are larger than a whole changelog may be. Shorten them.',
    })
  const written = withLineFeeds(notes)
  const control = written.replaceAll('\n', ' ').search(CONTROL)
  if (control >= 0)
    return refuse(
      'CannotWrite',
      `The notes have a control character, such as a colour code, on line ${countLineBreaks(written.slice(0, control)) + 1}. Remove it.`,
    )
  const text = trimBlankLines(source.text)
  return text === ''
    ? refuse('EmptyRelease', 'The notes are empty. Say what changed.')
    : right(text.split('\n'))
}

const readEntryName = (given: unknown): Either<CutError, string> => {
  if (typeof given !== 'string') return notAString(given)
  const name = given.trim().toLowerCase()
  return name === ''
    ? refuse('NoUnreleased', 'The name of the entry is empty. Give a part of its heading.', 'entry')
    : right(name)
}

/**
 * The caller's registry, extended with the suffix tags of the target version. A version that was
 * parsed with a custom tag needs that tag again when the new changelog is parsed.
 */
const registryFor = (target: Target, { registry = defaultRegistry }: CutOptions): Registry => {
  const version = isGitTag(target) ? target.version : target
  const tags = typeof version === 'string' ? [] : checkVersion(version).tags
  return withParsedTags(checkRegistry(registry), tags)
}

export const requestFor = (
  target: Target,
  date: string,
  options: CutOptions,
): Either<CutError, Request> => {
  checkOptions(options, {
    package: 'string',
    alwaysDate: 'boolean',
    keepUnreleased: 'boolean',
    allLists: 'boolean',
  })
  const registry = registryFor(target, options)
  if (!isIsoDate(date))
    return refuse('InvalidDate', `${quote(String(date))} is not a date. Write one like 2024-01-31.`)
  const notes = options.notes === undefined ? right(undefined) : readNotes(options.notes)
  if (notes._tag === 'Left') return notes
  const entry = options.entry === undefined ? right(undefined) : readEntryName(options.entry)
  if (entry._tag === 'Left') return entry
  return right({
    target,
    date,
    alwaysDate: options.alwaysDate ?? false,
    package: options.package,
    registry,
    allLists: options.allLists,
    entry: entry.right,
    notes: notes.right,
    keepUnreleased: options.keepUnreleased ?? true,
  })
}
