// What the caller should check after a cut.
import { freezeList } from '../../support/list.js'
import { quote } from '../../support/text.js'
import { compareReleases, highestOf, RECENT } from '../records/lineage.js'
import type { Plan } from './plan/plan.js'
import type { Rewrite } from './written.js'

/** Something to check after a cut: a link that was not written, or a later version that is out. */
export interface CutWarning {
  readonly _tag: 'LinkNotWritten' | 'LaterVersion'
  readonly message: string
}

/** A version below one that is out is a backport, or else a typing mistake. */
const laterVersion = ({ version, earlier }: Plan): CutWarning[] => {
  const highest = highestOf(earlier.slice(0, RECENT))
  if (!highest || compareReleases(highest.version, version) < 0) return []
  const message = `The later version ${quote(highest.version.original)} is out already. Check that ${quote(version.original)} is meant as a backport.`
  return [{ _tag: 'LaterVersion', message }]
}

export const warningsFor = (plan: Plan, { problems }: Rewrite): ReadonlyArray<CutWarning> => {
  const ofLinks = Array.from(new Set(problems), (message): CutWarning => ({
    _tag: 'LinkNotWritten',
    message,
  }))
  return freezeList([...laterVersion(plan), ...ofLinks].map((warning) => Object.freeze(warning)))
}
