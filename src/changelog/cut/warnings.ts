// What the caller should check after a cut.
import { freezeList } from '../../support/list.js'
import { quote } from '../../support/text.js'
import { cite } from './errors.js'
import type { Plan } from './plan/plan.js'
import type { Rewrite } from './written.js'

/**
 * A `CutWarning` names something to check after a cut. `LinkNotWritten` means that a link could not
 * be written or updated. `LaterVersion` means that a higher version is already published, or that
 * an entry which may hold unreleased changes was left for a later version.
 */
export interface CutWarning {
  readonly _tag: 'LinkNotWritten' | 'LaterVersion'
  readonly message: string
}

/** Warns of a new version below a published one, which is either a backport or a typo. */
const laterVersion = ({ version, later }: Plan): CutWarning[] => {
  if (!later) return []
  const message = `The later version ${quote(later.version.original)} is out already. Check that ${quote(version.original)} is meant as a backport.`
  return [{ _tag: 'LaterVersion', message }]
}

/**
 * Warns of an entry that may hold unreleased changes but was not released. The entry ends up on the
 * newer side of the new release, so its changes seem to belong to a later version.
 */
const passedEntry = ({ passedOver, version }: Plan): CutWarning[] => {
  if (!passedOver) return []
  const message = `${cite(passedOver)} may hold changes that are not out, and is left for a later version. If they belong to ${quote(version.original)}, move them there.`
  return [{ _tag: 'LaterVersion', message }]
}

export const warningsFor = (plan: Plan, { problems }: Rewrite): ReadonlyArray<CutWarning> => {
  const ofLinks = Array.from(new Set(problems), (message): CutWarning => ({
    _tag: 'LinkNotWritten',
    message,
  }))
  return freezeList(
    [...laterVersion(plan), ...passedEntry(plan), ...ofLinks].map((warning) =>
      Object.freeze(warning),
    ),
  )
}
