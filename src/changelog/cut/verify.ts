// A new text is read back before it is given out, so a style that cannot be copied is refused.
import { compareBuild } from '../../compare/index.js'
import { none, unwrap } from '../../support/result.js'
import { LEADS_TO_CHANGES, wordsOf } from '../heading/vocabulary.js'
import type { Changelog, Entry, Release } from '../records/changelog.js'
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

/** All that a release says, without the lines that it stands on. */
const essenceOf = (release: Release): string =>
  JSON.stringify(release, (key, value: unknown) => {
    if (key === 'line') return undefined
    return typeof value === 'string' ? withoutDefinitions(value) : value
  })

const hasNoLabel = ({ label }: Release): boolean =>
  label._tag === 'None' || LEADS_TO_CHANGES.test(wordsOf(label.value))

const realChanges = (entry: Entry): string =>
  JSON.stringify(allChanges(entry).filter(({ text }) => !isPlaceholder(text)))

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
  const others = before.releases.filter((release) => release !== plan.entry).map(essenceOf)
  const essences = after.releases.map(essenceOf)
  const index = essences.findIndex((essence, at) => essence !== others[at])
  const cut = after.releases[index]
  const fresh = unwrap(after.unreleased)
  const isRight =
    cut &&
    essences.filter((_, at) => at !== index).join() === others.join() &&
    compareBuild(cut.version, plan.version) === 0 &&
    realChanges(cut) === realChanges(plan.entry) &&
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
