// The reasons for which a plan is not carried out, each with the way out of it.
import type { Either } from 'fp-ts/lib/Either.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/index.js'
import { debian } from '../blocks/forms/debian.js'
import { DEVELOPMENT_SUFFIX } from '../heading/marks.js'
import type { Document } from '../parse-changelog.js'
import type { Release, Warning } from '../records/changelog.js'
import { hasNothingToRelease } from '../records/emptiness.js'
import { finishes } from '../records/lineage.js'
import { cite, refuse, type Refusal } from './errors.js'
import { mentionsIn, names, splitAtVersions } from './links/mentions.js'
import { likelyEntry } from './open/named.js'
import { outlineOf } from './open/open-entry.js'
import { unreleasedBelow } from './open/unreleased.js'
import type { Plan } from './plan.js'

type Objection = Either<Refusal, never> | undefined

/** Its entries are signed by a person, which a cut cannot do. */
export const toDebian = (
  { open }: Plan,
  { outline: { releases, blocks } }: Document,
): Objection => {
  const line = releases[0]?.heading.line ?? -1
  return (
    debian(blocks.source.line(line), line, blocks.source) &&
    refuse(
      open ? 'CannotWrite' : 'NoUnreleased',
      'A release in debian/changelog needs a signature. Make it with dch.',
    )
  )
}

/** `waiting` is a release with a version of its own that is not out, or may not be. */
export const toEntry = (
  plan: Plan,
  document: Document,
  waiting: Release | undefined,
): Objection => {
  const { open, notes, version, previous, earlier, template } = plan
  const other = waiting && outlineOf(document, waiting)?.heading
  const toOther =
    waiting &&
    other &&
    `To release ${cite(other)}, name the version ${quote(waiting.version.original.replace(DEVELOPMENT_SUFFIX, ''))}, or name it as the entry.`
  if (!open) {
    if (toOther)
      return refuse('NoUnreleased', `The changelog has no Unreleased section. ${toOther}`, 'entry')
    if (notes) return undefined
    const likely = likelyEntry(document, earlier[0])
    const start = 'The changelog has no Unreleased section.'
    return likely
      ? refuse(
          'NoUnreleased',
          `${start} To release ${cite(likely)}, name it as the entry. Or supply the notes.`,
          'entry',
          'notes',
        )
      : refuse('NoUnreleased', `${start} Add one, or supply the notes.`, 'notes')
  }

  const { heading } = open.outlined
  const isEmpty = hasNothingToRelease(open.entry) && !template?.hasChangeAsHeading
  if (notes && !isEmpty)
    return refuse(
      'CannotWrite',
      `${cite(heading)} has changes already, which the notes would pass over. Write the notes there instead, or remove those changes.`,
    )
  // A release may have nothing to add to its prerelease.
  if (!notes && isEmpty && !(previous && finishes(version, previous.version)))
    return refuse(
      'EmptyRelease',
      `The entry on line ${open.entry.line} is empty. ${toOther ?? 'Say what changed there, or supply the notes.'}`,
      toOther ? 'entry' : 'notes',
    )
  const below = unreleasedBelow(document, heading)
  return (
    below &&
    refuse(
      'CannotWrite',
      `${cite(below)} would end up in the release. Move it above ${cite(heading)}.`,
    )
  )
}

/** Enough for a name and a version, and short enough to search on every line that has a warning. */
const MAX_LINE_LENGTH = 1024

const namesVersion = (line: string, version: Version): boolean =>
  mentionsIn(splitAtVersions(line.slice(0, MAX_LINE_LENGTH), [version])).some((mention) =>
    names(mention, version),
  )

/**
 * A release that was not read may be the true previous one, or have the version already. It counts
 * if it stands between the new release and the latest one, or names the version.
 */
const doubtAbout = (plan: Plan, { changelog, outline }: Document): Warning | undefined => {
  const { open, earlier, version, growsDown } = plan
  const own = open?.entry.line ?? (growsDown ? Infinity : 0)
  const [top = 0, bottom = 0] = [own, earlier[0]?.line ?? Infinity].sort((a, b) => a - b)
  return changelog.warnings.find(
    ({ _tag, line }) =>
      (_tag === 'UnreadRelease' || _tag === 'UnclosedBlock') &&
      line !== own &&
      ((line > top && line < bottom) ||
        namesVersion(outline.blocks.source.line(line - 1), version)),
  )
}

/** The line, from 1, of a heading like those of the releases that has the version and stands in code. */
const hiddenHeading = (
  { version, earlier, open }: Plan,
  { outline }: Document,
): number | undefined => {
  const { source, hidden } = outline.blocks
  const hashes = `${'#'.repeat(earlier[0]?.level ?? 0)} `
  const isInEntry = (line: number): boolean =>
    open !== undefined && line >= open.outlined.heading.end && line < open.outlined.end
  for (const { start, end, isCode } of hidden) {
    if (!isCode || isInEntry(start)) continue
    for (let line = start; line < end; line++)
      if (source.line(line).startsWith(hashes) && namesVersion(source.line(line), version))
        return line + 1
  }
  return undefined
}

/** Why a plan might write the release after the wrong one. */
export const toPlace = (plan: Plan, document: Document): Objection => {
  const { open, earlier, previous, growsDown } = plan
  const doubt = doubtAbout(plan, document)
  if (doubt)
    return refuse(
      'CannotWrite',
      `Because of line ${doubt.line}, it is not clear which releases are out. ${doubt.message}`,
    )
  const hidden = earlier.length > 0 ? hiddenHeading(plan, document) : undefined
  if (hidden !== undefined)
    return refuse(
      'CannotWrite',
      `Line ${hidden} looks like the heading of this version, but stands in a code block. Close the block above it, or indent the line.`,
    )
  return open?.isStanding && previous && previous.line < open.entry.line !== growsDown
    ? refuse(
        'CannotWrite',
        `Unreleased on line ${open.entry.line} is on the older side of ${quote(previous.version.original)}, so its changes may be out already. Move it.`,
      )
    : undefined
}
