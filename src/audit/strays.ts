// A version such as the 20.0.1 of `12.0.1, 20.0.1, 12.0.2, 12.1.0` is probably mistyped. Those after
// it would pass for backports, though its users are never offered them.
import { groupBy } from '../support/list.js'
import { isRelease } from '../compare/reading.js'
import type { AuditEntry } from './entry.js'

/** One backport may well follow a new major before that has its second release. */
const SEVERAL = 2

const majorOf = ({ version: { epoch, major } }: AuditEntry): string => `${epoch}!${major}`

/** For each version behind a lone one that skips a major, that lone one. */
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
