import type { Either } from 'fp-ts/lib/Either.js'
import { auditVersions, type AuditOptions } from '../../../audit/audit.js'
import { isNamedAsPrerelease } from '../../../audit/tag-names.js'
import type { ParseError } from '../../../parse/errors.js'
import { nameKey, splitGitTag } from '../../../parse/git-tag/git-tag.js'
import { addToGroup } from '../../../support/list.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import type { Version } from '../../../version/version.js'
import { failure, type Call, type Command, type Outcome } from '../../plumbing/command.js'
import { lenientListFlags, versionReader, type Reader } from '../../plumbing/input.js'
import { collectVersions, type Item } from '../../plumbing/lists.js'
import { loadNumbering, numberingConflicts, numberingFlags } from '../../plumbing/numbering.js'
import { PATCH_LEVEL } from '../../plumbing/scheme.js'
import { casesOf, prereleaseNameCase, unreadCase } from './cases.js'
import { pageOf, type Case } from './page.js'

/** An audit keeps a record of each line, which can be a hundred times its size. */
const MAX_CHARACTERS = 2_000_000

type Line = Item<Either<ParseError, Version>>

const casesIn = (lines: ReadonlyArray<Line>, call: Call, options: AuditOptions): Case[] => {
  const cases: Case[] = []
  const textOf = new Map<Version, string>()
  const byName = new Map<string, Version[]>()
  for (const { version: read, text } of lines) {
    if (read._tag === 'Left') {
      cases.push(unreadCase(text, read.left.message))
      continue
    }
    const tag = call.isSet('extract') ? splitGitTag(text, read.right, call.registry) : undefined
    const version = tag?.version ?? read.right
    if (tag && isNamedAsPrerelease(tag, call.registry))
      cases.push(prereleaseNameCase(text, nameKey(tag)))
    textOf.set(version, text)
    addToGroup(byName, tag ? nameKey(tag) : '', version)
  }
  const lineOf = (version: Version): string => quote(textOf.get(version) ?? '')
  const findings = [...byName.values()].flatMap(auditVersions(options))
  return cases.concat(findings.flatMap((finding) => casesOf(finding, call, lineOf)))
}

const audit = (call: Call, options: AuditOptions): Promise<Outcome> => {
  const readVersion = versionReader(call)
  // A line that cannot be read is a finding, unless `--strict` makes it a failure.
  const read: Reader<Line['version']> = (text) => {
    const version = readVersion(text)
    return version._tag === 'Left' && call.isSet('strict') ? version : right(version)
  }
  const lines = new Map<string, Line>()
  let size = 0
  return collectVersions(call, read, 'fail', {
    add: (line) => {
      if (lines.has(line.text)) return
      size += line.text.length
      if (size <= MAX_CHARACTERS) lines.set(line.text, line)
    },
    finish: () => {
      if (size > MAX_CHARACTERS)
        return failure({
          message: `An audit takes up to ${MAX_CHARACTERS} characters. Split the list, or pick one name with --package.`,
        })
      const page = pageOf(casesIn([...lines.values()], call, options))
      return { status: page.length > 0 ? 1 : 0, lines: page }
    },
  })
}

export const auditCommand: Command = {
  summary: 'Show where a guess is wrong for your versions, and exit with 1 if one may be',
  operands: ['[VERSION...]'],
  flags: {
    'in-order': { help: 'Check the order too, for a list in the order of release' },
    ...numberingFlags,
    scheme: {
      value: 'NAME',
      help: `With ${PATCH_LEVEL}: let a suffix such as the k of 1.1.1k follow its release`,
    },
    ...lenientListFlags,
  },
  conflicts: numberingConflicts,
  examples: ['audit --in-order --android 1.0 1.1-rc1 1.1', 'audit --extract pkg@1.0 pkg@1.1'],
  run: async (call) => {
    if (call.ecosystem)
      return failure({
        message: `An audit is for the lenient parser. The scheme ${call.ecosystem.name} makes no guesses.`,
      })
    const numberOf = Object.keys(numberingFlags).some(call.isSet)
      ? await loadNumbering(call)
      : right(undefined)
    return numberOf._tag === 'Left'
      ? failure(numberOf.left)
      : audit(call, { inOrder: call.isSet('in-order'), numberOf: numberOf.right })
  },
}
