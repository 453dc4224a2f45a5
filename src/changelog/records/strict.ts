// What `changelog check --strict` adds: nothing was misread, but the author has likely slipped.
import { compare } from '../../compare/index.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { trendOf } from '../outline/order.js'
import type { Changelog, Entry, Release, Warning } from './changelog.js'
import { dateBelow, isPendingBelow } from '../heading/first-line.js'
import { allChanges, byPackage } from './queries.js'

type Remark = Pick<Warning, 'line' | 'message'>

/** Comments, tags such as an anchor, and link definitions. */
const UNSEEN = /<!--[^<]*?-->|<[^<>]{0,999}>|^ {0,3}\[[^\]\n]+\]:.*/gm
const WORD = /[\p{L}\p{N}]/u

/** Whether it has no more than subheadings and its date, as a template leaves them. */
export const isEmpty = (entry: Entry): boolean => {
  const { notes, sections } = entry
  if (allChanges(entry).length > 0) return false
  const lines = notes
    .replace(UNSEEN, '')
    .split('\n')
    .filter((line) => WORD.test(line))
  const saysWhen = dateBelow(notes) !== undefined || isPendingBelow(notes)
  return lines.length <= sections.length + Number(saysWhen)
}

/** A fix for an older series has a lower version than the release before it, but a later date. */
const isInOrder = (above: Release, below: Release, trend: 1 | -1): boolean => {
  const [ours, theirs] = [unwrap(above.date), unwrap(below.date)]
  const byDate = ours && theirs && (trend > 0 ? ours <= theirs : ours >= theirs)
  return compare(below.version, above.version) !== -trend || byDate === true
}

const disorderIn = (releases: ReadonlyArray<Release>): Remark[] => {
  const trend = trendOf(releases.map(({ version }) => version))
  return releases.flatMap((release, index) => {
    const above = releases[index - 1]
    if (!above || isInOrder(above, release, trend)) return []
    const message = `${quote(release.version.original)} is out of order with ${quote(above.version.original)} on line ${above.line}, by version and by date. Move or correct it.`
    return { line: release.line, message }
  })
}

export const strictRemarks = ({ releases }: Changelog): Remark[] => [
  ...byPackage(releases).flatMap(disorderIn),
  ...releases.filter(isEmpty).map(({ line, version }) => ({
    line,
    message: `${quote(version.original)} has no notes. Say what changed.`,
  })),
]
