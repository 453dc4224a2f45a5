// Decides which headings are releases. `Python 3.10` and `withr 3.0` differ only by their place.
import { equals } from '../../compare/index.js'
import {
  hasVersion,
  isRelease,
  saysUnreleased,
  type Candidate,
  type Heading,
  type Role,
  type VersionHeading,
} from '../heading/heading.js'
import { BLANK_VERSION } from '../heading/marks.js'
import { INTRODUCTION, MENTION, TOPIC, wordsOf } from '../heading/vocabulary.js'
import { follows, versionsOf } from './neighbours.js'
import { trendOf, type Trend } from './trend.js'

/** What the whole document tells about a heading. */
interface Survey {
  readonly hasCertain: boolean
  /** Whether some version could not be a date. */
  readonly hasOrdinary: boolean
  /** The doubtful headings that lead without a break to the first certain release. */
  readonly leadIn: ReadonlySet<Heading>
  /** The names that stand before a version in more than one heading. */
  readonly repeatedNames: ReadonlySet<string>
  /** The way that the dotted versions run. Few documents need it, so it is worked out when asked for. */
  readonly trend: () => Trend
}

/** The list of releases that is open at a heading. */
interface OpenList {
  /** The level of its shallowest release. */
  readonly level: number
  readonly last: Candidate | undefined
}

const isBare = ({ numberCount, announced }: Candidate): boolean => numberCount === 1 && !announced

const isCertain = (candidate: Candidate): boolean =>
  (INTRODUCTION.test(candidate.lead) && !mentionsOnly(candidate)) ||
  (candidate.isPackage && !candidate.runsOn) ||
  (candidate.lead === '' && !isBare(candidate)) ||
  (candidate.date !== undefined && !candidate.runsOn)

/** The rest of `1.0 -> 2.0`, once its hyphen is gone. */
const ARROW = /^[>→]/

export const mentionsOnly = ({ runsOn, label }: Candidate): boolean =>
  runsOn && (ARROW.test(label) || TOPIC.test(wordsOf(label.slice(0, 200))))

const indexOfFirstCertain = (headings: ReadonlyArray<Heading>): number =>
  headings.findIndex((heading) => hasVersion(heading) && isCertain(heading.candidate))

const surveyOf = (headings: ReadonlyArray<Heading>): Survey => {
  const first = indexOfFirstCertain(headings)
  const leadIn = new Set<Heading>()
  let breakLevel = Infinity
  for (const heading of headings.slice(0, Math.max(first, 0)).reverse()) {
    const { level, items } = heading
    if (heading.claim === 'other') breakLevel = Math.min(breakLevel, level)
    // A shallower heading with no list of its own is the document's title.
    else if (level < breakLevel && (items.length > 0 || level >= (headings[first]?.level ?? 0)))
      leadIn.add(heading)
  }
  const names = new Set<string>()
  const repeatedNames = new Set<string>()
  for (const heading of headings) {
    if (hasVersion(heading))
      (names.has(heading.candidate.lead) ? repeatedNames : names).add(heading.candidate.lead)
  }
  const hasOrdinary = headings.some(
    (heading) => hasVersion(heading) && !heading.candidate.isDate && isCertain(heading.candidate),
  )
  let known: Trend | undefined
  const trend = (): Trend =>
    (known ??= trendOf(
      versionsOf(headings.filter(hasVersion).filter(({ candidate }) => candidate.numberCount > 1)),
    ))
  return { hasCertain: first >= 0, hasOrdinary, leadIn, repeatedNames, trend }
}

/** `2.0` above `2.0.1` and `2.0.0`, or a year above its releases. */
const groupsNext = (heading: VersionHeading, next: Heading | undefined): boolean => {
  const { candidate } = heading
  const { version, numberCount, date } = candidate
  if (!next?.candidate || next.level <= heading.level) return false
  if (date || numberCount > 2 || version.suffix !== '' || heading.items.length > 0) return false
  const inner = next.candidate.version
  const isWithin =
    inner.major === version.major && (numberCount === 1 || inner.minor === version.minor)
  return !mentionsOnly(next.candidate) && (isBare(candidate) || isWithin)
}

const isYear = (number: number): boolean => number >= 1970 && number < 2100

/**
 * A lone year below dotted versions heads an archive, unless it continues them. It does so in the
 * order of the file, either after calendar versions or with changes of its own.
 */
const headsArchive = (
  { candidate, items }: VersionHeading,
  open: OpenList | undefined,
  { trend }: Survey,
): boolean => {
  const { version, date } = candidate
  const last = open?.last
  if (!last || last.numberCount === 1 || !isBare(candidate) || date || !isYear(version.major))
    return false
  const isAlike = isYear(last.version.major) || items.length > 0
  return !isAlike || follows(version, last.version, trend())
}

