// A new text is read back before it is given out, so a style that cannot be copied is refused.
import { compareBuild } from '../../compare/index.js'
import { unwrap } from '../../support/result.js'
import { LEADS_TO_CHANGES, wordsOf } from '../heading/vocabulary.js'
import type { Changelog, Release } from '../records/changelog.js'
import { allChanges } from '../records/queries.js'
import { isEmpty } from '../records/emptiness.js'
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
    JSON.stringify(allChanges(cut)) === JSON.stringify(allChanges(plan.entry)) &&
    after.warnings.length <= before.warnings.length &&
    !cut.pending &&
    (unwrap(cut.date) ?? date) === date &&
    (plan.isPending
      ? cut.date._tag === 'Some'
      : fresh &&
        isEmpty(fresh) &&
        hasNoLabel(cut) &&
        withoutDefinitions(cut.notes).endsWith(withoutDefinitions(plan.entry.notes)))
  return isRight ? cut : undefined
}
