// Decides which version is cut, from which entry, and after which release.
import type { Either } from 'fp-ts/lib/Either.js'
import { bump } from '../../bump/index.js'
import { isGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { readVersion } from '../../parse/parse.js'
import { spansOf } from '../../parse/spans.js'
import type { Registry } from '../../registry/index.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { makeRelease, type Version } from '../../version/version.js'
import type { Changelog, Entry, Release, Warning } from '../records/changelog.js'
import { hasNothingToRelease } from '../records/emptiness.js'
import {
  compareReleases,
  finishes,
  isHotfix,
  isOldestFirst,
  releaseBefore,
} from '../records/lineage.js'
import { refuse, type Refusal } from './errors.js'
import { belongsToOther, ownReleases, releaseToCountFrom } from './own-releases.js'
import { mentionsIn, names, splitAtVersions } from './links/mentions.js'

/** What the caller asks for. */
export interface Request {
  readonly target: GitTag | Version | string
  readonly package: string | undefined
  readonly registry: Registry
}

export interface Plan {
  readonly version: Version
  /** Unreleased, or the pending release that has the version. */
  readonly entry: Entry
  readonly isPending: boolean
  /** The package's releases that are out, from the newest on. */
  readonly earlier: ReadonlyArray<Release>
  /** The release that the new one follows. */
  readonly previous: Release | undefined
  /** The link of Unreleased, unless it is another package's. */
  readonly unreleasedUrl: string | undefined
  /** Whether later releases are written below the entry. */
  readonly growsDown: boolean
}

const asRefusal = (
  result: Either<{ readonly message: string }, Version>,
): Either<Refusal, Version> =>
  result._tag === 'Left' ? refuse('InvalidVersion', result.left.message) : result

const versionFor = (
  { target, registry }: Request,
  earlier: ReadonlyArray<Release>,
  unreleasedUrl: string | undefined,
): Either<Refusal, Version> => {
  if (target !== 'major' && target !== 'minor' && target !== 'patch') {
    const named = isGitTag(target) ? target.version : target
    return asRefusal(readVersion(typeof named === 'string' ? named : named.original, registry))
  }
  const base = releaseToCountFrom(earlier, unreleasedUrl)
  if (base._tag === 'Left') return base
  const version = base.right?.version ?? makeRelease(0, 0, 0, 0)
  const start =
    base.right && isHotfix(base.right, earlier)
      ? readVersion(version.original.slice(0, spansOf(version).metadata.start), registry)
      : right(version)
  return asRefusal(start._tag === 'Left' ? start : bump(target, { keepStyle: true })(start.right))
}

/**
 * A release that was not read may be the true previous one, or have the version already. It counts
 * if it stands between the entry and the latest release, or names the version.
 */
const doubtAbout = (
  { warnings }: Changelog,
  entry: Entry,
  latest: Release | undefined,
  version: Version,
): Warning | undefined => {
  const [top = 0, bottom = 0] = [entry.line, latest?.line ?? Infinity].sort((a, b) => a - b)
  const namesVersion = ({ message }: Warning): boolean =>
    mentionsIn(splitAtVersions(message, [version])).some((mention) => names(mention, version))
  return warnings.find(
    (warning) =>
      (warning._tag === 'UnreadRelease' || warning._tag === 'UnclosedBlock') &&
      ((warning.line > top && warning.line < bottom) || namesVersion(warning)),
  )
}

/** Unreleased, or the pending release. A release may be empty only if it finishes a prerelease. */
const entryFor = (
  { unreleased }: Changelog,
  own: ReadonlyArray<Release>,
  pending: Release | undefined,
  mayBeEmpty: boolean,
): Either<Refusal, Entry> => {
  const entry = pending ?? unwrap(unreleased)
  const other = own.find((release) => release.pending && release !== pending)
  const advice = other && `To release ${quote(other.version.original)}, name that version.`
  if (!entry)
    return refuse(
      'NoUnreleased',
      `The changelog has no Unreleased section. ${advice ?? 'Add one.'}`,
    )
  return !mayBeEmpty && hasNothingToRelease(entry)
    ? refuse(
        'EmptyRelease',
        `The entry on line ${entry.line} is empty. ${advice ?? 'Say what changed.'}`,
      )
    : right(entry)
}

/** Why a plan might write the release after the wrong one. */
const objectionTo = (plan: Plan, changelog: Changelog): string | undefined => {
  const { entry, earlier, previous, version, isPending, growsDown } = plan
  const doubt = doubtAbout(changelog, entry, earlier[0], version)
  if (doubt)
    return `Because of line ${doubt.line}, it is not clear which releases are out. ${doubt.message}`
  return !isPending && previous && previous.line < entry.line !== growsDown
    ? `Unreleased on line ${entry.line} is on the older side of ${quote(previous.version.original)}, so its changes may be out already. Move it.`
    : undefined
}

export const planCut = (
  changelog: Changelog,
  request: Request,
  link: string | undefined,
): Either<Refusal, Plan> => {
  const { target } = request
  const own = ownReleases(changelog, request.package, isGitTag(target) ? target : undefined)
  if (own._tag === 'Left') return own
  const earlier = own.right.filter(({ pending }) => !pending)
  const unreleasedUrl =
    link && belongsToOther(link, own.right, changelog.releases) ? undefined : link

  const wanted = versionFor(request, earlier, unreleasedUrl)
  if (wanted._tag === 'Left') return wanted
  const isWanted = ({ version }: Release): boolean => compareReleases(version, wanted.right) === 0
  const existing = earlier.find(isWanted)
  if (existing)
    return refuse(
      'VersionExists',
      `${quote(existing.version.original)} is already on line ${existing.line}. Choose another version.`,
    )

  const pending = own.right.find(isWanted)
  const version = pending?.version ?? wanted.right
  const previous = releaseBefore(version, earlier)
  const mayBeEmpty = previous !== undefined && finishes(version, previous.version)
  const entry = entryFor(changelog, own.right, pending, mayBeEmpty)
  if (entry._tag === 'Left') return entry

  const isOnTop = entry.right.line <= (changelog.releases[0]?.line ?? Infinity)
  const plan = {
    version,
    entry: entry.right,
    isPending: pending !== undefined,
    earlier,
    previous,
    unreleasedUrl,
    growsDown: !isOnTop && isOldestFirst(changelog),
  }
  const objection = objectionTo(plan, changelog)
  return objection ? refuse('CannotWrite', objection) : right(plan)
}
