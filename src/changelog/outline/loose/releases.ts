// Decides which loose lines are releases. One line proves little, so lines that are set alike are
// judged together, and by whether their versions fit between the releases that are known.
import { sortKey } from '../../../compare/index.js'
import type { Registry } from '../../../registry/index.js'
import { emptyList, groupBy } from '../../../support/list.js'
import type { Blocks, HeadingBlock, LooseLine } from '../../blocks/blocks.js'
import { isRelease, readHeading, type Heading, type VersionHeading } from '../../heading/heading.js'
import { fitsBetween, follows, neighboursAmong, versionsOf } from '../neighbours.js'
import { trendOf } from '../trend.js'
import { evidenceFor, type Evidence } from './evidence.js'

/** Loose lines, from the top down. */
type Group = ReadonlyArray<Evidence>

type Releases = ReadonlyArray<VersionHeading>

const headingsOf = (group: Group): VersionHeading[] => group.map(({ heading }) => heading)

const merged = (a: Releases, b: Releases): Releases => a.concat(b).sort((x, y) => x.line - y.line)

/** A file has changed its style a few times at most. Rarer styles only get a warning. */
const MAX_STYLES = 8

const POINTS = { release: 3, heading: 1, text: 0 }

/** The lines that are set alike and have the same words before their version, the surest kind first. */
const stylesOf = (lines: Group): Group[] => {
  const groups = groupBy(lines, ({ loose, heading }) => `${loose.style} ${heading.candidate.lead}`)
  const pointsOf = (group: Group): number =>
    group.reduce((sum, { looksLike }) => sum + POINTS[looksLike], 0)
  return Array.from(groups.values(), (group) => ({ group, points: pointsOf(group) }))
    .sort((a, b) => b.points - a.points)
    .slice(0, MAX_STYLES)
    .map(({ group }) => group)
}

/** Those whose version lies between the known releases above and below them. */
const fitting = (group: Group, known: Releases): Group => {
  const neighboursAt = neighboursAmong(known)
  return group.filter(({ heading: { line, candidate } }) =>
    fitsBetween(neighboursAt(line), candidate.version),
  )
}

/** Whether at least two versions differ, and two of three steps go the same way. */
const runsInOrder = (group: Group): boolean => {
  const versions = versionsOf(headingsOf(group))
  const trend = trendOf(versions)
  const steps = versions.filter((next, index) => follows(versions[index - 1] ?? next, next, trend))
  return steps.length > 0 && 3 * steps.length >= 2 * (versions.length - 1)
}

/** `Version 1.2`, and nothing else. */
const saysOnlyVersion = ({ looksLike, heading: { candidate } }: Evidence): boolean =>
  looksLike !== 'text' && candidate.announced && !candidate.name && !candidate.label

/** With no release known yet, a style needs one line that speaks for itself, or several in order. */
const opensList = (group: Group): boolean =>
  group.some((line) => line.looksLike === 'release' || saysOnlyVersion(line)) ||
  runsInOrder(group.filter((line) => line.looksLike !== 'text' || line.isDated || line.hasList))

/** Between known releases, `3.12:` or `- 3.12` with a list and no date more likely groups changes. */
const mayBeCaption = ({ isDated, loose }: Evidence, known: Releases): boolean =>
  !isDated &&
  (loose.usually === 'change' || loose.text.endsWith(':')) &&
  loose.line > (known[0]?.line ?? 0) &&
  loose.line < (known.at(-1)?.line ?? 0)

/** With no date, a line right below an item is more likely its second line: `see docs/2.0-Notes.md.` */
const mayBeWrapped = ({ isDated, loose }: Evidence): boolean => loose.continuesItem && !isDated

/** Beside known releases, half of a style's lines that look like a release must fit among them. */
const joinsList = (group: Group, known: Releases): boolean => {
  const name = group[0]?.heading.candidate.name
  const isOurs = name !== undefined && known.some(({ candidate }) => candidate.name === name)
  const likely = group
    .filter(({ looksLike, hasList }) => looksLike === 'release' || (isOurs && hasList))
    .filter((line) => !mayBeCaption(line, known) && !mayBeWrapped(line))
  return likely.length > 0 && 2 * fitting(likely, known).length >= likely.length
}

