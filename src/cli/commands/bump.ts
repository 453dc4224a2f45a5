import type { Either } from 'fp-ts/lib/Either.js'
import { bump } from '../../bump/bump.js'
import { bumpCalendar } from '../../bump/calendar.js'
import { bareTag, parseGitTagWith, type GitTag } from '../../parse/git-tag/git-tag.js'
import { parseWith } from '../../parse/parse.js'
import { emptyRegistry } from '../../registry/presets.js'
import { describedTagOf } from '../../suffix/describe.js'
import { readSuffix } from '../../suffix/suffix.js'
import { left, mapRight } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { hasBranch } from '../../version/accessors.js'
import { weightedTags, type Version } from '../../version/version.js'
import { failure, type Call, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { convertEach } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { today } from '../plumbing/today.js'

type Raise = (version: Version) => Either<{ readonly message: string }, Version>

const PARTS = ['major', 'minor', 'patch', 'tag', 'build'] as const

/** Gives a warning if a bump has dropped something that the user may have meant to keep. */
type Doubt = (version: Version, next: Version) => string | undefined

/**
 * Warns if a bump has dropped an unknown suffix as a prerelease. The suffix may instead name a
 * variant, which is a parallel release such as `32.1-jre`.
 */
const lostSuffix: Doubt = (version, next) =>
  !hasBranch(next) && readSuffix(describedTagOf(version) ?? version).variant !== ''
    ? `The suffix of ${quote(version.original)} is taken for a prerelease, and is dropped. If it names a variant, add --keep-suffix.`
    : undefined

/**
 * Warns if a bump has dropped a known tag such as `-rc1` in spite of `--keep-suffix`, which keeps
 * only unknown suffixes. With an empty registry every tag is unknown, so the warning suggests one,
 * and uses `keeping` to show what the result would be.
 */
const lostTag =
  (keeping: Raise): Doubt =>
  (version, next) => {
    const isLost = weightedTags(version).length > 0 && weightedTags(next).length === 0
    if (!isLost || hasBranch(version)) return undefined
    const untagged = parseWith(emptyRegistry)(version.original)
    if (untagged._tag === 'Left') return undefined
    const kept = keeping(untagged.right)
    return kept._tag === 'Right'
      ? `--keep-suffix keeps no prerelease tag or other known tag, so ${quote(version.original)} loses its own. To get ${quote(kept.right.original)}, also pass --registry with a file that holds {"extends":"empty"}.`
      : undefined
  }

/** Wraps `raise` so that it prints only the first warning, however many versions it bumps. */
const warningOnce = (raise: Raise, doubtOf: Doubt): Raise => {
  let doubt: string | undefined
  return (version) => {
    const next = raise(version)
    if (doubt !== undefined || next._tag === 'Left') return next
    doubt = doubtOf(version, next.right)
    if (doubt !== undefined) warn(doubt)
    return next
  }
}

/** The bump function that the arguments ask for, or an error message if they are wrong. */
const raiseFor = (name: string, { isSet, valueFor, registry }: Call): Raise | string => {
  if (name === 'calendar') {
    const pattern = valueFor('pattern')
    return pattern === undefined
      ? '"bump calendar" needs a pattern, such as --pattern YYYY.MM.MICRO.'
      : bumpCalendar(pattern, valueFor('date') ?? today())
  }
  const part = PARTS.find((known) => known === name)
  if (!part) return `${quote(name)} is not a part. Use ${PARTS.join(', ')} or calendar.`
  if (isSet('pattern') || isSet('date')) return '--pattern and --date go only with "bump calendar".'
  const keepStyle = isSet('keep-style') || isSet('keep-name')
  const keepSuffix = isSet('keep-suffix')
  const raise = bump(part, { keepStyle, keepSuffix, tag: valueFor('tag'), registry })
  return warningOnce(
    raise,
    keepSuffix ? lostTag(bump(part, { keepStyle, keepSuffix })) : lostSuffix,
  )
}

/**
 * Gives the next git tag for `--keep-name`, such as `pkg/v1.3.0` after `pkg/v1.2.3`. It refuses a
 * text with more than a prefix and a version, such as `pkg-1.2.3.tar.gz`, as the rest would be
 * lost.
 */
const nextTag =
  (raise: Raise) =>
  ({ prefix, version }: GitTag, text: string): Either<{ readonly message: string }, string> =>
    bareTag(text) === prefix + version.original
      ? mapRight(raise(version), (next) => prefix + next.original)
      : left({
          message: `${quote(text)} is more than a name and a version, so its style cannot be kept. Use --extract instead of --keep-name.`,
        })

export const bumpCommand: Command = {
  summary: 'Print the next version, where PART is major, minor, patch, tag, build or calendar',
  operands: ['PART', '[VERSION...]'],
  flags: {
    'keep-style': { help: 'Keep the v, leading zeros, separators and letter case' },
    'keep-name': { help: 'Read a git tag, and print the next one with the same name and style' },
    'keep-suffix': {
      help: 'Take an unknown suffix such as -jre for a variant, and keep it, but no tag such as -rc1',
    },
    tag: { value: 'NAME', help: 'Start a prerelease with this tag, such as beta' },
    pattern: {
      value: 'PATTERN',
      help: 'For calendar: the form of the version, such as YYYY.0M.MICRO',
    },
    date: {
      value: 'YYYY-MM-DD',
      help: 'For calendar: the day of the release, which is today by default',
    },
    ...listFlags,
  },
  conflicts: [
    ['pattern', 'tag'],
    ['pattern', 'keep-style'],
    ['pattern', 'keep-suffix'],
  ],
  examples: [
    'bump minor 1.2.3',
    'bump tag 2.0.0-beta.1',
    'bump minor --keep-style --tag rc v1.2.3',
    'bump minor --keep-name pkg-b/v1.2.3',
    'bump calendar --pattern YYYY.MM.MICRO 2024.12.3',
  ],
  run: (call) => {
    const [part = '', ...operands] = call.operands
    const raise = raiseFor(part, call)
    if (typeof raise === 'string') return failure({ message: raise })
    const list = { ...call, operands }
    return call.isSet('keep-name')
      ? convertEach(list, parseGitTagWith(call.registry), nextTag(raise))
      : convertEach(list, versionReader(call), (version) =>
          mapRight(raise(version), (next) => next.original),
        )
  },
}
