// Decides the role of each heading: a release, Unreleased, a series (a group of releases, such as
// `v2.x`), a section of a release, or something else. A heading's `claim` is the role that its
// words suggest, but words are not enough. `Python 3.10` may be a subheading and `withr 3.0` a
// release, and only their positions in the document tell them apart. In this file, a `candidate` is
// what was read from a heading with a version, and its `lead` is the words before that version.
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

/** Facts about the whole document that help to judge a single heading. */
interface Survey {
  /** Whether any heading is a release by its words alone. See `isCertain`. */
  readonly hasCertain: boolean
  /** Whether any certain release has a version that cannot be mistaken for a date. */
  readonly hasOrdinary: boolean
  /**
   * The headings above the first certain release that may belong to the same list of releases,
   * because no unrelated heading on their level or a higher one comes in between.
   */
  readonly leadIn: ReadonlySet<Heading>
  /** The names that stand before a version in more than one heading. */
  readonly repeatedNames: ReadonlySet<string>
  /** Gives the direction in which the dotted versions run. It is lazy, as few documents need it. */
  readonly trend: () => Trend
}

/** The list of releases that the current heading is in. */
interface OpenList {
  /** The heading level of the list's shallowest release. */
  readonly level: number
  readonly last: Candidate | undefined
}

/** Whether the version is a single number, with no `v` or word such as `Version` before it. */
const isBare = ({ numberCount, announced }: Candidate): boolean => numberCount === 1 && !announced

/**
 * Whether the words alone show a release: `1.2`, `Changes in 1.2`, `pkg@1.2`, or a version with a
 * date.
 */
const isCertain = (candidate: Candidate): boolean =>
  (INTRODUCTION.test(candidate.lead) && !mentionsOnly(candidate)) ||
  (candidate.isPackage && !candidate.runsOn) ||
  (candidate.lead === '' && !isBare(candidate)) ||
  (candidate.date !== undefined && !candidate.runsOn)

/** The arrow of `1.0 -> 2.0`. The label has already lost the hyphen, and starts with `>`. */
const ARROW = /^[>→]/

/** Whether the words after the version show that it is only mentioned, as in `3.10 support`. */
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

/**
 * Whether a heading groups the releases below it, as `2.0` does above the deeper headings `2.0.1`
 * and `2.0.0`, or as a year does above that year's releases.
 */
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
 * Whether a heading that is only a year, below releases with dotted versions, is the title of an
 * archive. The year is a release instead if it does not break the order of the versions, and it
 * either follows a calendar version, as `2019` follows `2020.1`, or has a list of changes.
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

/**
 * Whether a heading that is deeper than the releases so far is a release too, and not a subheading.
 * conventional-changelog writes patch releases one level deeper than the others.
 */
const isDeeperRelease = (candidate: Candidate, last: Candidate | undefined): boolean => {
  const { version, lead, date, isPackage, runsOn, announced, numberCount } = candidate
  if ((date || isPackage) && isCertain(candidate)) return true
  // A single number is more likely a count or a name, such as `v8`, unless the last release had
  // one.
  if (numberCount === 1 && last?.numberCount !== 1) return false
  if (
    isBare(candidate) ||
    (lead !== '' && lead !== last?.lead) ||
    (last && equals(last.version, version))
  )
    return false
  return !runsOn || ((announced || numberCount > 2) && !mentionsOnly(candidate))
}

/** Whether a heading is about the release above it, as `2.0 migration guide` is after `2.0`. */
const isAboutLast = (candidate: Candidate, open: OpenList | undefined): boolean =>
  open?.last !== undefined &&
  mentionsOnly(candidate) &&
  equals(open.last.version, candidate.version)

/**
 * Whether a heading's version is really a date. In a file with ordinary versions, this is true of
 * `Release 2024-01-15`, and of `2024.01.15` where it is a subheading of such a version.
 */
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
 * Finds a topmost heading with placeholders in its version, such as `v5.x.x`, that stands for
 * Unreleased and not for a series. The heading must be on the level of the first release, and its
 * version must have at least as many parts as that release's. It must also have changes below it,
 * unless it has no digits at all, as in `X.Y.Z`.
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
