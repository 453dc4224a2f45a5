import { formatWith } from '../../normalize/format.js'
import { toSemver } from '../../normalize/to-semver.js'
import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { failure, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { convertEach } from '../plumbing/lists.js'
import { schemeFlags } from '../plumbing/scheme.js'

const STYLES = ['full', 'number', 'short', 'suffix', 'branch'] as const

const STYLE_FLAGS = ['style', 'separator', 'upper']

export const formatCommand: Command = {
  summary: 'Print each version in normalized form',
  operands: ['[VERSION...]'],
  flags: {
    style: {
      value: 'STYLE',
      help: 'Write the full form (the default), number (1.2.0), short (1.2), suffix or branch',
    },
    separator: { value: 'TEXT', help: 'Put TEXT before the branch and each tag, instead of -' },
    upper: { help: 'Write tags in upper case' },
    semver: { help: 'Write valid SemVer' },
    ...schemeFlags,
    ...listFlags,
  },
  conflicts: STYLE_FLAGS.map((flag) => ['semver', flag]),
  examples: [
    'format "v1.2 cool topic RC5"',
    'format --semver 1.2b10',
    'format --scheme pypi 1.0-Alpha1',
  ],
  run: (call) => {
    const { ecosystem } = call
    if (ecosystem) {
      const flag = [...STYLE_FLAGS, 'semver'].find(call.isSet)
      return flag
        ? failure({ message: `--${flag} and --scheme ${ecosystem.name} do not go together.` })
        : convertEach(call, ecosystem.parse, (version) => right(ecosystem.format(version)))
    }
    if (call.isSet('semver')) return convertEach(call, versionReader(call), toSemver)
    const name = call.valueFor('style') ?? 'full'
    const style = STYLES.find((known) => known === name)
    if (!style)
      return failure({
        message: `${quote(name)} is not a style. Use one of these: ${STYLES.join(', ')}.`,
      })
    const write = formatWith({
      style,
      separator: call.valueFor('separator'),
      tagCase: call.isSet('upper') ? 'upper' : 'lower',
    })
    return convertEach(call, versionReader(call), (version) => right(write(version)))
  },
}
