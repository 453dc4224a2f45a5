import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { failure, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { convertEach } from '../plumbing/lists.js'
import { loadNumbering, numberingConflicts, numberingFlags } from '../plumbing/numbering.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags, withScheme } from '../plumbing/scheme.js'

const warnOfLeftOutParts = ({ branch, metadata, original }: Version): void => {
  const effect = `does not count, so ${quote(original)} has the same number as without it`
  if (branch._tag === 'Some')
    warn(`The branch ${quote(branch.value)} ${effect}. A tag such as rc1 counts.`)
  if (metadata._tag === 'Some') warn(`The build metadata ${quote(metadata.value)} ${effect}.`)
}

export const buildNumberCommand: Command = {
  summary: 'Print the build number of each version, as a float by default',
  operands: ['[VERSION...]'],
  flags: {
    ...numberingFlags,
    key: { help: 'Print the sort key, a string that every version has' },
    ...schemeFlags,
    ...listFlags,
  },
  conflicts: numberingConflicts,
  examples: [
    'build-number 1.0-beta2',
    'build-number --android 1.2.3',
    'build-number --dotted windows 1.2.3-rc1',
    'build-number --formula formula.json 34.1.0-rc1',
  ],
  run: async (call) => {
    if (call.isSet('key'))
      return withScheme(call, (scheme) =>
        convertEach(call, scheme.parse, (version) => right(scheme.sortKey(version))),
      )
    if (call.ecosystem)
      return failure({ message: 'This scheme has sort keys, and no build numbers. Add --key.' })
    const numbering = await loadNumbering(call)
    if (numbering._tag === 'Left') return failure(numbering.left)
    return convertEach(call, versionReader(call), (version) => {
      const number = numbering.right(version)
      // A formula fails on a branch or metadata that it cannot encode, so it needs no warning.
      if (number._tag === 'Right' && !call.isSet('formula')) warnOfLeftOutParts(version)
      return number
    })
  },
}
