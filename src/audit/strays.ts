// Finds strays: versions whose major is probably a typo, such as the 20.0.1 of
// `12.0.1, 20.0.1, 12.0.2, 12.1.0`. The versions after a stray would otherwise pass for backports,
// though users who installed the stray are never offered them.
import { groupBy } from '../support/list.js'
import { isRelease } from '../compare/reading.js'
import type { AuditEntry } from './entry.js'

/**
 * How many versions with a lower major must follow a stray. One is not enough, because a real new
 * major may well be followed by one backport before it has its second release.
 */
const SEVERAL = 2

const majorOf = ({ version: { epoch, major } }: AuditEntry): string => `${epoch}!${major}`

/**
 * Maps each version to the stray that came before it and outranks it: 12.0.2 to 20.0.1. A stray is
 * a release that skips a major, and is the only version with its major.
 */
export const straysAbove = (entries: ReadonlyArray<AuditEntry>): Map<AuditEntry, AuditEntry> => {
  const byMajor = groupBy(entries, majorOf)
  const runs: Array<{ stray: AuditEntry; behind: AuditEntry[] }> = []
  let top: AuditEntry | undefined
  for (const entry of entries) {
    const { epoch, major } = entry.version
    const rise = top?.version.epoch === epoch ? major - top.version.major : 1
    const run = runs.at(-1)
    if (rise < 0 && run && run.stray === top) run.behind.push(entry)
    if (rise > 1 && isRelease(entry.reading) && byMajor.get(majorOf(entry))?.length === 1)
      runs.push({ stray: entry, behind: [] })
    if (rise > 0) top = entry
  }
  return new Map(
    runs.flatMap(({ stray, behind }) =>
      behind.length >= SEVERAL ? behind.map((entry) => [entry, stray] as const) : [],
    ),
  )
}
