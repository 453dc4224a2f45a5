// Decides which headings are releases. `Python 3.10` and `withr 3.0` differ only by their place.
import { equals } from '../../compare/index.js'
import type { Candidate, Reading } from '../heading/heading.js'
import { INTRODUCTION, TOPIC, wordsOf } from '../heading/vocabulary.js'

export type Role =
  'release' | 'unreleased' | 'series' | 'no version' | 'section' | 'empty' | 'other'

/** What the whole document tells about a heading. */
interface Survey {
  readonly hasCertain: boolean
  /** Whether some version could not be a date. */
  readonly hasOrdinary: boolean
  /** The doubtful headings that lead without a break to the first certain release. */
  readonly leadIn: ReadonlySet<Reading>
  /** The names that stand before a version in more than one heading. */
  readonly repeatedNames: ReadonlySet<string>
}

/** The list of releases that is open at a heading. */
interface OpenList {
  /** The level of its shallowest release. */
  readonly level: number
  readonly last: Candidate | undefined
}

const isBare = ({ levels, announced }: Candidate): boolean => levels === 1 && !announced

const isCertain = (candidate: Candidate): boolean =>
  (INTRODUCTION.test(candidate.lead) && !mentionsOnly(candidate)) ||
  (candidate.isPackage && !candidate.runsOn) ||
  (candidate.lead === '' && !isBare(candidate)) ||
  (candidate.date !== undefined && !candidate.runsOn)

/** The rest of `1.0 -> 2.0`, once its hyphen is gone. */
const ARROW = /^[>→]/

export const mentionsOnly = ({ runsOn, label }: Candidate): boolean =>
  runsOn && (ARROW.test(label) || TOPIC.test(wordsOf(label.slice(0, 200))))

const survey = (readings: ReadonlyArray<Reading>): Survey => {
  const first = readings.findIndex(
    (reading) => reading.kind === 'version' && isCertain(reading.candidate),
  )
  const leadIn = new Set<Reading>()
  let breakLevel = Infinity
  for (const reading of readings.slice(0, Math.max(first, 0)).reverse()) {
    const { level, items } = reading.heading
    if (reading.kind === 'other') breakLevel = Math.min(breakLevel, level)
    // A shallower heading with no list of its own is the document's title.
    else if (
      level < breakLevel &&
      (items.length > 0 || level >= (readings[first]?.heading.level ?? 0))
    )
      leadIn.add(reading)
  }
  const names = new Set<string>()
  const repeatedNames = new Set<string>()
  for (const reading of readings) {
    if (reading.kind === 'version')
      (names.has(reading.candidate.lead) ? repeatedNames : names).add(reading.candidate.lead)
  }
  const hasOrdinary = readings.some(
    (reading) =>
      reading.kind === 'version' && !reading.candidate.isDate && isCertain(reading.candidate),
  )
  return { hasCertain: first >= 0, hasOrdinary, leadIn, repeatedNames }
}

/** `2.0` above `2.0.1` and `2.0.0`, or a year above its releases. */
const groupsNext = (reading: Reading, candidate: Candidate, next: Reading | undefined): boolean => {
  const { version, levels, date } = candidate
  if (next?.kind !== 'version' || next.heading.level <= reading.heading.level) return false
  if (date || levels > 2 || version.suffix !== '' || reading.heading.items.length > 0) return false
  const inner = next.candidate.version
  const isWithin = inner.major === version.major && (levels === 1 || inner.minor === version.minor)
  return !mentionsOnly(next.candidate) && (isBare(candidate) || isWithin)
}

/** Below the level of the releases, as patch releases are in conventional-changelog. */
const isDeeperRelease = (candidate: Candidate, last: Candidate | undefined): boolean => {
  const { version, lead, date, isPackage, runsOn, announced, levels } = candidate
  if ((date || isPackage) && isCertain(candidate)) return true
  // A single number is more likely a count or a name, such as v8.
  if (levels === 1 && last?.levels !== 1) return false
  if (
    isBare(candidate) ||
    (lead !== '' && lead !== last?.lead) ||
    (last && equals(last.version, version))
  )
    return false
  return !runsOn || ((announced || levels > 2) && !mentionsOnly(candidate))
}

/** `2.0 migration guide`, right after the release 2.0. */
const isAboutLast = (candidate: Candidate, open: OpenList | undefined): boolean =>
  open?.last !== undefined &&
  mentionsOnly(candidate) &&
  equals(open.last.version, candidate.version)

/** Among ordinary versions, `Release 2024-01-15` gives a date, and so does a subheading `2024.01.15`. */
const isOnlyDate = (
  { heading, candidate }: Reading & { kind: 'version' },
  open: OpenList | undefined,
  { hasOrdinary }: Survey,
): boolean => {
  if (!candidate.isDate) return false
  const isSubheading = open?.last?.isDate === false && heading.level > open.level
  return isSubheading || (hasOrdinary && candidate.version.original.includes('-'))
}

const isRelease = (
  reading: Reading,
  candidate: Candidate,
  open: OpenList | undefined,
  known: ReadonlySet<string>,
  { hasCertain, leadIn, repeatedNames }: Survey,
): boolean => {
  if (open && reading.heading.level > open.level) return isDeeperRelease(candidate, open.last)
  if (
    isCertain(candidate) ||
    (candidate.lead !== '' && known.has(candidate.lead) && !mentionsOnly(candidate))
  )
    return true
  const hasPeers =
    candidate.date !== undefined || (!isBare(candidate) && repeatedNames.has(candidate.lead))
  if (candidate.runsOn && (!hasPeers || mentionsOnly(candidate))) return false
  return open !== undefined || !hasCertain || leadIn.has(reading)
}

/** Whether the next heading on this level or above holds a version. */
const standsAboveRelease = (
  readings: ReadonlyArray<Reading>,
  index: number,
  level: number,
): boolean => {
  let next = index + 1
  while ((readings[next]?.heading.level ?? 0) > level) next++
  return readings[next]?.kind === 'version'
}

export const assignRoles = (readings: ReadonlyArray<Reading>): Role[] => {
  const overview = survey(readings)
  const known = new Set<string>()
  let open: OpenList | undefined

  const roleOf = (reading: Reading, index: number): Role => {
    const { level } = reading.heading
    switch (reading.kind) {
      case 'version':
        if (isOnlyDate(reading, open, overview)) return 'no version'
        if (groupsNext(reading, reading.candidate, readings[index + 1])) return 'series'
        if (isAboutLast(reading.candidate, open)) return 'section'
        return isRelease(reading, reading.candidate, open, known, overview) ? 'release' : 'other'
      case 'perhaps unreleased':
        return known.size === 0 && standsAboveRelease(readings, index, level)
          ? 'unreleased'
          : 'other'
      case 'unreleased':
        // `Upcoming changes` within a release is one of its sections.
        return open && level > open.level && wordsOf(reading.title) !== 'unreleased'
          ? 'section'
          : 'unreleased'
      default:
        return reading.kind
    }
  }

  return readings.map((reading, index) => {
    const role = roleOf(reading, index)
    const { level } = reading.heading
    if (role === 'release' && reading.kind === 'version') {
      known.add(reading.candidate.lead)
      open = { level: Math.min(level, open?.last ? open.level : level), last: reading.candidate }
    } else if (role === 'unreleased') {
      open ??= { level, last: undefined }
    } else if (role === 'other' && open && level <= open.level) {
      open = undefined
    }
    return role
  })
}
