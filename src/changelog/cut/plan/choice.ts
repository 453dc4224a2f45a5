// Chooses the entry and the version of a cut, and finds the releases that it continues.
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
  /** What in the entry only waits for changes to come. */
  readonly template: Template
  /** The package's releases from the newest on, with the pending ones. */
  readonly own: ReadonlyArray<Release>
  /** Those of them that are out. */
  readonly earlier: ReadonlyArray<Release>
  /** The release that the new one follows, which is the highest below it. */
  readonly previous: Release | undefined
  /** The highest recent release, if it is above the version, which is then a backport. */
  readonly later: Release | undefined
  /** The link of the standing entry or else of Unreleased, unless that is another package's. */
  readonly unreleasedUrl: string | undefined
  /** Whether Unreleased has a link, and one that is not another package's. */
  readonly movesUnreleased: boolean
  /** Whether later releases are written below this one. */
  readonly oldestFirst: boolean
}

/** An entry is not out, even if the reader has taken it for a release that is. */
const outBeside = (open: OpenEntry, own: ReadonlyArray<Release>): Release[] =>
  own.filter((release) => !release.pending && release !== open.entry)

/** A backport with notes of its own, unless the link of Unreleased shows that it is for that series. */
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

/** The entry for a version where the caller names none: a release that waits for it, or Unreleased. */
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

/** The link of an entry that stands in for Unreleased. */
const standingUrl = (open: OpenEntry): string | undefined =>
  isStanding(open) && !isReadAsUnreleased(open) ? unwrap(open.entry.url) : undefined

/** An entry that has the version keeps its spelling of it. */
const spelledAsIn = (open: OpenEntry, version: Version): Version =>
  open.kind === 'pending release' && isVersion(open.entry, version) ? open.entry.version : version

export const choose = (document: LinkedDocument, request: Request): Either<Refusal, Choice> => {
  const { changelog, outline } = document
  const own = ownReleases(changelog, request)
  if (own._tag === 'Left') return own
  const unreleasedUrl = ownUnreleasedUrl(document, own.right, request.registry)

  // A named entry comes first, as `minor` must not count from it. Any other is found by its version.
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