/** Below the level of the releases, as patch releases are in conventional-changelog. */
const isDeeperRelease = (candidate: Candidate, last: Candidate | undefined): boolean => {
  const { version, lead, date, isPackage, runsOn, announced, numberCount } = candidate
  if ((date || isPackage) && isCertain(candidate)) return true
  // A single number is more likely a count or a name, such as v8.
  if (numberCount === 1 && last?.numberCount !== 1) return false
  if (
    isBare(candidate) ||
    (lead !== '' && lead !== last?.lead) ||
    (last && equals(last.version, version))
  )
    return false
  return !runsOn || ((announced || numberCount > 2) && !mentionsOnly(candidate))
}

/** `2.0 migration guide`, right after the release 2.0. */
const isAboutLast = (candidate: Candidate, open: OpenList | undefined): boolean =>
  open?.last !== undefined &&
  mentionsOnly(candidate) &&
  equals(open.last.version, candidate.version)

/** Among ordinary versions, `Release 2024-01-15` gives a date, and so does a subheading `2024.01.15`. */
const isOnlyDate = (
  { level, candidate }: VersionHeading,
  open: OpenList | undefined,
  { hasOrdinary }: Survey,
): boolean => {
  if (!candidate.isDate) return false
  const isSubheading = open?.last?.isDate === false && level > open.level
  return isSubheading || (hasOrdinary && candidate.version.original.includes('-'))
}

const standsAsRelease = (
  heading: VersionHeading,
  open: OpenList | undefined,
  known: ReadonlySet<string>,
  { hasCertain, leadIn, repeatedNames }: Survey,
): boolean => {
  const { candidate } = heading
  if (open && heading.level > open.level) return isDeeperRelease(candidate, open.last)
  if (
    isCertain(candidate) ||
    (candidate.lead !== '' && known.has(candidate.lead) && !mentionsOnly(candidate))
  )
    return true
  const hasPeers =
    candidate.date !== undefined || (!isBare(candidate) && repeatedNames.has(candidate.lead))
  if (candidate.runsOn && (!hasPeers || mentionsOnly(candidate))) return false
  return open !== undefined || !hasCertain || leadIn.has(heading)
}

/** Whether the next heading on this level or above holds a version. */
const standsAboveRelease = (
  headings: ReadonlyArray<Heading>,
  index: number,
  level: number,
): boolean => {
  let next = index + 1
  while ((headings[next]?.level ?? 0) > level) next++
  return headings[next]?.candidate !== undefined
}

/**
 * The topmost entry may have blanks in its version, as `v5.x.x` has. Unlike a series, it has as many
 * places as the release below it, changes of its own or no number at all, and no release within it.
 */
const findBlankVersion = (headings: ReadonlyArray<Heading>): Heading | undefined => {
  const end = indexOfFirstCertain(headings)
  const above = headings.slice(0, Math.max(end, 0))
  const index = above.findIndex(({ title }) => BLANK_VERSION.test(title.slice(0, 200)))
  const [heading, release] = [above[index], headings[end]]
  if (!heading || !release || heading.candidate) return undefined
  const [blank = ''] = BLANK_VERSION.exec(heading.title) ?? []
  const hasChanges = above.slice(index).some(({ items }) => items.length > 0)
  const isOpen =
    heading.level === release.level &&
    blank.split('.').length >= (release.candidate?.numberCount ?? 0) &&
    (hasChanges || !/\d/.test(blank)) &&
    !MENTION.test(wordsOf(heading.title.slice(0, heading.title.indexOf(blank)))) &&
    !above.some(saysUnreleased)
  return isOpen ? heading : undefined
}

/** Sets the role of each heading, from the top down. */
export const assignRoles = (headings: ReadonlyArray<Heading>): void => {
  const survey = surveyOf(headings)
  const withBlankVersion = findBlankVersion(headings)
  /** The words before the versions of the releases so far. */
  const known = new Set<string>()
  let open: OpenList | undefined

  const roleOf = (heading: Heading, index: number): Role => {
    const { level, claim, title } = heading
    if (heading === withBlankVersion) return 'unreleased'
    if (hasVersion(heading)) {
      if (isOnlyDate(heading, open, survey)) return 'no version'
      if (groupsNext(heading, headings[index + 1]) || headsArchive(heading, open, survey))
        return 'series'
      if (isAboutLast(heading.candidate, open)) return 'section'
      return standsAsRelease(heading, open, known, survey) ? 'release' : 'other'
    }
    if (claim === 'perhaps unreleased')
      return known.size === 0 && standsAboveRelease(headings, index, level) ? 'unreleased' : 'other'
    // `Upcoming changes` within a release is one of its sections.
    const isWithinEntry = open !== undefined && level > open.level
    return claim === 'unreleased' && isWithinEntry && wordsOf(title) !== 'unreleased'
      ? 'section'
      : claim
  }

  headings.forEach((heading, index) => {
    const { level } = heading
    const role = (heading.role = roleOf(heading, index))
    if (isRelease(heading)) {
      known.add(heading.candidate.lead)
      open = { level: Math.min(level, open?.last ? open.level : level), last: heading.candidate }
    } else if (role === 'unreleased') {
      open ??= { level, last: undefined }
    } else if (role === 'other' && open && level <= open.level) {
      open = undefined
    }
  })
}
