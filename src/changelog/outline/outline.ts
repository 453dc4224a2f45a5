// Groups the headings into entries, and finds where the list of releases ends.
import { emptyList } from '../../support/list.js'
import { quote } from '../../support/text.js'
import { warning, type Warning } from '../records/changelog.js'
import { lineOf, type Candidate, type Reading } from '../heading/heading.js'
import { REPEATS_RELEASES, wordsOf } from '../heading/vocabulary.js'
import { bodyEnd } from './body-end.js'
import { withBridges } from './bridges.js'
import type { Headings } from './headings.js'
import type { Role } from './roles.js'
import { stepsOf, type Step } from './steps.js'
import { unreadWarnings } from './unread.js'

/** A release or the Unreleased section, before its body is read. */
export interface Draft {
  readonly reading: Reading
  /** Its subheadings, empty ones included. */
  readonly inner: ReadonlyArray<Reading>
  /** The line at which its body ends, from 0. */
  readonly end: number
}

export interface ReleaseDraft extends Draft {
  readonly candidate: Candidate
}

export interface Outline {
  readonly releases: ReadonlyArray<ReleaseDraft>
  readonly unreleased: Draft | undefined
  readonly warnings: ReadonlyArray<Warning>
}

/** The entry that starts at `index`: its subheadings, and its body up to the next other heading. */
const draftAt = (
  index: number,
  reading: Reading,
  steps: ReadonlyArray<Step>,
  { readings, blocks }: Headings,
  blockEnds: ReadonlySet<number>,
): Draft => {
  let next = index + 1
  while (steps[next] === 'subheading') next++
  const inner = next > index + 1 ? readings.slice(index + 1, next) : emptyList
  const last = inner.at(-1) ?? reading
  const limit = readings[next]?.heading.start ?? blocks.end
  const end = bodyEnd(blocks.source, reading.heading, last.heading, limit, blockEnds)
  return { reading, inner, end }
}

/** For a heading within the list that is not read as its author may have meant it. */
const misreadWarning = (reading: Reading, role?: Role, step?: Step): Warning | undefined => {
  if (role === 'unreleased' && step === 'subheading') {
    const message =
      'Unreleased stands here again, and is read as a subheading. Merge it with the first.'
    return warning('RepeatedUnreleased', lineOf(reading), message)
  }
  if (role !== 'no version' || step !== 'break') return undefined
  const message = `${quote(reading.title)} is left out, as it has no readable version. Add one.`
  return warning('NoVersion', lineOf(reading), message)
}

/** For the releases that stand after the heading that ends the list. */
const leftOutWarnings = (listEnd: Reading, releases: ReadonlyArray<Reading>): Warning[] => {
  if (REPEATS_RELEASES.test(wordsOf(listEnd.title.slice(0, 200)))) return []
  const cause = `${quote(listEnd.title)} on line ${lineOf(listEnd)} ends the list`
  return releases.map((reading) =>
    warning(
      'ReleaseAfterEnd',
      lineOf(reading),
      `${quote(reading.title)} is left out, as ${cause}. Make that heading deeper, or read all lists.`,
    ),
  )
}

export const readOutline = (headings: Headings, allLists: boolean): Outline => {
  const { readings, blocks } = headings
  const roles = withBridges(readings, headings.roles, blocks.source)
  const steps = stepsOf(readings, roles)
  const end = allLists || !steps.includes('end') ? steps.length : steps.indexOf('end')
  const listed = readings.slice(0, end)

  const blockEnds = new Set(blocks.hidden.map((block) => block.end))
  const releases: ReleaseDraft[] = []
  listed.forEach((reading, index) => {
    if (steps[index] !== 'release' || reading.kind !== 'version') return
    const { inner, end } = draftAt(index, reading, steps, headings, blockEnds)
    releases.push({ reading, inner, end, candidate: reading.candidate })
  })
  const start = steps.indexOf('unreleased')
  const unreleased = listed[start] && draftAt(start, listed[start], steps, headings, blockEnds)

  const leftOut = readings.filter((_, index) => index > end && steps[index] === 'release')
  const warnings = unreadWarnings(headings).concat(
    listed
      .map((reading, index) => misreadWarning(reading, roles[index], steps[index]))
      .filter((misread) => misread !== undefined),
    readings[end] ? leftOutWarnings(readings[end], leftOut) : [],
  )
  return { releases, unreleased, warnings }
}
