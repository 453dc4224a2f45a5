// Decides which loose lines are releases. One line proves little, so lines that are set alike are
// judged together, and by whether their versions fit between the releases that are known.
import { sortKey } from '../../compare/index.js'
import { groupBy } from '../../support/list.js'
import type { Version } from '../../version/index.js'
import { follows, trendOf } from './order.js'
import { suspectOf, type Placed, type ReadLine, type Suspect } from './suspect.js'

export interface Verdict {
  readonly releases: ReadonlyArray<ReadLine>
  /** Those that look like a release of this file, and are not taken for one. */
  readonly doubtful: ReadonlyArray<ReadLine>
}

type Suspects = ReadonlyArray<Suspect>

/** A file has changed its style a few times at most. Rarer styles only get a warning. */
const MAX_STYLES = 8

/** The lines that are set alike and have the same words before their version, the surest kind first. */
const stylesOf = (suspects: Suspects): Suspects[] => {
  const groups = groupBy(suspects, ({ loose, candidate }) => `${loose.style} ${candidate.lead}`)
  const weigh = (group: Suspects): number =>
    group.reduce((sum, { isClean, isConvincing }) => sum + (isConvincing ? 3 : Number(isClean)), 0)
  return Array.from(groups.values(), (group) => ({ group, weight: weigh(group) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_STYLES)
    .map(({ group }) => group)
}

const versionsOf = (places: ReadonlyArray<Placed>): Version[] =>
  places.map(({ candidate }) => candidate.version)

/** Those whose version lies between the known releases above and below them. */
const inOrder = (suspects: Suspects, known: ReadonlyArray<Placed>): Suspect[] => {
  if (suspects.length === 0) return []
  const trend = trendOf(versionsOf(known))
  let index = 0
  return suspects.filter(({ line, candidate: { version } }) => {
    while ((known[index]?.line ?? Infinity) < line) index++
    const above = known[index - 1]?.candidate.version
    const below = known[index]?.candidate.version
    return (!above || follows(above, version, trend)) && (!below || follows(version, below, trend))
  })
}

/** Whether at least two versions differ, and two of three steps go the same way. */
const runsInOrder = (group: Suspects): boolean => {
  const versions = versionsOf(group)
  const trend = trendOf(versions)
  const steps = versions.filter((next, index) => follows(versions[index - 1] ?? next, next, trend))
  return steps.length > 0 && 3 * steps.length >= 2 * (versions.length - 1)
}

/** With no release known yet, a style needs one line that speaks for itself, or several in order. */
const opensList = (group: Suspects): boolean =>
  group.some(({ isConvincing, isPlainTitle }) => isConvincing || isPlainTitle) ||
  runsInOrder(group.filter(({ isClean, isDated, hasList }) => isClean || isDated || hasList))

/** Between known releases, `3.12:` or `- 3.12` with a list and no date more likely groups changes. */
const mayBeCaption = ({ line, isDated, loose }: Suspect, known: ReadonlyArray<Placed>): boolean =>
  !isDated &&
  (loose.usually === 'change' || loose.text.endsWith(':')) &&
  line > (known[0]?.line ?? 0) &&
  line < (known.at(-1)?.line ?? 0)

/** Beside known releases, half of a style's convincing lines must fit among them. */
const joinsList = (group: Suspects, known: ReadonlyArray<Placed>): boolean => {
  const name = group[0]?.candidate.name
  const isOurs = name !== undefined && known.some(({ candidate }) => candidate.name === name)
  const convincing = group
    .filter(({ isConvincing, hasList }) => isConvincing || (isOurs && hasList))
    .filter((suspect) => !mayBeCaption(suspect, known))
  return convincing.length > 0 && 2 * inOrder(convincing, known).length >= convincing.length
}

const merged = <A extends Placed>(a: ReadonlyArray<A>, b: ReadonlyArray<A>): A[] =>
  a.concat(b).sort((x, y) => x.line - y.line)

/** Sorts out the lines of a style that holds releases. One that runs on must fit the order too. */
const judgeStyle = (
  group: Suspects,
  known: ReadonlyArray<Placed>,
): { releases: Suspects; doubtful: Suspects } => {
  // Among the changes of known releases, only a convincing item is a release.
  if (known.length > 0 && group[0]?.loose.usually === 'change')
    return { releases: group.filter(({ isConvincing }) => isConvincing), doubtful: [] }
  const clean = group.filter(({ isClean }) => isClean)
  const rest = group.filter(({ isClean }) => !isClean)
  const fitting = inOrder(rest, merged(known, clean)).filter(
    ({ isDated, hasList, loose, candidate }) =>
      isDated || hasList || (loose.standsApart && !candidate.label),
  )
  const taken = new Set(fitting)
  return {
    releases: merged(clean, fitting),
    doubtful: rest.filter((line) => !taken.has(line) && line.loose.standsApart && line.hasList),
  }
}

/**
 * Of the lines in no accepted style, those that a reader would still take for a release of this
 * file. A heading within code is among them where a forgotten fence may have swallowed it.
 */
const lookalikes = (left: Suspects, known: ReadonlyArray<Placed>): Suspects => {
  const names = new Set(known.map(({ candidate }) => candidate.name))
  const own = left.filter(({ candidate: { name } }) => name === undefined || names.has(name))
  const fitting = new Set(inOrder(own, known))
  return own.filter((line) =>
    line.loose.usually === 'text'
      ? line.isDated || fitting.has(line)
      : (line.isDated || (line.loose.usually === 'code' && line.loose.followsBlank)) &&
        fitting.has(line),
  )
}

/** A loose line with the version of a heading only mentions it, as in a table of contents. */
const withoutRepeats = (suspects: Suspects, headings: ReadonlyArray<Placed>): Suspects => {
  if (suspects.length === 0 || headings.length === 0) return suspects
  const taken = new Set(versionsOf(headings).map(sortKey))
  return suspects.filter(({ candidate }) => !taken.has(sortKey(candidate.version)))
}

/** `headings` are the releases that have one. */
export const judgeLooseLines = (
  lines: ReadonlyArray<ReadLine>,
  headings: ReadonlyArray<Placed>,
): Verdict => {
  const suspects = withoutRepeats(
    lines.map(suspectOf).filter((suspect) => suspect !== undefined),
    headings,
  )
  let known = headings
  let releases: Suspects = []
  let doubtful: Suspects = []
  for (const group of stylesOf(suspects.filter(({ loose }) => loose.usually !== 'code'))) {
    if (!(known.length === 0 ? opensList(group) : joinsList(group, known))) continue
    const verdict = judgeStyle(group, known)
    known = merged(known, verdict.releases)
    releases = merged(releases, verdict.releases)
    doubtful = doubtful.concat(verdict.doubtful)
  }
  const judged = new Set(releases.concat(doubtful))
  const left = suspects.filter(
    (suspect) => (suspect.isConvincing || suspect.loose.usually === 'code') && !judged.has(suspect),
  )
  return { releases, doubtful: doubtful.concat(lookalikes(left, known)) }
}
