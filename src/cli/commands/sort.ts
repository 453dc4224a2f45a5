import { finalOrStable } from '../../compare/latest.js'
import type { Scheme } from '../../schemes/index.js'
import type { Call, Command, Outcome } from '../plumbing/command.js'
import { lenientListFlags } from '../plumbing/input.js'
import { printPicked } from '../plumbing/lists.js'
import { lenientScheme, schemeFlags, type Parsed } from '../plumbing/scheme.js'
import { NONE_STABLE, selectionFlags, withSelected } from '../plumbing/selection.js'

const printSorted = <V extends Parsed, R>(
  call: Call,
  scheme: Scheme<V, R>,
  onlyStable = (versions: ReadonlyArray<V>): ReadonlyArray<V> => versions.filter(scheme.isStable),
): Outcome | Promise<Outcome> =>
  withSelected(call, scheme.parse, (list) => {
    const versions = [...list.keys()]
    const sorted = scheme.sort(call.isSet('stable') ? onlyStable(versions) : versions)
    const isNew = (version: V, index: number): boolean =>
      index === 0 || scheme.compare(sorted[index - 1] as V, version) !== 0
    const kept = call.isSet('unique') ? sorted.filter(isNew) : sorted
    return printPicked(list, call.isSet('reverse') ? kept.toReversed() : kept, NONE_STABLE)
  })

export const sortCommand: Command = {
  summary: 'Sort versions, earliest first',
  operands: ['[VERSION...]'],
  flags: {
    reverse: { help: 'Put the latest first' },
    unique: { help: 'Print only the first of equal versions, such as 1.0 and v1.0.0' },
    ...selectionFlags,
    ...schemeFlags,
    ...lenientListFlags,
  },
  examples: ['sort v1.10 1.9 1.10-rc1', 'sort --stable --reverse --file versions.txt'],
  run: (call) =>
    call.ecosystem
      ? printSorted(call, call.ecosystem)
      : printSorted(call, lenientScheme(call), finalOrStable),
}
