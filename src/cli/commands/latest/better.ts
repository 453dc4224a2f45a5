import type { Option } from 'fp-ts/lib/Option.js'
import { unwrap } from '../../../support/result.js'
import type { Item } from '../../plumbing/lists.js'

/** A function of the library such as `max`, `latestStable` or `findUpdate(installed)`. */
export type Choose<V> = (versions: ReadonlyArray<V>) => Option<V>

/** One step of a running maximum, which keeps a single item however long the input is. */
export const better = <V>(
  choose: Choose<V>,
  best: Item<V> | undefined,
  item: Item<V>,
): Item<V> | undefined => {
  const rivals = best ? [best.version, item.version] : [item.version]
  return unwrap(choose(rivals)) === item.version ? item : best
}
