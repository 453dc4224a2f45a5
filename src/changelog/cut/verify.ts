// A new text is read back before it is given out, so a style that cannot be copied is refused.
import { compareBuild } from '../../compare/index.js'
import { unwrap } from '../../support/result.js'
import { DEVELOPMENT_SUFFIX, withoutMarks } from '../heading/marks.js'
import { LEADS_TO_CHANGES, wordsOf } from '../heading/vocabulary.js'
import { isFiller } from '../outline/body-end.js'
import type { Change, Changelog, Entry, Link, Release } from '../records/changelog.js'
import { hasNothingToRelease, isPlaceholder } from '../records/emptiness.js'
import { packageKey } from '../records/names.js'
import { allChanges } from '../records/queries.js'
import { DEFINITION } from './links/definitions.js'
import { isOneTime } from './open/open-entry.js'
import type { Plan } from './plan/plan.js'

/** A cut may change the link definitions among the notes, and nothing else in them. */
const withoutDefinitions = (notes: string): string =>
  notes
    .split('\n')
    .filter((line) => !DEFINITION.test(line))
    .join('\n')
    .trim()

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null

/** Whether two records, lists or texts say the same, whichever lines they stand on and whichever is topmost. */
const saySame = (a: unknown, b: unknown): boolean => {
  if (a === b) return true
  if (typeof a === 'string' && typeof b === 'string')
    return withoutDefinitions(a) === withoutDefinitions(b)
  if (!isRecord(a) || !isRecord(b)) return false
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => saySame(item, b[index]))
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key === 'line' || key === 'pending' || saySame(a[key], b[key]))
  )
}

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

/** Whether each line of the old entry is now in the release, in its order, or is in the `template`. */
const isDealtOut = (old: Entry, cut: Entry, template: string): boolean => {
  const released = linesOf(cut.notes)
  const kept = new Set(linesOf(template))
  // From the bottom up, as the release may start with a line for its date.
  const isAllThere = linesOf(old.notes)
    .reverse()
    .every((line) => (released.at(-1) === line ? released.pop() : kept.has(line)))
  return isAllThere && released.length <= 1
}

/** Whether the release has the caller's notes as one piece, below any line for its date. */
const hasNotes = (cut: Entry, notes: ReadonlyArray<string>): boolean =>
  linesOf(cut.notes)
    .join('\n')
    .includes(linesOf(notes.join('\n')).join('\n'))

/** Whether each link definition is as it was, apart from those of Unreleased and of the entry. */
const keepsLinks = (before: Changelog, after: Changelog, plan: Plan): boolean => {
  const urls = new Map(after.links.map(({ label, url }) => [label, url]))
  const entries = [unwrap(before.unreleased), plan.open.entry]
  const own = entries.map((entry) => entry && unwrap(entry.url))
  const isOwn = ({ label, url }: Link): boolean =>
    own.includes(url) || label === 'UNRELEASED' || label === plan.version.original.toUpperCase()
  return (
    after.links.length + Number(plan.unreleased === 'removed') >= before.links.length &&
    before.links.every((link) => urls.get(link.label) === link.url || isOwn(link))
  )
}

/** Whether Unreleased is gone, is empty again, or is as it was, whichever the plan has in mind. */
const hasRightUnreleased = (before: Changelog, after: Changelog, plan: Plan): boolean => {
  const [old, now] = [unwrap(before.unreleased), unwrap(after.unreleased)]
  const { open, unreleased: fate } = plan
  if (!old || fate === 'removed' || open.kind === 'blank version') return !now
  if (!now || now.url._tag !== old.url._tag) return false
  if (fate === 'renewed') return hasNothingToRelease(now)
  // The Unreleased of one package is a subheading of another's, which loses its changes.
  return open.kind === 'second unreleased' || saySame(allChanges(old), allChanges(now))
}

/** Whether the heading has what the entry had of its own, and nothing of the release that it copies. */
const hasRightHeading = (
  cut: Release,
  { version, open, label, entry }: Plan,
  date: string,
): boolean => {
  const own = isOneTime(open) ? open : undefined
  const name = own?.outlined.heading.candidate?.name ?? ''
  // The reader takes the `TBD` of `TBD, version 1.1` for a name too.
  const hasName = wordsOf(withoutMarks(name, entry)) !== ''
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

/** The new release, if the text now has it as planned and every other release as before. */
export const verify = (
  before: Changelog,
  after: Changelog,
  plan: Plan,
  date: string,
): Release | undefined => {
  const others = before.releases.filter((release) => release !== plan.open.entry)
  const index = after.releases.findIndex((release, at) => !saySame(release, others[at]))
  const cut = after.releases[index]
  const isRight =
    cut &&
    saySame(after.releases.slice(index + 1), others.slice(index)) &&
    after.warnings.length <= before.warnings.length &&
    keepsLinks(before, after, plan) &&
    hasRightUnreleased(before, after, plan) &&
    hasRightHeading(cut, plan, date) &&
    hasRightNotes(cut, after, plan)
  return isRight ? cut : undefined
}
