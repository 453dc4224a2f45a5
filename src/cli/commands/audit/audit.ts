import type { AuditOptions } from '../../../audit/audit.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { failure, type Call, type Command, type Outcome } from '../../plumbing/command.js'
import { lenientListFlags, versionReader, type Reader } from '../../plumbing/input.js'
import { collectVersions } from '../../plumbing/lists.js'
import { loadNumbering, numberingConflicts, numberingFlags } from '../../plumbing/numbering.js'
import { PATCH_LEVEL } from '../../plumbing/scheme.js'
import { watchSkipped } from '../../plumbing/skipped.js'
import { auditNewTag } from './new-tag.js'
import { outcomeOf, pageOf } from './page.js'
import { MAX_CHARACTERS, reportsFor, TOO_LONG, type Line } from './report.js'

/**
 * Audits a whole list. With `--since TAG`, the lines up to and including TAG are accepted as
 * history, and only problems that involve a later line are reported.
 */
const audit = (call: Call, options: AuditOptions): Promise<Outcome> => {
  const since = call.valueFor('since')?.trim()
  const isStrict = call.isSet('strict')
  const readVersion = versionReader(call)
  // An unreadable line is normally passed on, to become a finding. `--strict` makes it fail the
  // command, except with `--since`, where the line may be part of the accepted history.
  const read: Reader<Line['read']> = (text) => {
    const version = readVersion(text)
    return version._tag === 'Left' && isStrict && since === undefined ? version : right(version)
  }
  const lines = new Map<string, Line>()
  const skipped = watchSkipped()
  let size = 0
  let hasFoundSince = false
  return collectVersions(call, read, 'fail', {
    add: ({ version, text }, place) => {
      const isAccepted = since !== undefined && !hasFoundSince
      if (version._tag === 'Left' && isAccepted) return
      if (version._tag === 'Left' && since !== undefined && !isStrict)
        skipped.add(`${place}: ${version.left.message}`)
      else if (!lines.has(text) && (size += text.length) <= MAX_CHARACTERS)
        lines.set(text, { text, read: version, isAccepted })
    },
    // The `--since` line is looked for here and not in `add`, which does not see the lines that
    // `--package` filters out.
    afterLine: (text) => {
      hasFoundSince ||= text === since
    },
    finish: () => {
      skipped.finish()
      if (since !== undefined && !hasFoundSince)
        return failure({
          message: `--since: The list has no line ${quote(since)}. Give one exactly as it stands there.`,
        })
      if (size > MAX_CHARACTERS) return failure(TOO_LONG)
      return outcomeOf(reportsFor([...lines.values()], call, options), call, pageOf)
    },
  })
}

export const auditCommand: Command = {
  summary: 'Show where a guess is wrong for your versions, and exit with 1 if one may be',
  operands: ['[VERSION...]'],
  flags: {
    'in-order': { help: 'Check the order too, for a list in the order of release' },
    since: { value: 'TAG', help: 'Accept the lines up to and including TAG as history' },
    new: {
      value: 'TAG',
      help: 'Check only TAG, against a list of all the other tags in any order',
    },
    allow: {
      value: 'KIND',
      needs: 'new',
      help: 'With --new: let this kind of finding pass, such as Skipped. Commas join several',
    },
    json: { help: 'Print all the findings as one JSON array' },
    ...numberingFlags,
    scheme: {
      value: 'NAME',
      help: `With ${PATCH_LEVEL}: let a suffix such as the k of 1.1.1k follow its release`,
    },
    ...lenientListFlags,
    strict: { help: 'Fail at a line that is no version. With --since, a new one is a finding' },
  },
  conflicts: [...numberingConflicts, ['new', 'since'], ['new', 'in-order']],
  examples: [
    'audit --in-order 1.0 1.1-rc1 1.1',
    'audit --in-order --since 0.9 0.81 0.9 1.0',
    'audit --extract pkg@1.0 pkg@1.1',
    'audit --extract --new v1.2.1 v1.1.0 v1.2.0',
  ],
  run: async (call) => {
    if (call.ecosystem)
      return failure({
        message: `An audit is for the lenient parser. The scheme ${call.ecosystem.name} makes no guesses.`,
      })
    const numberOf = Object.keys(numberingFlags).some(call.isSet)
      ? await loadNumbering(call)
      : right(undefined)
    if (numberOf._tag === 'Left') return failure(numberOf.left)
    const added = call.valueFor('new')?.trim()
    return added === undefined
      ? audit(call, { inOrder: call.isSet('in-order'), numberOf: numberOf.right })
      : auditNewTag(call, added, { numberOf: numberOf.right })
  },
}
