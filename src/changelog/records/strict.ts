// What `changelog check --strict` adds: nothing was misread, but the author has likely slipped.
import { compare } from '../../compare/index.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { trendOf } from '../outline/order.js'
import type { Changelog, Entry, Release, Warning } from './changelog.js'
import { dateBelow, isPendingBelow } from '../heading/first-line.js'
import { wordsOf } from '../heading/vocabulary.js'
import { allChanges, byPackage } from './queries.js'

type Remark = Pick<Warning, 'line' | 'message'>

/** Comments, tags such as an anchor, and link definitions. */
const UNSEEN = /<!--[^<]*?-->|<[^<>]{0,999}>|^ {0,3}\[[^\]\n]+\]:.*/gm
const WORD = /[\p{L}\p{N}]/u

/** The lines that say something, beside the subheadings and the date that a template leaves. */
const countLines = ({ notes, sections }: Entry, counts: (line: string) => boolean): number => {
  const lines = notes.replace(UNSEEN, '').split('\n')
  const saysWhen = dateBelow(notes) !== undefined || isPendingBelow(notes)
  const said = lines.filter(
    (line, index) => WORD.test(line) && !(saysWhen && index === 0) && counts(line),
  )
  return said.length - sections.length
}

/** Whether it has no more than subheadings and its date. */
export const isEmpty = (entry: Entry): boolean =>
  allChanges(entry).length === 0 && countLines(entry, () => true) <= 0

/** What keeps the place of changes to come: `*None.*`, `- N/A`, `No unreleased changes yet.` */
const PLACEHOLDER =
  /^(?:(?:there (?:are|is) )?(?:currently )?(?:none|nothing(?: (?:new|here|changed|to (?:report|release)))?|no (?:(?:unreleased|notable|new|documented|pending) ){0,2}(?:changes?|entries|updates))(?: (?:yet|so far|at (?:this time|the moment)|currently))?|n a|empty|tb[ad]|todo|placeholder)$/

/** Whether it is empty, or holds only placeholders. */
export const hasNothingToRelease = (entry: Entry): boolean => {
  const isReal = (text: string): boolean => !PLACEHOLDER.test(wordsOf(text))
  return (
    !allChanges(entry).some(({ text }) => /[^\s.…_*-]/.test(text) && isReal(text)) &&
    countLines(entry, isReal) <= 0
  )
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
