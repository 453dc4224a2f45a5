import type { Either } from 'fp-ts/lib/Either.js'
import { bump, bumpCalendar, type Version } from '../../index.js'
import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { failure, type Call, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { convertEach } from '../plumbing/lists.js'
import { today } from '../plumbing/today.js'

type Raise = (version: Version) => Either<{ readonly message: string }, Version>

const PARTS = ['major', 'minor', 'patch', 'tag', 'build'] as const

/** The function that the arguments ask for, or what is wrong with them. */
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
  return bump(part, { keepStyle: isSet('keep-style'), tag: valueFor('tag'), registry })
}

export const bumpCommand: Command = {
  summary: 'Print the next version, where PART is major, minor, patch, tag, build or calendar',
  operands: ['PART', '[VERSION...]'],
  flags: {
    'keep-style': { help: 'Keep the v, leading zeros, separators and letter case' },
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
  ],
  examples: [
    'bump minor 1.2.3',
    'bump tag 2.0.0-beta.1',
    'bump minor --keep-style --tag rc v1.2.3',
    'bump calendar --pattern YYYY.MM.MICRO 2024.12.3',
  ],
  run: (call) => {
    const [part = '', ...operands] = call.operands
    const raise = raiseFor(part, call)
    if (typeof raise === 'string') return failure({ message: raise })
    return convertEach({ ...call, operands }, versionReader(call), (version) => {
      const next = raise(version)
      return next._tag === 'Left' ? next : right(next.right.original)
    })
  },
}
