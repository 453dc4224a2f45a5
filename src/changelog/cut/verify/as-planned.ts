// Checks that the new text, once parsed, matches the plan. An attempt fails here if, for example,
// it copied a heading style that does not parse correctly. Throughout, `cut` is the new release,
// and "the entry" is the old entry from which it was made.
import { compareBuild } from '../../../compare/index.js'
import { unwrap } from '../../../support/result.js'
import { DEVELOPMENT_SUFFIX, withoutMarks } from '../../heading/marks.js'
import { LEADS_TO_CHANGES, wordsOf } from '../../heading/vocabulary.js'
import { isFiller } from '../../outline/body-end.js'
import type { Change, Changelog, Entry, Release } from '../../records/changelog.js'
import { hasNothingToRelease, isPlaceholder } from '../../records/emptiness.js'
import { packageKey } from '../../records/names.js'
import { allChanges } from '../../records/queries.js'
import { isOneTime } from '../open/open-entry.js'
import { packageNameOf } from '../open/own-label.js'
import type { Plan } from '../plan/plan.js'
import { saySame, withoutDefinitions } from './same.js'

const hasNoLabel = ({ label }: Release): boolean =>
  label._tag === 'None' || LEADS_TO_CHANGES.test(wordsOf(label.value))

const withoutPlaceholders = (changes: ReadonlyArray<Change>): Change[] =>
  changes.filter(({ text }) => !isPlaceholder(text))

const hasChangesOf = (old: Entry, cut: Entry): boolean =>
  saySame(withoutPlaceholders(allChanges(old)), withoutPlaceholders(allChanges(cut)))

const linesOf = (notes: string): string[] =>
  withoutDefinitions(notes)
    .split('\n')
    .filter((line) => !isFiller(line))
    .map((line) => line.trim())

/**
 * Whether each line of the old entry is either in the release, in the original order, or in
 * `template`, which holds the placeholders and empty subheadings that are not released.
 */
const isDealtOut = (old: Entry, cut: Entry, template: string): boolean => {
  const released = linesOf(cut.notes)
  const kept = new Set(linesOf(template))
  // Lines are matched from the bottom up, as the release may start with an added date line.
  const isAllThere = linesOf(old.notes)
    .reverse()
    .every((line) => (released.at(-1) === line ? released.pop() : kept.has(line)))
  return isAllThere && released.length <= 1
}

/** Whether the release contains the caller's notes in one piece. A date line may precede them. */
const hasNotes = (cut: Entry, notes: ReadonlyArray<string>): boolean =>
  linesOf(cut.notes)
    .join('\n')
    .includes(linesOf(notes.join('\n')).join('\n'))

/** Whether Unreleased was removed, emptied or left unchanged, whichever the plan calls for. */
const hasRightUnreleased = (before: Changelog, after: Changelog, plan: Plan): boolean => {
  const [old, now] = [unwrap(before.unreleased), unwrap(after.unreleased)]
  const { open, unreleased: fate } = plan
  if (!old || fate === 'removed' || open.kind === 'blank version') return !now
  if (!now || now.url._tag !== old.url._tag) return false
  if (fate === 'renewed') return hasNothingToRelease(now)
  // A second package's Unreleased is parsed as a subheading of the first Unreleased. Releasing it
  // therefore takes changes out of the first, and the two cannot be compared.
  return open.kind === 'second unreleased' || saySame(allChanges(old), allChanges(now))
}

/**
 * Whether the new heading has the right version and date, keeps the entry's label, package name and
 * link, and inherits no label or yanked flag from the heading that it was copied from.
 */
const hasRightHeading = (
  cut: Release,
  { version, open, label, known }: Plan,
  date: string,
): boolean => {
  const own = isOneTime(open) ? open : undefined
  const name = (own && packageNameOf(own.outlined.heading)) ?? ''
  // The parser also takes `TBD` in `TBD, version 1.1` for a package name, which need not be kept.
  const hasName = wordsOf(withoutMarks(name, known)) !== ''
  return (
    compareBuild(cut.version, version) === 0 &&
    (!cut.pending || DEVELOPMENT_SUFFIX.test(version.original)) &&
    (unwrap(cut.date) ?? date) === date &&
    (label ? cut.label._tag === 'Some' : hasNoLabel(cut)) &&
    !cut.yanked &&
    (!hasName || packageKey(cut) === name.toLowerCase()) &&
    (own?.entry.url._tag !== 'Some' || cut.url._tag === 'Some')
  )
}

const hasRightNotes = (cut: Release, after: Changelog, plan: Plan): boolean => {
  const { open, notes, template } = plan
  if (notes) return hasNotes(cut, notes)
  if (open.kind === 'none') return false
  const kept =
    plan.unreleased === 'renewed' ? unwrap(after.unreleased)?.notes : template.lines.join('\n')
  return hasChangesOf(open.entry, cut) && isDealtOut(open.entry, cut, kept ?? '')
}

export const isAsPlanned = (
  before: Changelog,
  after: Changelog,
  cut: Release,
  plan: Plan,
  date: string,
): boolean =>
  hasRightUnreleased(before, after, plan) &&
  hasRightHeading(cut, plan, date) &&
  hasRightNotes(cut, after, plan)
