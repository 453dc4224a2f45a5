// Chooses the version of a cut and its open entry, which is the entry that becomes the release. It
// also finds the earlier releases of the same package.
import type { Either } from 'fp-ts/lib/Either.js'
import { right, unwrap } from '../../../support/result.js'
import type { Version } from '../../../version/version.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { isOldestFirst } from '../../records/direction.js'
import { laterThan, RECENT, releaseBefore } from '../../records/lineage.js'
import type { Refusal } from '../errors.js'
import type { LinkedDocument } from '../links/definitions.js'
import { names } from '../links/mentions.js'
import { startOf } from '../links/open-url.js'
import { findNamed } from '../open/named.js'
import {
  isReadAsUnreleased,
  isStanding,
  NO_ENTRY,
  ofRelease,
  type OpenEntry,
} from '../open/open-entry.js'
import { findPending, isVersion } from '../open/pending.js'
import { NO_TEMPLATE, templateOf, type Template } from '../open/template.js'
import { findUnreleased } from '../open/unreleased.js'
import type { Request } from '../request.js'
import { ownReleases, ownUnreleasedUrl } from './own-releases.js'
import { versionFor } from './target.js'

export interface Choice {
  readonly open: OpenEntry
  readonly version: Version
  /** The entry's empty subheadings, placeholders and comments, which wait for future changes. */
  readonly template: Template
  /** The releases of the package that is cut, newest first, including pending ones. */
  readonly own: ReadonlyArray<Release>
  /** The published releases of the package, newest first. */
  readonly earlier: ReadonlyArray<Release>
  /** The highest published release below the new version. */
  readonly previous: Release | undefined
  /** The highest recent release, if it is above the new version. The cut is then a backport. */
  readonly later: Release | undefined
  /**
   * The URL that Unreleased links to, unless it belongs to another package. If the open entry is a
   * substitute for Unreleased, such as `Soon`, and has a link, that link is used instead.
   */
  readonly unreleasedUrl: string | undefined
  /** Whether the cut updates the link of Unreleased: it exists, and is not another package's. */
  readonly movesUnreleased: boolean
  /** Whether the changelog lists its oldest release first. */
  readonly oldestFirst: boolean
}

/**
 * The published releases among `own`. The open entry is left out even if the parser took it for a
 * published release.
 */
const outBeside = (open: OpenEntry, own: ReadonlyArray<Release>): Release[] =>
  own.filter((release) => !release.pending && release !== open.entry)

/**
 * Whether the cut should leave Unreleased alone, because it is a backport whose notes the caller
 * supplies. The exception is an Unreleased link that starts at the release which the backport
 * follows, as Unreleased then collects the changes of the backport's series.
 */
const passesUnreleased = (
  { notes, registry }: Request,
  version: Version,
  released: ReadonlyArray<Release>,
  unreleasedUrl: string | undefined,
): boolean => {
  if (!notes || !laterThan(version, released)) return false
  const previous = releaseBefore(version, released)
  const start = startOf(unreleasedUrl ?? '', released, registry)
  return !(previous && start && names(start, previous.version))
}

/**
 * Finds the open entry if the caller names none: a pending release for `version`, or else the
 * Unreleased section.
 */
const entryFor = (
  document: Document,
  request: Request,
  own: ReadonlyArray<Release>,
  version: Version,
  unreleasedUrl: string | undefined,
): Either<Refusal, OpenEntry> => {
  const release = findPending(document, own, version)
  if (release) return right(ofRelease(document, release))
  return passesUnreleased(request, version, outBeside(NO_ENTRY, own), unreleasedUrl)
    ? right(NO_ENTRY)
    : findUnreleased(document, own, version, request)
}

/** The URL of an open entry that serves as Unreleased without being parsed as such, like `Soon`. */
const standingUrl = (open: OpenEntry): string | undefined =>
  isStanding(open) && !isReadAsUnreleased(open) ? unwrap(open.entry.url) : undefined

/** The version as the open entry spells it, if the entry has that version already. */
const spelledAsIn = (open: OpenEntry, version: Version): Version =>
  open.kind === 'pending release' && isVersion(open.entry, version) ? open.entry.version : version

export const choose = (document: LinkedDocument, request: Request): Either<Refusal, Choice> => {
  const { changelog, outline } = document
  const own = ownReleases(changelog, request)
  if (own._tag === 'Left') return own
  const unreleasedUrl = ownUnreleasedUrl(document, own.right, request.registry)

  // A named entry is found before the version, because `minor` must not count from that entry. Any
  // other entry is found afterwards, by the version.
  const named = findNamed(document, own.right, request)
  if (named._tag === 'Left') return named
  const wanted = versionFor(
    request,
    outBeside(named.right, own.right),
    standingUrl(named.right) ?? unreleasedUrl,
  )
  if (wanted._tag === 'Left') return wanted
  const found =
    named.right.kind === 'none'
      ? entryFor(document, request, own.right, wanted.right, unreleasedUrl)
      : named
  if (found._tag === 'Left') return found

  const open = found.right
  const version = spelledAsIn(open, wanted.right)
  const earlier = outBeside(open, own.right)
  return right({
    open,
    version,
    template: open.outlined
      ? templateOf(open.outlined, outline.blocks, earlier.slice(0, RECENT))
      : NO_TEMPLATE,
    own: own.right,
    earlier,
    previous: releaseBefore(version, earlier),
    later: laterThan(version, earlier),
    unreleasedUrl: standingUrl(open) ?? unreleasedUrl,
    movesUnreleased: unreleasedUrl !== undefined,
    oldestFirst: isOldestFirst(changelog),
  })
}
