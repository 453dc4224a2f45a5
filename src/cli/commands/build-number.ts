import type { Either } from 'fp-ts/lib/Either.js'
import { isDottedForm } from '../../build-number/dotted.js'
import {
  androidLayout,
  buildNumber,
  buildNumberDotted,
  buildNumberInt,
  defaultLayout,
  legacyBuildNumber,
  type Layout,
  type Version,
} from '../../index.js'
import { left, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { failure, type Call, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { convertEach } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags, withScheme } from '../plumbing/scheme.js'
import { loadLayout } from '../plumbing/settings.js'

const numberOf = (
  { isSet, valueFor, registry }: Call,
  layout: Layout,
  version: Version,
): Either<{ readonly message: string }, number | string> => {
  const form = valueFor('dotted')
  if (form !== undefined)
    return isDottedForm(form)
      ? buildNumberDotted(version, registry, form)
      : left({ message: `${quote(form)} is not a form. Use windows or msi.` })
  if (isSet('legacy')) {
    const legacy = legacyBuildNumber(version, registry)
    return legacy._tag === 'Left' ? legacy : right(legacy.right[isSet('int') ? 'int' : 'float'])
  }
  return ['int', 'android', 'layout'].some(isSet)
    ? buildNumberInt(version, registry, layout)
    : buildNumber(version, registry)
}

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
    int: { help: 'Print the integer' },
    android: { help: 'Print a Google Play versionCode' },
    dotted: { value: 'FORM', help: 'Print dotted numbers: four for windows, or three for msi' },
    layout: { value: 'FILE', help: 'Print the integer, with the limits in this JSON file' },
    legacy: { help: "Print the PHP library's float, or its integer with --int" },
    key: { help: 'Print the sort key, a string that every version has' },
    ...schemeFlags,
    ...listFlags,
  },
  conflicts: [
    ['android', 'legacy', 'key', 'dotted'],
    ['layout', 'legacy', 'key', 'dotted'],
    ['int', 'key', 'dotted'],
  ],
  examples: [
    'build-number 1.0-beta2',
    'build-number --android 1.2.3',
    'build-number --dotted windows 1.2.3-rc1',
  ],
  run: async (call) => {
    if (call.isSet('key'))
      return withScheme(call, (scheme) =>
        convertEach(call, scheme.parse, (version) => right(scheme.sortKey(version))),
      )
    if (call.ecosystem)
      return failure({ message: 'This scheme has sort keys, and no build numbers. Add --key.' })
    const layout = await loadLayout(
      call.valueFor('layout'),
      call.isSet('android') ? androidLayout : defaultLayout,
    )
    if (layout._tag === 'Left') return failure(layout.left)
    return convertEach(call, versionReader(call), (version) => {
      const number = numberOf(call, layout.right, version)
      if (number._tag === 'Right') warnOfLeftOutParts(version)
      return number
    })
  },
}
