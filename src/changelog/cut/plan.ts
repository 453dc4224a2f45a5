// Decides which version is cut, from which entry, and after which release.
import type { Either } from 'fp-ts/lib/Either.js'
import { bump } from '../../bump/index.js'
import { compareBuild } from '../../compare/index.js'
import { readVersion } from '../../parse/parse.js'
import type { Registry } from '../../registry/index.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { makeRelease, type Version } from '../../version/version.js'
import type { Changelog, Entry, Release, Warning } from '../records/changelog.js'
import { hasSeveralPackages, latestRelease, onlyReleased } from '../records/queries.js'
import { hasNothingToRelease } from '../records/strict.js'
import { refuse, type Refusal } from './errors.js'
import { mentionsIn, names, splitAtVersions } from './links/mentions.js'

export interface Plan {
  readonly version: Version
  /** Unreleased, or the pending release that has the version. */
  readonly entry: Entry
  readonly isPending: boolean
  /** The releases that are out, from the latest on. */
  readonly earlier: ReadonlyArray<Release>
}

/** A project that was renamed long ago is still one package. */
const RECENT = 10

const versionFor = (
  target: Version | string,
  latest: Release | undefined,
  registry: Registry,
): Either<{ readonly message: string }, Version> => {
  if (target === 'major' || target === 'minor' || target === 'patch')
    return bump(target, { keepStyle: true })(latest?.version ?? makeRelease(0, 0, 0, 0))
  return readVersion(typeof target === 'string' ? target : target.original, registry)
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

export const planCut = (
  changelog: Changelog,
  target: Version | string,
  registry: Registry,
): Either<Refusal, Plan> => {
  const released = onlyReleased(changelog)
  const latest = unwrap(latestRelease(released))
  const earlier =
    latest === released.releases[0] ? released.releases : [...released.releases].reverse()
  if (hasSeveralPackages(earlier.slice(0, RECENT)))
    return refuse('SeveralPackages', 'The changelog has several packages. Name one.')

  const wanted = versionFor(target, latest, registry)
  if (wanted._tag === 'Left') return refuse('InvalidVersion', wanted.left.message)
  const isWanted = ({ version }: Release): boolean => compareBuild(version, wanted.right) === 0
  const existing = earlier.find(isWanted)
  if (existing)
    return refuse(
      'VersionExists',
      `${quote(existing.version.original)} is already on line ${existing.line}. Choose another version.`,
    )

  const pending = changelog.releases.find(isWanted)
  const entry = pending ?? unwrap(changelog.unreleased)
  const other = changelog.releases.find((release) => release.pending && release !== pending)
  const advice = other && `To release ${quote(other.version.original)}, name that version.`
  if (!entry)
    return refuse(
      'NoUnreleased',
      `The changelog has no Unreleased section. ${advice ?? 'Add one.'}`,
    )
  if (hasNothingToRelease(entry))
    return refuse(
      'EmptyRelease',
      `The entry on line ${entry.line} is empty. ${advice ?? 'Say what changed.'}`,
    )
  const doubt = doubtAbout(changelog, entry, latest, wanted.right)
  if (doubt)
    return refuse(
      'CannotWrite',
      `Because of line ${doubt.line}, it is not clear which releases are out. ${doubt.message}`,
    )
  return right({ version: pending?.version ?? wanted.right, entry, isPending: !!pending, earlier })
}
