import { STABLE_TESTS } from '../../compare/latest.js'
import { addToGroup } from '../../support/list.js'
import {
  no,
  success,
  type Call,
  type CallScheme,
  type Command,
  type Outcome,
} from '../plumbing/command.js'
import { lenientListFlags } from '../plumbing/input.js'
import type { Item } from '../plumbing/lists.js'
import { lenientScheme, schemeFlags, type Parsed } from '../plumbing/scheme.js'
import { NONE_STABLE, selectionFlags, withSelection } from '../plumbing/selection.js'

/**
 * The input lines, grouped by a string that gives their order. That string is the version's sort
 * key, a space, and the key of its build metadata if the scheme breaks ties by that.
 */
type Places = Map<string, string[]>

const sortKeyIn = (place: string): string => place.slice(0, place.indexOf(' '))

const inOrder = (places: Places, isUnique: boolean): string[] => {
  const texts: string[] = []
  let last: string | undefined
  for (const place of [...places.keys()].sort()) {
    const same = places.get(place) ?? []
    if (!isUnique) for (const text of same) texts.push(text)
    else {
      const key = sortKeyIn(place)
      if (key !== last) texts.push(same[0] ?? '')
      last = key
    }
  }
  return texts
}

/**
 * Sorts and prints the input. `stableTests` are the definitions of "stable" for `--stable`,
 * strictest first, and the first test that any version passes is the filter. So `1.0-jre` counts as
 * stable only if the list has no plain release such as `0.9`.
 */
const printSorted = <V extends Parsed, R>(
  call: Call,
  { parse, sortKey, tieKey }: CallScheme<V, R>,
  stableTests: ReadonlyArray<(version: V) => boolean>,
): Outcome | Promise<Outcome> => {
  const tests = call.isSet('stable') ? stableTests : [() => true]
  const places: Places = new Map()
  let strictest = tests.length - 1
  const add = ({ version, text }: Item<V>): void => {
    const passed = tests.findIndex((test) => test(version))
    if (passed < 0 || passed > strictest) return
    if (passed < strictest) places.clear()
    strictest = passed
    // Unlike `+`, `join` makes a flat string, so the pieces of the key do not stay in memory.
    addToGroup(places, [sortKey(version), tieKey?.(version)].join(' '), text)
  }
  const print = (): Outcome => {
    if (places.size === 0) return no(NONE_STABLE)
    const texts = inOrder(places, call.isSet('unique'))
    return success(call.isSet('reverse') ? texts.reverse() : texts)
  }
  return withSelection(call, parse, print, add)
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
