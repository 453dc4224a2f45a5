// Reasons to refuse a cut that concern the other releases: the version exists already, or the new
// release might follow the wrong one. "The entry" is the entry that becomes the release.
import { quote } from '../../../../support/text.js'
import type { Version } from '../../../../version/version.js'
import { isInBody } from '../../../outline/entries.js'
import { cite, citeRelease, refuse } from '../../errors.js'
import { mentionsIn, names, splitAtVersions } from '../../links/mentions.js'
import { isStanding } from '../../open/open-entry.js'
import { isVersion } from '../../open/pending.js'
import type { Request } from '../../request.js'
import type { Objection } from './objection.js'

export const refuseTakenVersion: Objection = ({ open, own, version }) => {
  const same = own.filter((release) => release !== open.entry && isVersion(release, version))
  const out = same.find(({ pending }) => !pending)
  if (out)
    return refuse(
      'VersionExists',
      `${quote(out.version.original)} is already on line ${out.line}. Choose another version.`,
    )
  const [twin] = same
  return (
    twin &&
    open.entry &&
    refuse(
      'CannotWrite',
      `The entries on lines ${open.entry.line} and ${twin.line} would both be ${quote(twin.version.original)}. Merge them into one.`,
    )
  )
}

/**
 * How much of a line is searched for the version. It is enough for a package name and a version,
 * and keeps the search cheap even if many lines have warnings.
 */
const MAX_LINE_LENGTH = 1024

const namesVersion = (line: string, version: Version, { registry }: Request): boolean =>
  mentionsIn(splitAtVersions(line.slice(0, MAX_LINE_LENGTH), [version], registry)).some((mention) =>
    names(mention, version),
  )

/**
 * Refuses if the parser warns that it may have missed a release, which could be the true previous
 * release or have the new version already. A warning counts only if its line is between the new
 * release and the latest one, or mentions the new version.
 */
export const refuseUnreadRelease: Objection = (choice, request, { changelog, outline }) => {
  const { open, earlier, version, oldestFirst } = choice
  const own = open.entry?.line ?? (oldestFirst ? Infinity : 0)
  const latest = earlier[0]?.line ?? Infinity
  const isBetween = (line: number): boolean =>
    line > Math.min(own, latest) && line < Math.max(own, latest)
  const doubt = changelog.warnings.find(
    ({ _tag, line }) =>
      (_tag === 'UnreadRelease' || _tag === 'UnclosedBlock') &&
      line !== own &&
      (isBetween(line) || namesVersion(outline.blocks.source.line(line - 1), version, request)),
  )
  return (
    doubt &&
    refuse(
      'CannotWrite',
      `Because of line ${doubt.line}, it is not clear which releases are out. ${doubt.message}`,
    )
  )
}

/**
 * Refuses if a code block outside the entry has a line that looks like the heading of the new
 * version. A misplaced code fence may be hiding a real release.
 */
export const refuseHiddenHeading: Objection = (
  { version, earlier, open },
  request,
  { outline },
) => {
  if (!earlier[0]) return undefined
  const { source, hidden } = outline.blocks
  const hashes = `${'#'.repeat(earlier[0].level)} `
  for (const { start, end, isCode } of hidden) {
    if (!isCode || (open.outlined && isInBody(start, open.outlined))) continue
    for (let line = start; line < end; line++)
      if (source.line(line).startsWith(hashes) && namesVersion(source.line(line), version, request))
        return refuse(
          'CannotWrite',
          `Line ${line + 1} looks like the heading of this version, but stands in a code block. Close the block above it, or indent the line.`,
        )
  }
  return undefined
}

/**
 * Refuses an entry on the older side of the release that it should follow. The parser would not
 * take a release there for the latest, and the entry's changes may be published already.
 */
export const refuseStaleEntry: Objection = ({ open, earlier, previous, later, oldestFirst }) => {
  const out = later ? previous : earlier[0]
  // A backport that already has a heading of its own is where its author wants it.
  if (open.kind === 'none' || !out || (later && !isStanding(open))) return undefined
  const isBelow = open.entry.line > out.line
  if (isBelow === oldestFirst) return undefined
  const [order, side] = oldestFirst ? ['oldest', 'below'] : ['newest', 'above']
  return refuse(
    'CannotWrite',
    `The changelog starts with its ${order} release, so ${cite(open.outlined.heading)} is on the older side of ${citeRelease(out)}. If its changes are not out yet, move it ${side} that release.`,
  )
}
