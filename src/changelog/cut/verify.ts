// A new text is read back before it is given out, so a style that cannot be copied is refused.
import { compareBuild } from '../../compare/index.js'
import { none, unwrap } from '../../support/result.js'
import { LEADS_TO_CHANGES, wordsOf } from '../heading/vocabulary.js'
import type { Change, Changelog, Entry, Release } from '../records/changelog.js'
import { hasNothingToRelease, isPlaceholder } from '../records/emptiness.js'
import { allChanges } from '../records/queries.js'
import { DEFINITION } from './links/definitions.js'
import type { Plan } from './plan.js'

/** A cut may change the link definitions among the notes, and nothing else in them. */
const withoutDefinitions = (notes: string): string =>
  notes
    .split('\n')
    .filter((line) => !DEFINITION.test(line))
    .join('\n')
    .trim()

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null

/** Whether two records, lists or texts say the same, whichever lines they stand on. */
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
    keys.every((key) => key === 'line' || saySame(a[key], b[key]))
  )
}

const hasNoLabel = ({ label }: Release): boolean =>
  label._tag === 'None' || LEADS_TO_CHANGES.test(wordsOf(label.value))

const withoutPlaceholders = (changes: ReadonlyArray<Change>): Change[] =>
  changes.filter(({ text }) => !isPlaceholder(text))

const hasChangesOf = (old: Entry, cut: Entry): boolean => {
  const [before, after] = [allChanges(old), allChanges(cut)]
  return saySame(before, after) || saySame(withoutPlaceholders(before), withoutPlaceholders(after))
}

const linesOf = ({ notes }: Entry): string[] =>
  withoutDefinitions(notes)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)

/** Whether each line of the old Unreleased is now in the release, in its order, or in the template. */
const isDealtOut = (old: Entry, cut: Entry, fresh: Entry): boolean => {
  const released = linesOf(cut)
  const template = new Set(linesOf(fresh))
  // From the bottom up, as the release may start with a line for its date.
  return linesOf(old)
    .reverse()
    .every((line) => (released.at(-1) === line ? released.pop() : template.has(line)))
}

/** Whether each link definition still is one. That of Unreleased may have lost its version. */
const keepsLinks = (before: Changelog, after: Changelog): boolean => {
  const labels = new Set(after.links.map(({ label }) => label))
  const lost = before.links.filter(({ label }) => !labels.has(label))
  return (
    after.links.length >= before.links.length &&
    lost.every(({ url }) => url === unwrap(unwrap(before.unreleased)?.url ?? none))
  )
}

/** The new release, if the text now has it as planned and every other release as before. */
export const verify = (
  before: Changelog,
  after: Changelog,
  plan: Plan,
  date: string,
): Release | undefined => {
  const others = before.releases.filter((release) => release !== plan.entry)
  const index = after.releases.findIndex((release, at) => !saySame(release, others[at]))
  const cut = after.releases[index]
  const fresh = unwrap(after.unreleased)
  const isRight =
    cut &&
    saySame(after.releases.slice(index + 1), others.slice(index)) &&
    compareBuild(cut.version, plan.version) === 0 &&
    hasChangesOf(plan.entry, cut) &&
    keepsLinks(before, after) &&
    after.warnings.length <= before.warnings.length &&
    !cut.pending &&
    (unwrap(cut.date) ?? date) === date &&
    (plan.isPending
      ? cut.date._tag === 'Some'
      : fresh &&
        hasNothingToRelease(fresh) &&
        fresh.url._tag === plan.entry.url._tag &&
        hasNoLabel(cut) &&
        !cut.yanked &&
        isDealtOut(plan.entry, cut, fresh))
  return isRight ? cut : undefined
}
