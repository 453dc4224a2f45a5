// Chooses the versions that get a row when a list is too long to draw.

/** Nobody reads more lines than these, and drawing them would block the page. */
export const MAX_SHOWN = 1000

/** A run of neighbouring versions that get no row. */
export interface Gap {
  readonly hidden: number
  readonly hiddenInRange: number
  readonly hiddenMarks: number
}

const NO_GAP: Gap = { hidden: 0, hiddenInRange: 0, hiddenMarks: 0 }

/**
 * Keeps the first `MAX_SHOWN` versions, the first `MAX_SHOWN` in the range, and the first `MAX_SHOWN`
 * that are marked as latest. Each kind has its own limit, so that no kind can crowd out another.
 */
export const chooseShown = <V>(
  sorted: ReadonlyArray<V>,
  isInRange: (version: V) => boolean,
  isMarked: (version: V) => boolean,
): ({ readonly version: V } | Gap)[] => {
  const kept = new Set(
    [sorted, sorted.filter(isInRange), sorted.filter(isMarked)].flatMap((kind) =>
      kind.slice(0, MAX_SHOWN),
    ),
  )
  const items: ({ version: V } | Gap)[] = []
  let gap = NO_GAP
  for (const version of sorted) {
    if (kept.has(version)) {
      if (gap.hidden > 0) items.push(gap)
      items.push({ version })
      gap = NO_GAP
    } else
      gap = {
        hidden: gap.hidden + 1,
        hiddenInRange: gap.hiddenInRange + Number(isInRange(version)),
        hiddenMarks: gap.hiddenMarks + Number(isMarked(version)),
      }
  }
  return gap.hidden > 0 ? [...items, gap] : items
}

export const isGap = (item: object): item is Gap => 'hidden' in item
