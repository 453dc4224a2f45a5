import { writeChange } from '../changelog/change.js'
import type { Changelog, Entry, Release } from '../changelog/changelog.js'
import { MAX_CHANGELOG_SIZE, parseChangelogWith } from '../changelog/parse-changelog.js'
import { allChanges, findRelease, latestRelease, releasesBetween } from '../changelog/queries.js'
import { withLinks } from '../changelog/with-links.js'
import { gt } from '../compare/index.js'
import { quotePath } from '../node/errors.js'
import { unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { failure, no, success, type Call, type Outcome } from './command.js'
import { findChangelog } from './find-changelog.js'
import { readSource, versionReader } from './input.js'
import { warn } from './output.js'

type Action = (call: Call) => Promise<Outcome>
type Use = (changelog: Changelog, call: Call, file: string) => Outcome | Promise<Outcome>

const reading =
  (use: Use): Action =>
  async (call) => {
    const file = call.valueFor('file') ?? (await findChangelog())
    if (file === undefined)
      return failure({
        message: 'This folder has no changelog such as CHANGELOG.md. Name one with --file.',
      })
    const text = await readSource(file, MAX_CHANGELOG_SIZE)
    if (text._tag === 'Left') return failure(text.left)
    const changelog = parseChangelogWith({
      registry: call.registry,
      allLists: call.isSet('all-lists'),
    })(text.right)
    return changelog._tag === 'Left'
      ? failure({ message: `${quotePath(file)}: ${changelog.left.message}` })
      : use(changelog.right, call, file)
  }

/** An answer may be incomplete where releases were left out, so it comes with a word about that. */
const answering = (use: Use): Action =>
  reading((changelog, call, file) => {
    const gap = changelog.warnings.find(
      ({ _tag }) => _tag === 'ReleaseAfterEnd' || _tag === 'UnclosedBlock',
    )
    if (gap)
      warn(
        `${quotePath(file)} is not read from line ${gap.line} on. See "changelog check" and --all-lists.`,
      )
    return use(changelog, call, file)
  })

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

export const latest = answering((changelog) => {
  const release = unwrap(latestRelease(changelog))
  return release ? success([release.version.original]) : no(NO_RELEASE)
})

export const notes = answering((changelog, call) => {
  const print = (entry: Entry | undefined, ifNone: string): Outcome =>
    entry ? success([withLinks(entry.notes)(changelog)]) : no(ifNone)
  const [wanted] = call.operands
  if (wanted === undefined) return print(unwrap(latestRelease(changelog)), NO_RELEASE)
  if (wanted.toLowerCase() === 'unreleased')
    return print(unwrap(changelog.unreleased), 'The changelog has no Unreleased section.')
  const version = versionReader(call)(wanted)
  if (version._tag === 'Left') return failure(version.left)
  return print(
    unwrap(findRelease(version.right)(changelog)),
    `The changelog has no release ${quote(wanted)}.`,
  )
})

const describe = (release: Release, onlyMandatory: boolean): string[] => {
  const heading = `## ${[release.version.original, unwrap(release.date), remarksOf(release)].filter(Boolean).join(' - ')}`
  if (!onlyMandatory) return [heading, release.notes].filter(Boolean)
  const changes = allChanges(release).filter((change) => change.criticality === 'mandatory')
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
  const parts = releasesBetween(
    after.right,
    upTo?.right,
  )(changelog).flatMap((release) => describe(release, call.isSet('mandatory')))
  return success(parts.length > 0 ? [withLinks(parts.join('\n\n'))(changelog)] : [])
})

export const json = answering(async (changelog, _, file) => {
  // Only this action needs io-ts, which slows the start of the command.
  const { changelogJsonText } = await import('../node/changelog.js')
  const text = changelogJsonText(changelog, `${file} as JSON`)
  return text._tag === 'Left' ? failure(text.left) : success([text.right])
})

export const check = reading(({ warnings }, _, file) => ({
  status: warnings.length > 0 ? 1 : 0,
  lines: warnings.map(({ line, message }) => `${file}:${line}: ${message}`),
}))
