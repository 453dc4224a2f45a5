// Collects the findings of `audit`. The library's `auditVersions` judges the versions. This file
// adds findings about the input lines: an unreadable line, or a git tag such as `rc-1.0`, whose
// name (the text before its version) is a prerelease word.
import type { Either } from 'fp-ts/lib/Either.js'
import { auditVersions, type AuditOptions } from '../../../audit/audit.js'
import type { Finding } from '../../../audit/finding.js'
import type { NewVersionFinding } from '../../../audit/new-version/new-version.js'
import { isNamedAsPrerelease } from '../../../parse/git-tag/names.js'
import type { ParseError } from '../../../parse/errors.js'
import { nameKey, splitGitTag } from '../../../parse/git-tag/git-tag.js'
import { shortestJson } from '../../../registry/difference.js'
import { groupBy } from '../../../support/list.js'
import { quote } from '../../../support/text.js'
import type { Version } from '../../../version/version.js'
import type { Call } from '../../plumbing/command.js'

/**
 * The limit on the total length of the lines. An audit keeps every parsed version in memory, and
 * each can take a hundred times the size of its line.
 */
export const MAX_CHARACTERS = 2_000_000

export const TOO_LONG = {
  message: `An audit takes up to ${MAX_CHARACTERS} characters. Split the list, or pick one name with --package.`,
}

export interface Line {
  readonly text: string
  readonly read: Either<ParseError, Version>
  /** Whether the line is part of the history that `--since` accepts. */
  readonly isAccepted: boolean
}

/** A finding whose `versions` are the input lines as they were typed, and not parsed versions. */
export interface Report extends Omit<Finding, '_tag' | 'versions'> {
  readonly _tag: NewVersionFinding['_tag'] | 'NotRead' | 'PrereleaseName' | 'NewName'
  readonly versions: ReadonlyArray<string>
}

export const notRead = ({ text, read }: Pick<Line, 'text' | 'read'>): Report[] =>
  read._tag === 'Left'
    ? [{ _tag: 'NotRead', versions: [text], message: read.left.message, remedies: [] }]
    : []

const prereleaseName = (name: string, lines: ReadonlyArray<Line>): Report => {
  const advice =
    'Such a tag is read as a release of a package with that name. Pick your releases with --package, or move the word behind the version before you pass the tags.'
  return {
    _tag: 'PrereleaseName',
    versions: lines.map(({ text }) => text),
    message: `The name ${quote(name)} is a prerelease tag. ${advice}`,
    words: name,
    advice,
    remedies: [],
  }
}

/**
 * All the findings for a list. With `--extract`, each package's git tags are audited separately.
 */
export const reportsFor = (
  lines: ReadonlyArray<Line>,
  { isSet, registry }: Call,
  options: AuditOptions,
): Report[] => {
  const readable = lines.flatMap((line) => {
    if (line.read._tag === 'Left') return []
    const tag = isSet('extract') ? splitGitTag(line.text, line.read.right, registry) : undefined
    return [{ ...line, tag, version: tag?.version ?? line.read.right }]
  })
  const byName = groupBy(readable, ({ tag }) => (tag ? nameKey(tag) : ''))
  const ofNames = [...byName].flatMap(([name, own]) => {
    const textOf = new Map(own.map(({ version, text }) => [version, text]))
    const accepted = own.flatMap(({ version, isAccepted }) => (isAccepted ? [version] : []))
    const findings = auditVersions({ ...options, accepted, registry })([...textOf.keys()])
    const reports = findings.map((finding): Report => ({
      ...finding,
      versions: finding.versions.map((version) => textOf.get(version) ?? ''),
    }))
    const named = own.filter(({ tag }) => tag && isNamedAsPrerelease(tag, registry))
    // A name such as `rc` is reported only if no git tag in the accepted history has it. The
    // library treats unknown words in a suffix the same way.
    const isNew = named.length > 0 && !named.some(({ isAccepted }) => isAccepted)
    return isNew ? [prereleaseName(name, named), ...reports] : reports
  })
  return lines.flatMap(notRead).concat(ofNames)
}

/** The lines of a JSON array, with one finding on each line. */
export const jsonOf = (reports: ReadonlyArray<Report>): string[] => {
  // Thousands of findings may suggest the same registry, so each registry is converted only once.
  const registries = new Set(reports.flatMap(({ remedies }) => remedies.map((one) => one.registry)))
  const forms = new Map(Array.from(registries, (registry) => [registry, shortestJson(registry)]))
  const items = reports.map((report, index) => {
    const remedies = report.remedies.map((one) => ({ ...one, registry: forms.get(one.registry) }))
    return `  ${JSON.stringify({ ...report, remedies })}${index < reports.length - 1 ? ',' : ''}`
  })
  return items.length === 0 ? ['[]'] : ['[', ...items, ']']
}
