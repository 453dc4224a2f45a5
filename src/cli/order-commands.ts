// The commands that order and pick versions. They print each as it was typed.
import {
  compare,
  equals,
  isStable,
  max,
  parseNpmRange,
  parseRangeWith,
  satisfies,
  sort,
  type Version,
} from '../index.js'
import { unwrap } from '../support/result.js'
import {
  failure,
  no,
  success,
  type Call,
  type Command,
  type Flag,
  type Outcome,
} from './command.js'
import { lenientListFlags, versionReader, withVersions } from './input.js'

type Pick = (versions: ReadonlyArray<Version>) => ReadonlyArray<Version>

const printPicked = (call: Call, pick: Pick, ifNone: string): Promise<Outcome> =>
  withVersions(call, 'skip', (list) => {
    const all = [...list.keys()]
    const picked = pick(call.isSet('stable') ? all.filter(isStable) : all)
    return picked.length > 0
      ? success(picked.map((version) => list.get(version) ?? ''))
      : no(ifNone)
  })

const stable: Flag = { help: 'Leave out prereleases such as alpha, beta and rc' }

const NONE_STABLE = 'None of the versions is stable.'

export const compareCommand: Command = {
  summary: 'Print -1 if A is the earlier version, 1 if B is, or 0',
  operands: ['A', 'B'],
  flags: {},
  examples: ['compare 1.0b10 1.0-beta2'],
  run: (call) => {
    const read = versionReader(call)
    const [first = '', second = ''] = call.operands
    const a = read(first)
    const b = read(second)
    if (a._tag === 'Left') return failure(a.left)
    return b._tag === 'Left' ? failure(b.left) : success([String(compare(a.right, b.right))])
  },
}

const unique: Pick = (sorted) =>
  sorted.filter((version, index) => {
    const previous = sorted[index - 1]
    return !previous || !equals(previous, version)
  })

export const sortCommand: Command = {
  summary: 'Sort versions, earliest first',
  operands: ['[VERSION...]'],
  flags: {
    reverse: { help: 'Latest first' },
    unique: { help: 'Print only the first of equal versions, such as 1.0 and v1.0.0' },
    stable,
    ...lenientListFlags,
  },
  examples: ['sort v1.10 1.9 1.10-rc1', 'sort --stable --reverse --file versions.txt'],
  run: (call) => {
    const pick: Pick = (versions) => {
      const sorted = call.isSet('unique') ? unique(sort(versions)) : sort(versions)
      return call.isSet('reverse') ? sorted.toReversed() : sorted
    }
    return printPicked(call, pick, NONE_STABLE)
  },
}

export const latestCommand: Command = {
  summary: 'Print the latest version',
  operands: ['[VERSION...]'],
  flags: { stable, ...lenientListFlags },
  examples: ['latest --stable 1.9 2.0-rc1'],
  run: (call) => printPicked(call, (versions) => [unwrap(max(versions)) ?? []].flat(), NONE_STABLE),
}

export const satisfiesCommand: Command = {
  summary: 'Print the versions that lie in RANGE, and exit with 1 if none does',
  operands: ['RANGE', '[VERSION...]'],
  flags: {
    npm: { help: 'Read the range and order the versions exactly as npm does' },
    'include-prerelease': { help: 'Let prereleases match any bound' },
    ...lenientListFlags,
  },
  examples: ['satisfies "^1.2" 1.1 1.9 2.0', 'satisfies --npm ">=1.0.0-rc.1" 1.0.0-rc.2'],
  run: (call) => {
    const [text, ...operands] = call.operands
    const read = call.isSet('npm') ? parseNpmRange : parseRangeWith(call.registry)
    const range = read(text, { includePrerelease: call.isSet('include-prerelease') })
    if (range._tag === 'Left') return failure(range.left)
    return printPicked(
      { ...call, operands },
      (versions) => versions.filter(satisfies(range.right)),
      'None of the versions lies in the range.',
    )
  },
}
