import { STABLE_TESTS } from '../../compare/latest.js'
import { order } from '../../compare/steps.js'
import {
  no,
  success,
  type Call,
  type CallScheme,
  type Command,
  type Outcome,
} from '../plumbing/command.js'
import { lenientListFlags } from '../plumbing/input.js'
import { lenientScheme, schemeFlags, type Parsed } from '../plumbing/scheme.js'
import { collectSelected, NONE_STABLE, selectionFlags } from '../plumbing/selection.js'

/** A line with its place in the order: the sort key, a space, and what breaks a tie. */
interface Row {
  readonly place: string
  readonly text: string
}

const sortKeyIn = ({ place }: Row): string => place.slice(0, place.indexOf(' '))

const isFirstOfEqual = (row: Row, index: number, sorted: ReadonlyArray<Row>): boolean =>
  index === 0 || sortKeyIn(sorted[index - 1] ?? row) !== sortKeyIn(row)

/** With `--stable`, it keeps the versions that pass the first of the `stableTests` that any passes. */
const printSorted = <V extends Parsed, R>(
  call: Call,
  { parse, sortKey, tieKey }: CallScheme<V, R>,
  stableTests: ReadonlyArray<(version: V) => boolean>,
): Outcome | Promise<Outcome> => {
  const groups = (call.isSet('stable') ? stableTests : [() => true]).map((test) => ({
    test,
    rows: [] as Row[],
  }))
  return collectSelected(call, parse, {
    add: ({ version, text }) => {
      // Unlike +, `join` makes one flat text, and lets go of the pieces of the key.
      const place = [sortKey(version), tieKey?.(version)].join(' ')
      groups.find(({ test }) => test(version))?.rows.push({ place, text })
    },
    finish: () => {
      const rows = groups.find((group) => group.rows.length > 0)?.rows
      if (!rows) return no(NONE_STABLE)
      rows.sort((a, b) => order(a.place, b.place))
      const texts = (call.isSet('unique') ? rows.filter(isFirstOfEqual) : rows).map(
        ({ text }) => text,
      )
      return success(call.isSet('reverse') ? texts.reverse() : texts)
    },
  })
}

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
      ? printSorted(call, call.ecosystem, [call.ecosystem.isStable])
      : printSorted(call, lenientScheme(call), STABLE_TESTS),
}
