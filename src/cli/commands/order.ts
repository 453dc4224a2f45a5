// The commands that order and pick versions. They print each as it was typed.
import { finalOrStable } from '../../compare/latest.js'
import type { Scheme } from '../../schemes/index.js'
import { unwrap } from '../../support/result.js'
import {
  failure,
  no,
  success,
  type Call,
  type Command,
  type Flag,
  type Outcome,
} from '../plumbing/command.js'
import { lenientListFlags, withVersions, type VersionList } from '../plumbing/input.js'
import { pickLatest } from './latest.js'
import { namesEcosystem, rootScheme, schemeFlags, withScheme } from '../plumbing/scheme.js'

const printPicked = <V, R>(
  call: Call,
  scheme: Scheme<V, R>,
  pick: (versions: ReadonlyArray<V>, list: VersionList<V>) => ReadonlyArray<V | undefined>,
  ifNone = 'None of the versions is stable.',
): Promise<Outcome> =>
  withVersions(call, scheme.parse, 'skip', (list) => {
    const picked = pick([...list.keys()], list).filter((version) => version !== undefined)
    return picked.length > 0
      ? success(picked.map((version) => list.get(version) ?? ''))
      : no(ifNone)
  })

const stable: Flag = { help: 'Leave out prereleases, and versions with an unknown suffix' }

export const compareCommand: Command = {
  summary: 'Print -1 if A is the earlier version, 1 if B is, or 0',
  operands: ['A', 'B'],
  flags: schemeFlags,
  examples: ['compare 1.0b10 1.0-beta2', 'compare --scheme debian 1.0-1 1.0-1+deb12u1'],
  run: (call) =>
    withScheme(call, ({ parse, compare }) => {
      const a = parse(call.operands[0])
      const b = parse(call.operands[1])
      if (a._tag === 'Left') return failure(a.left)
      return b._tag === 'Left' ? failure(b.left) : success([String(compare(a.right, b.right))])
    }),
}

const printSorted = <V, R>(
  call: Call,
  scheme: Scheme<V, R>,
  onlyStable: (versions: ReadonlyArray<V>) => ReadonlyArray<V>,
): Promise<Outcome> =>
  printPicked(call, scheme, (versions) => {
    const sorted = scheme.sort(call.isSet('stable') ? onlyStable(versions) : versions)
    const isNew = (version: V, index: number): boolean =>
      index === 0 || scheme.compare(sorted[index - 1] as V, version) !== 0
    const kept = call.isSet('unique') ? sorted.filter(isNew) : sorted
    return call.isSet('reverse') ? kept.toReversed() : kept
  })

export const sortCommand: Command = {
  summary: 'Sort versions, earliest first',
  operands: ['[VERSION...]'],
  flags: {
    reverse: { help: 'Latest first' },
    unique: { help: 'Print only the first of equal versions, such as 1.0 and v1.0.0' },
    stable,
    ...schemeFlags,
    ...lenientListFlags,
  },
  examples: ['sort v1.10 1.9 1.10-rc1', 'sort --stable --reverse --file versions.txt'],
  run: (call) =>
    namesEcosystem(call)
      ? withScheme(call, (scheme) =>
          printSorted(call, scheme, (all) => all.filter(scheme.isStable)),
        )
      : printSorted(call, rootScheme(call), finalOrStable),
}

export const latestCommand: Command = {
  summary: 'Print the latest version',
  operands: ['[VERSION...]'],
  flags: { stable, ...schemeFlags, ...lenientListFlags },
  examples: ['latest --stable 1.9 2.0-rc1', 'latest --scheme patch-level 1.1.1 1.1.1k'],
  run: (call) =>
    namesEcosystem(call)
      ? withScheme(call, (scheme) =>
          printPicked(call, scheme, (all) => [
            unwrap(scheme.max(call.isSet('stable') ? all.filter(scheme.isStable) : all)),
          ]),
        )
      : printPicked(call, rootScheme(call), (_, list) => [pickLatest(call, list)]),
}

export const satisfiesCommand: Command = {
  summary: 'Print the versions that lie in RANGE, and exit with 1 if none does',
  operands: ['RANGE', '[VERSION...]'],
  flags: {
    npm: { help: 'Read the range and order the versions exactly as npm does' },
    'include-prerelease': { help: 'Let prereleases match any bound' },
    ...schemeFlags,
    ...lenientListFlags,
  },
  examples: ['satisfies "^1.2" 1.1 1.9 2.0', 'satisfies --scheme maven "[1.0,2.0)" 1.5.Final'],
  run: (call) =>
    withScheme(call, (scheme) => {
      const [text, ...operands] = call.operands
      const range = scheme.parseRange(text)
      if (range._tag === 'Left') return failure(range.left)
      return printPicked(
        { ...call, operands },
        scheme,
        (versions) => versions.filter(scheme.satisfies(range.right)),
        'None of the versions lies in the range.',
      )
    }),
}
