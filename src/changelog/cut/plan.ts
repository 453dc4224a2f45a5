// Decides which version is cut, from which entry, and after which release.
import type { Either } from 'fp-ts/lib/Either.js'
import { isGitTag } from '../../parse/git-tag/git-tag.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import type { Document } from '../parse-changelog.js'
import type { Release } from '../records/changelog.js'
import { hasNothingToRelease } from '../records/emptiness.js'
import { isOldestFirst, RECENT, releaseBefore } from '../records/lineage.js'
import { refuse, type Refusal } from './errors.js'
import { toDebian, toEntry, toPlace } from './objections.js'
import { findNamed } from './open/named.js'
import { ofRelease, type OpenEntry } from './open/open-entry.js'
import { findPending, findUndated, isDated, isVersion } from './open/pending.js'
import { findUnreleased } from './open/unreleased.js'
import { ownLabelOf, type OwnLabel } from './own-heading.js'
import { belongsToOther, ownReleases } from './own-releases.js'
import type { Request } from './request.js'
import { isPart, versionFor } from './target.js'
import { templateOf, type Template } from './template.js'

export interface Plan extends Omit<Request, 'target' | 'package' | 'registry'> {
  readonly version: Version
  /** The entry that becomes the release. With notes, there need not be one. */
  readonly open: OpenEntry | undefined
  readonly label: OwnLabel | undefined
  readonly template: Template | undefined
  /** The package's releases that are out, from the newest on. */
  readonly earlier: ReadonlyArray<Release>
  /** The release that the new one follows. */
  readonly previous: Release | undefined
  /** The link of Unreleased, unless it is another package's. */
  readonly unreleasedUrl: string | undefined
  /** Whether the changelog is left without its Unreleased section, and without the link for that. */
  readonly dropsUnreleased: boolean
  /** Whether later releases are written below the entry. */
  readonly growsDown: boolean
}

/**
 * The newest release that the caller cannot name as the entry. One with no date may not be out, if
 * the others have dates, or if the caller names it by words of its label.
 */
const newestSurelyOut = (
  document: Document,
  out: ReadonlyArray<Release>,
  text: string,
): Release | undefined => {
  const [newest, older] = out
  const isNamedByLabel =
    newest && unwrap(newest.label)?.toLowerCase().includes(text) && !isDated(document, newest)
  return isNamedByLabel || findUndated(document, out) ? older : newest
}

/** A pending release with that version, an undated one that is named by it, or else Unreleased. */
const entryFor = (
  document: Document,
  own: ReadonlyArray<Release>,
  undated: Release | undefined,
  wanted: Version,
): Either<Refusal, OpenEntry | undefined> => {
  const release =
    findPending(own, wanted) ?? (undated && isVersion(undated, wanted) ? undated : undefined)
  return release ? right(ofRelease(document, release)) : findUnreleased(document, own, wanted)
}

/** Whether Unreleased is the entry that is cut, or has no changes anyway. */
const isLeftEmpty = ({ changelog, outline }: Document, open: OpenEntry | undefined): boolean => {
  const entry = unwrap(changelog.unreleased)
  if (!entry || !outline.unreleased || entry === open?.entry) return true
  return (
    hasNothingToRelease(entry) &&
    !templateOf(outline.unreleased, outline.blocks, []).hasChangeAsHeading
  )
}

export const planCut = (
  document: Document,
  request: Request,
  link: string | undefined,
): Either<Refusal, Plan> => {
  const { changelog, outline } = document
  const { target, registry, entry: text, notes, keepUnreleased } = request
  const own = ownReleases(changelog, request.package, isGitTag(target) ? target : undefined)
  if (own._tag === 'Left') return own
  const out = own.right.filter(({ pending }) => !pending)
  const undated = findUndated(document, out)
  const unreleasedUrl =
    link && belongsToOther(link, own.right, changelog.releases) ? undefined : link

  // The version counts from the releases that are out, which a named entry is not.
  const named =
    text === undefined
      ? undefined
      : findNamed(document, text, newestSurelyOut(document, out, text), registry)
  if (named?._tag === 'Left') return named
  const without = (open: OpenEntry | undefined): Release[] =>
    out.filter((release) => release !== open?.entry)
  const wanted = versionFor(target, registry, without(named?.right), unreleasedUrl)
  if (wanted._tag === 'Left') return wanted
  const found = named ?? entryFor(document, own.right, undated, wanted.right)
  if (found._tag === 'Left') return found

  const open = found.right
  const earlier = without(open)
  const withVersion = own.right.filter((release) => isVersion(release, wanted.right))
  const others = withVersion.filter((release) => release !== open?.entry)
  const existing = others.find(({ pending }) => !pending)
  if (existing)
    return refuse(
      'VersionExists',
      `${quote(existing.version.original)} is already on line ${existing.line}. Choose another version.`,
    )
  const [twin] = others
  if (twin && open)
    return refuse(
      'CannotWrite',
      `The entries on lines ${open.entry.line} and ${twin.line} would both be ${quote(twin.version.original)}. Merge them into one.`,
    )

  // An entry that has the version keeps its spelling of it.
  const same = withVersion.find((release) => release === open?.entry)
  const version = same?.version ?? wanted.right
  const isOnTop = open && open.entry.line <= (changelog.releases[0]?.line ?? Infinity)
  const plan: Plan = {
    version,
    open,
    entry: text,
    notes,
    keepUnreleased,
    label: open && !open.isStanding ? ownLabelOf(open.outlined.heading, text) : undefined,
    template: open && templateOf(open.outlined, outline.blocks, earlier.slice(0, RECENT)),
    earlier,
    previous: releaseBefore(version, earlier),
    unreleasedUrl,
    dropsUnreleased: !keepUnreleased && isLeftEmpty(document, open),
    growsDown: !isOnTop && isOldestFirst(changelog),
  }
  const above = out[0] ? own.right.slice(0, own.right.indexOf(out[0])) : own.right
  // A part could mean the undated release or the next one, unless Unreleased shows which.
  const waiting =
    above.find((release) => release !== open?.entry) ??
    (!open && (isPart(target) || !notes) ? undated : undefined)
  return (
    toDebian(plan, document) ??
    toEntry(plan, document, waiting) ??
    toPlace(plan, document) ??
    right(plan)
  )
}
