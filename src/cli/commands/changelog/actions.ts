import { breakingChanges } from '../../../changelog/records/breaking.js'
import { writeChange } from '../../../changelog/records/change.js'
import type { Change, Entry, Release } from '../../../changelog/records/changelog.js'
import {
  allChanges,
  findRelease,
  hasSeveralPackages,
  latestRelease,
  latestReleased,
  releasesBetween,
  withItsNotes,
} from '../../../changelog/records/queries.js'
import { hasNothingToRelease, strictRemarks } from '../../../changelog/records/strict.js'
import { withLinks } from '../../../changelog/records/with-links.js'
import { equals, gt } from '../../../compare/index.js'
import { unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { answering, reading } from './input.js'
import { failure, no, success, type Call, type Outcome } from '../../plumbing/command.js'
import { versionReader } from '../../plumbing/input.js'
import { warn } from '../../plumbing/output.js'

const NO_RELEASE = 'The changelog has no release yet.'

const remarksOf = ({ label, yanked }: Release): string =>
  [unwrap(label), yanked && '[YANKED]'].filter(Boolean).join(' ')

export const list = answering(({ releases }) =>
  releases.length > 0
    ? success(
        releases.map((release) =>
          [release.version.original, unwrap(release.date), remarksOf(release)].join('\t').trimEnd(),
        ),
      )
    : no(NO_RELEASE),
)

export const latest = answering((changelog, call) => {
  const release = unwrap((call.isSet('released') ? latestReleased : latestRelease)(changelog))
  return release ? success([release.version.original]) : no(NO_RELEASE)
})

export const notes = answering((changelog, call) => {
  const { releases } = changelog
  const print = (entry: Entry | undefined, ifNone: string): Outcome =>
    entry ? success([withLinks(entry.notes)(changelog)]) : no(ifNone)
  const [wanted] = call.operands
  if (wanted === undefined) {
    const release = unwrap(latestRelease(changelog))
    return print(release && withItsNotes(release, releases), NO_RELEASE)
  }
  if (wanted.toLowerCase() === 'unreleased') {
    const entries = [unwrap(changelog.unreleased), releases.find(({ pending }) => pending)]
    return print(
      entries.find((entry) => entry && !hasNothingToRelease(entry)) ?? entries.find(Boolean),
      'The changelog has no Unreleased section.',
    )
  }
  const version = versionReader(call)(wanted)
  if (version._tag === 'Left') return failure(version.left)
  if (hasSeveralPackages(releases.filter((release) => equals(release.version, version.right))))
    warn(`Several packages have a release ${quote(wanted)}. Pick one with --package.`)
  return print(
    unwrap(findRelease(version.right)(changelog)),
    `The changelog has no release ${quote(wanted)}.`,
  )
})

/** The changes that the flags ask for, or nothing where they ask for the whole notes. */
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

export const since = answering((changelog, call) => {
  const read = versionReader(call)
  const to = call.valueFor('to')
  const after = read(call.operands[0] ?? '')
  const upTo = to === undefined ? undefined : read(to)
  if (after._tag === 'Left') return failure(after.left)
  if (upTo?._tag === 'Left') return failure(upTo.left)
  if (upTo && gt(after.right, upTo.right))
    return failure({ message: 'The version after --to is the earlier one. Swap them.' })
  if (hasSeveralPackages(changelog.releases))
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
  // Only this action needs io-ts, which slows the start of the command.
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
