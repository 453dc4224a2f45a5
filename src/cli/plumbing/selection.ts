// The flags `--like` and `--stable`, which narrow the list for `sort` and `latest`. This file
// applies `--like`, which keeps the versions of one form: `--like 1.25.3-alpine` keeps
// `1.26.1-alpine`, but not `1.27.0`. Each command applies `--stable` itself.
import { parseWith } from '../../parse/parse.js'
import { isLike } from '../../suffix/like.js'
import { quote } from '../../support/text.js'
import { failure, no, type Call, type Flag, type Outcome } from './command.js'
import type { Reader } from './input.js'
import { collectVersions, filtered, firstOf, type Item, type List } from './lists.js'
import type { Parsed } from './scheme.js'

export const selectionFlags: Record<string, Flag> = {
  stable: { help: 'Leave out prereleases, and versions with an unknown suffix' },
  like: {
    value: 'VERSION',
    help: 'Keep only versions with as many numbers as VERSION, and with its suffix, such as -alpine',
  },
  'any-numbers': {
    needs: 'like',
    help: 'With --like: let the digits of the suffix differ, as in -alpine3.10 and -alpine3.11',
  },
}

export const NONE_STABLE = 'None of the versions is stable.'

export interface Selection<V> {
  /** The versions that `--like` keeps, or all the versions without that flag. */
  readonly kept: List<V>
  /** The versions that `--like` would keep with `--any-numbers`. It is empty without `--like`. */
  readonly wider: List<V>
}

/**
 * Reads the input, and calls `use` with the selected versions, unless there are none. `add`
 * receives each selected version as it is read, which can save the caller a second pass.
 */
export const withSelection = <V extends Parsed>(
  call: Call,
  read: Reader<V>,
  use: (selection: Selection<V>) => Outcome,
  add: (item: Item<V>) => void = () => undefined,
): Outcome | Promise<Outcome> => {
  const text = call.valueFor('like')
  if (text === undefined)
    return collectVersions(call, read, 'skip', { add, finish: (kept) => use({ kept, wider: [] }) })

  // `--like` compares how versions are written, and `isLike` takes only the lenient parser's
  // versions. So each version is parsed again with that parser, even with `--scheme`.
  const parse = parseWith(call.registry)
  const given = read(text)
  const model = given._tag === 'Left' ? given : parse(given.right.original)
  if (model._tag === 'Left') return failure({ message: `--like: ${model.left.message}` })
  const likeness = (anyNumbers: boolean): ((item: Item<V>) => boolean) => {
    const test = isLike(model.right, { anyNumbers })
    return ({ version }) => {
      const written = parse(version.original)
      return written._tag === 'Right' && test(written.right)
    }
  }
  const isKept = likeness(call.isSet('any-numbers'))
  let hasKept = false
  return collectVersions(call, read, 'skip', {
    add: (item) => {
      if (!isKept(item)) return
      hasKept = true
      add(item)
    },
    finish: (list) => {
      const wider = filtered(list, likeness(true))
      if (hasKept) return use({ kept: filtered(list, isKept), wider })
      const hint = firstOf(wider) ? ' With --any-numbers, the digits of its suffix may differ.' : ''
      return no(`None of the versions is like ${quote(text)}.${hint}`)
    },
  })
}
