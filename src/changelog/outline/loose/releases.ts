// Decides which loose lines are releases. A loose line has no heading markup, as in
// `1.2 (March 2024)`. One such line proves little, so the lines are judged in groups of one
// "style": the same indentation, bullet and words before the version. Their versions must also fit
// among the `known` releases, which are those with heading markup (`marked`) and those accepted so
// far.
import { sortKey } from '../../../compare/index.js'
import type { Registry } from '../../../registry/index.js'
import { emptyList, groupBy } from '../../../support/list.js'
import type { Blocks, HeadingBlock, LooseLine } from '../../blocks/blocks.js'
import { isRelease, readHeading, type Heading, type VersionHeading } from '../../heading/heading.js'
import { fitsBetween, follows, neighboursAmong, versionsOf } from '../neighbours.js'
import { trendOf } from '../trend.js'
import { evidenceFor, type Evidence } from './evidence.js'

/** Loose lines in the order of the file, each with the signs that it is a release. */
type Group = ReadonlyArray<Evidence>

type Releases = ReadonlyArray<VersionHeading>

const headingsOf = (group: Group): VersionHeading[] => group.map(({ heading }) => heading)

const merged = (a: Releases, b: Releases): Releases => a.concat(b).sort((x, y) => x.line - y.line)

/**
 * How many styles are judged, since a real file changes its style only a few times. Lines in any
 * further style can only get a warning.
 */
const MAX_STYLES = 8

const POINTS = { release: 3, heading: 1, text: 0 }

/** Groups the lines by style, and puts the groups that look most like releases first. */
const stylesOf = (lines: Group): Group[] => {
  const groups = groupBy(lines, ({ loose, heading }) => `${loose.style} ${heading.candidate.lead}`)
  const pointsOf = (group: Group): number =>
    group.reduce((sum, { looksLike }) => sum + POINTS[looksLike], 0)
  return Array.from(groups.values(), (group) => ({ group, points: pointsOf(group) }))
    .sort((a, b) => b.points - a.points)
    .slice(0, MAX_STYLES)
    .map(({ group }) => group)
}

/** The lines whose version lies between the known releases above and below them. */
const fitting = (group: Group, known: Releases): Group => {
  const neighboursAt = neighboursAmong(known)
  return group.filter(({ heading: { line, candidate } }) =>
    fitsBetween(neighboursAt(line), candidate.version),
  )
}

/**
 * Whether the versions run in order: there are at least two, and at least two thirds of the steps
 * between them go in the same direction.
 */
const runsInOrder = (group: Group): boolean => {
  const versions = versionsOf(headingsOf(group))
  const trend = trendOf(versions)
  const steps = versions.filter((next, index) => follows(versions[index - 1] ?? next, next, trend))
  return steps.length > 0 && 3 * steps.length >= 2 * (versions.length - 1)
}

/** Whether the line holds only a version that is marked as one, such as `Version 1.2` or `v1.2`. */
const saysOnlyVersion = ({ looksLike, heading: { candidate } }: Evidence): boolean =>
  looksLike !== 'text' && candidate.announced && !candidate.name && !candidate.label

/**
 * Whether a style holds releases, when no release is known yet. It needs one line that is clearly a
 * release, or several lines whose versions run in order.
 */
const opensList = (group: Group): boolean =>
  group.some((line) => line.looksLike === 'release' || saysOnlyVersion(line)) ||
  runsInOrder(group.filter((line) => line.looksLike !== 'text' || line.isDated || line.hasList))

/**
 * Whether a line may be a caption for a group of changes. Between known releases, an undated
 * `3.12:` or `- 3.12` is more likely a caption than a release.
 */
const mayBeCaption = ({ isDated, loose }: Evidence, known: Releases): boolean =>
  !isDated &&
  (loose.usually === 'change' || loose.text.endsWith(':')) &&
  loose.line > (known[0]?.line ?? 0) &&
  loose.line < (known.at(-1)?.line ?? 0)

/**
 * Whether a line may be the wrapped text of the list item above it, such as
 * `see docs/2.0-Notes.md.` A line with a date is not taken for wrapped text.
 */
const mayBeWrapped = ({ isDated, loose }: Evidence): boolean => loose.continuesItem && !isDated

/**
 * Whether a style holds releases, when some releases are already known. Of its lines that look like
 * a release, at least half must fit among the known releases by version.
 */
const joinsList = (group: Group, known: Releases): boolean => {
  const name = group[0]?.heading.candidate.name
  const isOurs = name !== undefined && known.some(({ candidate }) => candidate.name === name)
  const likely = group
    .filter(({ looksLike, hasList }) => looksLike === 'release' || (isOurs && hasList))
    .filter((line) => !mayBeCaption(line, known) && !mayBeWrapped(line))
  return likely.length > 0 && 2 * fitting(likely, known).length >= likely.length
}

/**
 * Picks the releases from a style that has been accepted, and the `doubtful` lines to warn about. A
 * line that looks like running text is a release only if its version fits the order.
 */
const judgeStyle = (group: Group, known: Releases): { releases: Group; doubtful: Group } => {
  // List items below known releases are usually changes, so each must look like a release by
  // itself.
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
 * Picks, from the lines that were not accepted, those that a person would still take for a release
 * of this file. They get a warning. A heading inside a code block can be one of them, because a
 * missing closing fence may have swallowed it.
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

/**
 * Drops the lines whose version already has a real heading. Such a line only mentions the release,
 * as in a table of contents.
 */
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

/**
 * Whether a loose `Unreleased` line may start the Unreleased section. It must be above the first
 * release (line `top`), because further down it could be a remark about a release.
 */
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
  /** The loose lines that start a release or the Unreleased section, from the top down. */
  readonly promoted: ReadonlyArray<Heading>
  /** The lines, counted from 0, that look like a release of this file but were not accepted. */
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
