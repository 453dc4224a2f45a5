// `audit --new TAG` checks one new git tag against all the existing ones. A git tag's name is the
// text before its version, such as `pkg` in `pkg@1.2.3`.
import type { Either } from 'fp-ts/lib/Either.js'
import { auditNewVersion, type NewVersionOptions } from '../../../audit/new-version/new-version.js'
import { hasNewName } from '../../../parse/git-tag/names.js'
import type { ParseError } from '../../../parse/errors.js'
import { nameKey, splitGitTag, type GitTag } from '../../../parse/git-tag/git-tag.js'
import { mapRight, none, right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import type { Version } from '../../../version/version.js'
import { failure, type Call, type Outcome } from '../../plumbing/command.js'
import { versionReader, type Reader } from '../../plumbing/input.js'
import { collectVersions } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import { collectNames } from '../../plumbing/tag-names.js'
import { outcomeOf, paragraphsOf } from './page.js'
import { MAX_CHARACTERS, notRead, TOO_LONG, type Report } from './report.js'

const KINDS: ReadonlyArray<Report['_tag']> = [
  'Skipped',
  'SameVersion',
  'OutOfOrder',
  'UnknownSuffix',
  'NewName',
  'NotRead',
  'NoNumber',
  'SameNumber',
]

type ReadTag = Either<ParseError, GitTag>

/** Reads a line as a git tag. Without `--extract`, it must be a plain version, and has no name. */
const tagReader = (call: Call): ((text: unknown) => ReadTag) => {
  const read = versionReader(call)
  return (text) =>
    mapRight(read(text), (version) =>
      call.isSet('extract')
        ? splitGitTag(String(text), version, call.registry)
        : { prefix: '', name: none, version },
    )
}

/** What is kept of the existing git tags, to check the new tag against. */
interface Others {
  /** The versions of the git tags that have the new tag's name, each with its line of input. */
  readonly lines: Map<Version, string>
  readonly names: Set<string>
}

const newName = (text: string, tag: GitTag, names: ReadonlySet<string>): Report => {
  const others = collectNames()
  for (const name of names) others.add(name)
  const name = nameKey(tag)
  const problem =
    name === ''
      ? `${quote(text)} has no name before its version, but all other tags have one`
      : `No other tag has the name ${quote(name)} of ${quote(text)}`
  return {
    _tag: 'NewName',
    versions: [text],
    message: `${problem}. The others have: ${others.list()}. Check it for a typo.`,
    words: name,
    remedies: [],
  }
}

const reportsOn = (
  text: string,
  tag: GitTag,
  { lines, names }: Others,
  options: NewVersionOptions,
): Report[] => [
  ...(hasNewName(tag, names) ? [newName(text, tag, names)] : []),
  ...auditNewVersion(
    [...lines.keys()],
    options,
  )(tag.version).map((finding) => ({
    ...finding,
    versions: finding.versions.map((version) => lines.get(version) ?? text),
  })),
]

const WITHOUT_ITSELF =
  'If the tag exists already, as it does in CI, list the others with git tag --no-contains "$TAG", which also leaves out floating tags such as v2.'

const withWayOut = (report: Report): Report => {
  const remark = report._tag === 'SameVersion' ? ` ${WITHOUT_ITSELF}` : ''
  const wayOut = `To let this finding pass, add --allow ${report._tag}.`
  return { ...report, message: `${report.message}${remark} ${wayOut}` }
}

const NO_OTHERS =
  'The list has no other version, so nothing was compared. If this is not your first release, fetch the tags first, as fetch-depth: 0 does on GitHub.'

export const auditNewTag = (
  call: Call,
  text: string,
  options: NewVersionOptions,
): Outcome | Promise<Outcome> => {
  const allowed = call.valueFor('allow')?.split(',') ?? []
  const isKind = (name: string, kind: string): boolean =>
    name.trim().toLowerCase() === kind.toLowerCase()
  const unknown = allowed.find((name) => !KINDS.some((kind) => isKind(name, kind)))
  if (unknown !== undefined)
    return failure({
      message: `--allow: ${quote(unknown)} is no kind of finding. Use one of these: ${KINDS.join(', ')}.`,
    })

  const readTag = tagReader(call)
  const added = readTag(text)
  const ownName = added._tag === 'Right' ? nameKey(added.right) : undefined
  const others: Others = { lines: new Map(), names: new Set() }
  let size = 0
  // An existing git tag without a version is ignored, unless `--strict` makes it an error.
  const readOld: Reader<ReadTag> = (line) => {
    const tag = readTag(line)
    return tag._tag === 'Left' && call.isSet('strict') ? tag : right(tag)
  }
  return collectVersions(call, readOld, 'fail', {
    mayBeEmpty: true,
    add: ({ version: tag, text: line }) => {
      if (tag._tag === 'Left' || (size += line.length) > MAX_CHARACTERS) return
      others.names.add(nameKey(tag.right))
      if (nameKey(tag.right) === ownName) others.lines.set(tag.right.version, line)
    },
    finish: () => {
      if (size > MAX_CHARACTERS) return failure(TOO_LONG)
      if (others.names.size === 0) warn(NO_OTHERS)
      const found =
        added._tag === 'Left'
          ? notRead({ text, read: added })
          : reportsOn(text, added.right, others, { ...options, registry: call.registry })
      const reports = found.filter(({ _tag }) => !allowed.some((name) => isKind(name, _tag)))
      return outcomeOf(reports.map(withWayOut), call, paragraphsOf)
    },
  })
}
