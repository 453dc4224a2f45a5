// The `changelog` subcommands that only read the file. Each export runs the subcommand of its name.
import { breakingChanges } from '../../../changelog/records/breaking.js'
import { writeChange } from '../../../changelog/records/change.js'
import type { Change, Changelog, Release } from '../../../changelog/records/changelog.js'
import { hasNothingToRelease } from '../../../changelog/records/emptiness.js'
import { compareInHistory, prereleasesOf } from '../../../changelog/records/lineage.js'
import { packageKey } from '../../../changelog/records/names.js'
import { hasSeveralPackages } from '../../../changelog/records/packages.js'
import { releasesBetween } from '../../../changelog/records/between.js'
import {
  allChanges,
  latestRelease,
  latestReleased,
  pickRelease,
  withItsNotes,
} from '../../../changelog/records/queries.js'
import { strictRemarks } from '../../../changelog/records/strict.js'
import { withLinks } from '../../../changelog/records/with-links.js'
import { gt } from '../../../compare/index.js'
import { unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { failure, no, success, type Call, type Outcome } from '../../plumbing/command.js'
import { versionReader } from '../../plumbing/input.js'
import { warn } from '../../plumbing/output.js'
import { answering, reading, readOperand, refusal } from './input.js'

const NO_RELEASE = 'The changelog has no release yet.'

const remarksOf = ({ label, yanked }: Release): string =>
  [unwrap(label), yanked && '[YANKED]'].filter(Boolean).join(' ')

export const list = answering((changelog) => {
  const showsNames = hasSeveralPackages(changelog)
  const lines = changelog.releases.map((release) => {
    const name = showsNames && release.name ? unwrap(release.name) : ''
    return [release.version.original, unwrap(release.date), remarksOf(release), name]
      .join('\t')
      .trimEnd()
  })
  return lines.length > 0 ? success(lines) : no(NO_RELEASE)
})

const newest = (changelog: Changelog, call: Call): Release | undefined => {
  const release = unwrap((call.isSet('released') ? latestReleased : latestRelease)(changelog))
  if (release && hasSeveralPackages(changelog))
    warn(
      `The changelog has several packages, and this is the release on line ${release.line}. Pick a package with --package.`,
    )
  return release
}

export const latest = answering((changelog, call) => {
  const release = newest(changelog, call)
  return release ? success([release.version.original]) : no(NO_RELEASE)
})

/** The changes that `--breaking` or `--mandatory` selects, or `undefined` without those flags. */
const changesFor = (release: Release, call: Call): ReadonlyArray<Change> | undefined => {
  if (call.isSet('breaking')) return breakingChanges(release)
  return call.isSet('mandatory')
    ? allChanges(release).filter((change) => change.criticality === 'mandatory')
    : undefined
}

const describe = (release: Release, call: Call): string[] => {
  const heading = `## ${[release.version.original, unwrap(release.date), remarksOf(release)].filter(Boolean).join(' - ')}`
  const changes = changesFor(release, call)
  if (!changes) return [heading, release.notes].filter(Boolean)
  return changes.length > 0 ? [heading, changes.map(writeChange).join('\n')] : []
}

const unreleasedNotes = (changelog: Changelog): Outcome => {
  const entries = [unwrap(changelog.unreleased), changelog.releases.find(({ pending }) => pending)]
  const entry = entries.find((one) => one && !hasNothingToRelease(one)) ?? entries.find(Boolean)
  return entry
    ? success([withLinks(entry.notes)(changelog)])
    : no('The changelog has no Unreleased section.')
}

const releaseNotes = (release: Release, changelog: Changelog, call: Call): Outcome => {
  const repeat = changelog.releases.find(
    (other) =>
      other !== release &&
      other.notes !== '' &&
      packageKey(other) === packageKey(release) &&
      compareInHistory(other.version, release.version) === 0,
  )
  if (repeat)
    warn(
      `${quote(release.version.original)} has more notes on line ${repeat.line}, which are not printed. Merge the two.`,
    )
  const prereleases = prereleasesOf(release)(changelog)
  const isWhole = call.isSet('with-prereleases')
  if (!isWhole && release.notes === '' && prereleases.length > 0)
    warn('The release has no notes of its own. See --with-prereleases.')
  const parts = [release.notes, ...(isWhole ? prereleases : []).flatMap((it) => describe(it, call))]
  return success([withLinks(parts.filter(Boolean).join('\n\n'))(changelog)])
}

export const notes = answering((changelog, call) => {
  const [text] = call.operands
  if (text === undefined) {
    const release = newest(changelog, call)
    return release
      ? releaseNotes(withItsNotes(release, changelog.releases), changelog, call)
      : no(NO_RELEASE)
  }
  if (text.toLowerCase() === 'unreleased') return unreleasedNotes(changelog)
  const wanted = readOperand(call, text)
  if (wanted._tag === 'Left') return failure(wanted.left)
  const release = pickRelease(wanted.right)(changelog)
  return release._tag === 'Left'
    ? refusal(release.left)
    : releaseNotes(release.right, changelog, call)
})

export const since = answering((changelog, call) => {
  const read = versionReader(call)
  const to = call.valueFor('to')
  const after = read(call.operands[0] ?? '')
  const upTo = to === undefined ? undefined : read(to)
  if (after._tag === 'Left') return failure(after.left)
  if (upTo?._tag === 'Left') return failure(upTo.left)
  if (upTo && gt(after.right, upTo.right))
    return failure({ message: 'The version after --to is the earlier one. Swap them.' })
  if (hasSeveralPackages(changelog))
    warn(
      'The changelog has several packages, whose versions do not compare. Pick one with --package.',
    )
  const parts = releasesBetween(
    after.right,
    upTo?.right,
  )(changelog).flatMap((release) => describe(release, call))
  return success(parts.length > 0 ? [withLinks(parts.join('\n\n'))(changelog)] : [])
})

export const json = answering(async (changelog, _, file) => {
  // Imported on demand, because it loads io-ts, which would slow the start of the other actions.
  const { changelogJsonText } = await import('../../../node/changelog.js')
  const text = changelogJsonText(changelog, `${file} as JSON`)
  return text._tag === 'Left' ? failure(text.left) : success([text.right])
})

export const check = reading((changelog, call, file) => {
  const remarks = [...changelog.warnings, ...(call.isSet('strict') ? strictRemarks(changelog) : [])]
  return {
    status: remarks.length > 0 ? 1 : 0,
    lines: remarks
      .sort((a, b) => a.line - b.line)
      .map(({ line, message }) => `${file}:${line}: ${message}`),
  }
})
