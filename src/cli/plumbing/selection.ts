// `--like` and `--stable`, by which `sort` and `latest` narrow their list.
import { isLike, parseWith } from '../../index.js'
import { quote } from '../../support/text.js'
import { failure, no, type Call, type Flag, type Outcome } from './command.js'
import type { Reader } from './input.js'
import { collectVersions, type Collector, type Item } from './lists.js'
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

function* filtered<A>(items: Iterable<A>, test: (item: A) => boolean): Generator<A> {
  for (const item of items) if (test(item)) yield item
}

/**
 * Gives the collector the versions of the input that are like that of `--like`, or all of them.
 * `addWider` gets those that `--any-numbers` would keep.
 */
export const collectSelected = <V extends Parsed>(
  call: Call,
  read: Reader<V>,
  collector: Collector<V> & { readonly addWider?: Collector<V>['add'] },
): Outcome | Promise<Outcome> => {
  const text = call.valueFor('like')
  if (text === undefined) return collectVersions(call, read, 'skip', collector)

  // Likeness is about how a version is written, so the lenient parser judges it for a scheme too.
  const parse = parseWith(call.registry)
  const given = read(text)
  const model = given._tag === 'Left' ? given : parse(given.right.original)
  if (model._tag === 'Left') return failure({ message: `--like: ${model.left.message}` })
  const isKept = isLike(model.right, { anyNumbers: call.isSet('any-numbers') })
  const isWider = isLike(model.right, { anyNumbers: true })
  const isItemKept = ({ version }: Item<V>): boolean => {
    const written = parse(version.original)
    return written._tag === 'Right' && isKept(written.right)
  }
  let [hasKept, hasWider] = [false, false]
  return collectVersions(call, read, 'skip', {
    add: (item) => {
      const written = parse(item.version.original)
      if (written._tag === 'Left' || !isWider(written.right)) return
      hasWider = true
      collector.addWider?.(item)
      if (!isKept(written.right)) return
      hasKept = true
      collector.add(item)
    },
    finish: (again) => {
      if (hasKept) return collector.finish(filtered(again, isItemKept))
      const hint = hasWider ? ' With --any-numbers, the digits of its suffix may differ.' : ''
      return no(`None of the versions is like ${quote(text)}.${hint}`)
    },
  })
}
