// What the caller should check after a cut.
import { freezeList } from '../../support/list.js'
import { quote } from '../../support/text.js'
import { cite } from './errors.js'
import type { Plan } from './plan/plan.js'
import type { Rewrite } from './written.js'

/** Something to check after a cut: a link that was not written, or a later version that is out or may wait in an entry that was passed over. */
export interface CutWarning {
  readonly _tag: 'LinkNotWritten' | 'LaterVersion'
  readonly message: string
}

/** A version below one that is out is a backport, or else a typing mistake. */
const laterVersion = ({ version, later }: Plan): CutWarning[] => {
  if (!later) return []
  const message = `The later version ${quote(later.version.original)} is out already. Check that ${quote(version.original)} is meant as a backport.`
  return [{ _tag: 'LaterVersion', message }]
}

/** Its changes now stand on the newer side of the release, as those of a later version. */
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