/** Sorts out the lines of a style that holds releases. One that looks like text must fit the order. */
const judgeStyle = (group: Group, known: Releases): { releases: Group; doubtful: Group } => {
  // Among the changes of known releases, an item has to look like a release by itself.
  if (known.length > 0 && group[0]?.loose.usually === 'change')
    return { releases: group.filter(({ looksLike }) => looksLike === 'release'), doubtful: [] }
  const sure = group.filter(({ looksLike }) => looksLike !== 'text')
  const rest = group.filter(({ looksLike }) => looksLike === 'text')
  const taken = new Set(
    fitting(rest, merged(known, headingsOf(sure))).filter(
      ({ isDated, hasList, loose, heading }) =>
        isDated || hasList || (loose.standsApart && !heading.candidate.label),
    ),
  )
  return {
    releases: [...sure, ...taken],
    doubtful: rest.filter((line) => !taken.has(line) && line.loose.standsApart && line.hasList),
  }
}

/**
 * Of the lines in no accepted style, those that a reader would still take for a release of this
 * file. A heading within code is among them where a forgotten fence may have swallowed it.
 */
const lookalikes = (left: Group, known: Releases): Group => {
  const names = new Set(known.map(({ candidate }) => candidate.name)).add(undefined)
  const own = left.filter(
    ({ looksLike, loose, heading }) =>
      (looksLike === 'release' || loose.usually === 'code') && names.has(heading.candidate.name),
  )
  const inOrder = new Set(
    fitting(
      own.filter((line) => !mayBeWrapped(line) || line.heading.candidate.lead === ''),
      known,
    ),
  )
  return own.filter((line) =>
    line.loose.usually === 'text'
      ? line.isDated || inOrder.has(line)
      : (line.isDated || (line.loose.usually === 'code' && line.loose.followsBlank)) &&
        inOrder.has(line),
  )
}

/** A loose line with the version of a heading only mentions it, as in a table of contents. */
const withoutRepeats = (lines: Group, marked: Releases): Group => {
  if (lines.length === 0 || marked.length === 0) return lines
  const taken = new Set(versionsOf(marked).map(sortKey))
  return lines.filter(({ heading }) => !taken.has(sortKey(heading.candidate.version)))
}

const findReleases = (all: Group, marked: Releases): { releases: Releases; doubtful: Group } => {
  const lines = withoutRepeats(all, marked)
  let known = marked
  let releases: Group = []
  let doubtful: Group = []
  for (const group of stylesOf(lines.filter(({ loose }) => loose.usually !== 'code'))) {
    if (!(known.length === 0 ? opensList(group) : joinsList(group, known))) continue
    const style = judgeStyle(group, known)
    known = merged(known, headingsOf(style.releases))
    releases = releases.concat(style.releases)
    doubtful = doubtful.concat(style.doubtful)
  }
  const judged = new Set(releases.concat(doubtful))
  const left = lines.filter((line) => !judged.has(line))
  return {
    releases: merged([], headingsOf(releases)),
    doubtful: doubtful.concat(lookalikes(left, known)),
  }
}

/** A loose Unreleased counts only above all releases, where it can be no release's remark. */
const mayBeUnreleased = (loose: LooseLine, top: number, isAmongLoose: boolean): boolean =>
  loose.line < top &&
  loose.standsApart &&
  loose.usually !== 'code' &&
  (loose.next === 'list' || isAmongLoose)

export const asBlock = ({ line, text }: Pick<LooseLine, 'line' | 'text'>): HeadingBlock => ({
  start: line,
  end: line + 1,
  line,
  level: 0,
  text,
  signature: undefined,
  items: emptyList,
})

export interface Verdict {
  /** The loose lines that start an entry, from the top down. */
  readonly promoted: ReadonlyArray<Heading>
  /** The lines, from 0, that look like a release of this file and are not taken for one. */
  readonly doubtful: ReadonlyArray<number>
}

export const judgeLooseLines = (
  lines: ReadonlyArray<LooseLine>,
  headings: ReadonlyArray<Heading>,
  { links }: Blocks,
  registry: Registry,
): Verdict => {
  if (lines.length === 0) return { promoted: [], doubtful: [] }
  const read = lines.map((loose) => ({
    loose,
    heading: readHeading(asBlock(loose), links, registry),
  }))
  const marked = headings.filter(isRelease)
  const { releases, doubtful } = findReleases(
    read.flatMap(({ loose, heading }) => evidenceFor(loose, heading) ?? []),
    marked,
  )
  const top = Math.min(releases[0]?.line ?? Infinity, marked[0]?.line ?? Infinity)
  const unreleased =
    !headings.some(({ role }) => role === 'unreleased') &&
    read.find(
      ({ loose, heading }) =>
        heading.claim === 'unreleased' && mayBeUnreleased(loose, top, releases.length > 0),
    )
  return {
    promoted: unreleased ? [unreleased.heading, ...releases] : releases,
    doubtful: doubtful.map(({ loose }) => loose.line),
  }
}
