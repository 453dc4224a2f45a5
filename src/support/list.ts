export const emptyList: ReadonlyArray<never> = /* @__PURE__ */ Object.freeze([])

/**
 * Freezes a list in place. An empty list is replaced by the shared `emptyList`, which saves the
 * time of freezing and the memory of another array.
 */
export const freezeList = <A>(items: ReadonlyArray<A>): ReadonlyArray<A> =>
  items.length > 0 ? Object.freeze(items) : emptyList

export const withoutTrailingZeros = (numbers: ReadonlyArray<number>): ReadonlyArray<number> => {
  let end = numbers.length
  while (numbers[end - 1] === 0) end--
  return numbers.slice(0, end)
}

/** Appends an item to the group with its key, or starts that group. */
export const addToGroup = <A, K>(groups: Map<K, A[]>, key: K, item: A): void => {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** Groups the items by their keys. Each group keeps the order of the items. */
export const groupBy = <A, K>(items: ReadonlyArray<A>, keyOf: (item: A) => K): Map<K, A[]> => {
  const groups = new Map<K, A[]>()
  for (const item of items) addToGroup(groups, keyOf(item), item)
  return groups
}

/**
 * Counts the items at the start of a list that pass a test, by binary search. All items that pass
 * must come before all items that fail.
 */
export const countWhile = <A>(items: ReadonlyArray<A>, test: (item: A) => boolean): number => {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(items[middle] as A)) low = middle + 1
    else high = middle
  }
  return low
}
