// Finds where to insert a release that has no entry yet and is made from the caller's notes.
import { unwrap } from '../../../support/result.js'
import { withAnchor } from '../../outline/body-end.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { newestFirst } from '../../records/direction.js'
import { compareInHistory } from '../../records/lineage.js'
import { outlineOf } from '../open/open-entry.js'
import type { Choice } from './choice.js'

/**
 * Whether the changelog orders its releases by date, judging by its latest backport. If so, the
 * backport is on the newer side of a higher version. If releases are ordered by version, a backport
 * shows only by its date, which is later than the date of the higher release next to it.
 */
const keepsBackportsOnTop = (earlier: ReadonlyArray<Release>): boolean => {
  for (const [index, older] of earlier.slice(1).entries()) {
    const newer = earlier[index] ?? older
    if (compareInHistory(newer.version, older.version) < 0) return true
    const [olderDate, newerDate] = [unwrap(older.date), unwrap(newer.date)]
    if (olderDate && newerDate && olderDate > newerDate) return false
  }
  return false
}

/** The existing release next to which the new release is inserted, on the newer side. */
const neighbourOf = (
  { changelog }: Document,
  { later, previous, earlier }: Choice,
): Release | undefined => {
  if (!later) return newestFirst(changelog)[0]
  return previous && !keepsBackportsOnTop(earlier) ? previous : earlier[0]
}

/** The line, counted from 0, before which the new release is inserted. */
export const lineForNew = (document: Document, choice: Choice): number => {
  const { blocks } = document.outline
  const neighbour = neighbourOf(document, choice)
  if (!neighbour) return blocks.end
  const { heading, end } = outlineOf(document, neighbour)
  return choice.oldestFirst ? end : withAnchor(heading, blocks.source).start
}
