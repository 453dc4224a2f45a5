// Finds and reads the changelog that a command works on.
import type { Either } from 'fp-ts/lib/Either.js'
import {
  MAX_CHANGELOG_SIZE,
  parseChangelogWith,
  type ChangelogOptions,
} from '../../../changelog/parse-changelog.js'
import type { Changelog } from '../../../changelog/records/changelog.js'
import { choosePackage } from '../../../changelog/records/packages.js'
import type { PickError } from '../../../changelog/records/queries.js'
import { quotePath } from '../../../node/errors.js'
import { parseGitTagWith, type GitTag, type ParseError } from '../../../parse/index.js'
import type { Version } from '../../../version/index.js'
import { failure, no, type Call, type Outcome } from '../../plumbing/command.js'
import { findChangelog } from './find.js'
import { readSource, versionReader } from '../../plumbing/input.js'
import { warn } from '../../plumbing/output.js'

type Action = (call: Call) => Promise<Outcome>
type Use = (changelog: Changelog, call: Call, file: string) => Outcome | Promise<Outcome>

export const optionsOf = (call: Call): ChangelogOptions => ({
  registry: call.registry,
  allLists: call.isSet('all-lists'),
})

export const withFile =
  (use: (file: string, call: Call) => Promise<Outcome>): Action =>
  async (call) => {
    const file = call.valueFor('file') ?? (await findChangelog())
    return file === undefined
      ? failure({
          message: 'This folder has no changelog such as CHANGELOG.md. Name one with --file.',
        })
      : use(file, call)
  }

export const failureIn = (file: string, { message }: { readonly message: string }): Outcome =>
  failure({ message: `${quotePath(file)}: ${message}` })

/**
 * The outcome when no single release can be picked. A missing package or release is a plain "no"
 * (status 1). A choice between several packages is a usage error (status 2).
 */
export const refusal = ({ _tag, message }: PickError): Outcome =>
  _tag === 'SeveralPackages' ? failure({ message: `${message} See --package.` }) : no(message)

/**
 * Parses a version argument. With `--extract`, it is a git tag such as `pool@1.2`, whose name can
 * select a package in the changelog.
 */
export const readOperand = (call: Call, text: string): Either<ParseError, GitTag | Version> =>
  call.isSet('extract') ? parseGitTagWith(call.registry)(text) : versionReader(call)(text)

const tagOf = (call: Call): GitTag | undefined => {
  if (!call.isSet('extract')) return undefined
  const tag = parseGitTagWith(call.registry)(call.operands[0] ?? '')
  return tag._tag === 'Right' ? tag.right : undefined
}

/**
 * Builds an action that parses the changelog, narrows it to the chosen package, and calls `use`.
 */
export const reading = (use: Use): Action =>
  withFile(async (file, call) => {
    const text = await readSource(file, MAX_CHANGELOG_SIZE)
    if (text._tag === 'Left') return failure(text.left)
    const whole = parseChangelogWith(optionsOf(call))(text.right)
    if (whole._tag === 'Left') return failureIn(file, whole.left)
    const own = choosePackage(whole.right, call.valueFor('package'), tagOf(call))
    return own._tag === 'Left' ? refusal(own.left) : use(own.right, call, file)
  })

/** Warns if the parser may have missed releases, since the command's answer may be incomplete. */
export const mentionGaps = ({ warnings }: Changelog, file: string): void => {
  const end = warnings.find(({ _tag }) => _tag === 'ReleaseAfterEnd' || _tag === 'UnclosedBlock')
  const unread = warnings.find(({ _tag }) => _tag === 'UnreadRelease' || _tag === 'NoVersion')
  if (unread)
    warn(
      `${quotePath(file)} may have a release on line ${unread.line} that is not read. See "changelog check".`,
    )
  if (end)
    warn(
      `${quotePath(file)} is not read from line ${end.line} on. See "changelog check" and --all-lists.`,
    )
}

/** Builds an action as `reading` does, which also warns of releases that may have been missed. */
export const answering = (use: Use): Action =>
  reading((changelog, call, file) => {
    mentionGaps(changelog, file)
    return use(changelog, call, file)
  })
