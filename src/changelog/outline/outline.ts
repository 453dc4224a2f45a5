// Groups the headings into entries, and finds where the list of releases ends.
import { quote } from '../../support/text.js'
import { warning, type Warning } from '../records/changelog.js'
import { lineOf, type Candidate, type Reading } from '../heading/heading.js'
import { REPEATS_RELEASES, wordsOf } from '../heading/vocabulary.js'
import { bodyEnd } from './body-end.js'
import { withBridges } from './bridges.js'
import type { Headings } from './headings.js'
import type { Role } from './roles.js'
import { unreadWarnings } from './unread.js'

/** A release or the Unreleased section, before its body is read. */
export interface Draft {
  readonly reading: Reading
  /** Its subheadings, empty ones included. */
  readonly inner: Reading[]
  /** The line at which its body ends, from 0. */
  end: number
}

export interface ReleaseDraft extends Draft {
  readonly candidate: Candidate
}

export interface Outline {
  readonly releases: ReadonlyArray<ReleaseDraft>
  readonly unreleased: Draft | undefined
  readonly warnings: ReadonlyArray<Warning>
}

/**
 * For each heading, whether the next shallower one is a release. A file with mixed levels may start
 * with a patch release, whose subheadings are on its own level.
 */
const shallowerReleaseFollows = (
  readings: ReadonlyArray<Reading>,
  roles: ReadonlyArray<Role>,
): boolean[] => {
  const byLevel = new Array<boolean>(7).fill(false)
  return [...readings]
    .reverse()
    .map(({ heading: { level } }, index) => {
      const follows = byLevel[level] ?? false
      byLevel.fill(roles.at(-1 - index) === 'release', level + 1)
      return follows
    })
    .reverse()
}

export const readOutline = (headings: Headings, allLists: boolean): Outline => {
  const { readings, blocks } = headings
  const documentEnd = blocks.end
  const roles = withBridges(readings, headings.roles, blocks.source)
  const isMixed = shallowerReleaseFollows(readings, roles)
  const topLevel = readings[roles.indexOf('release')]?.heading.level ?? Infinity
  const releases: ReleaseDraft[] = []
  const warnings = unreadWarnings(headings)
  let unreleased: Draft | undefined
  let current: Draft | undefined
  let listLevel: number | undefined
  let listEnd: Reading | undefined

  const blockEnds = new Set(blocks.hidden.map(({ end }) => end))
  const close = (end: number): void => {
    if (!current) return
    const last = current.inner.at(-1) ?? current.reading
    current.end = bodyEnd(blocks.source, last.heading.end, end, blockEnds)
  }
  const begin = (reading: Reading, draft?: Draft): void => {
    close(reading.heading.start)
    current = draft
  }

  readings.forEach((reading, index) => {
    const role = roles[index]
    const { level } = reading.heading
    const line = lineOf(reading)
    const outerLevel = listLevel ?? current?.reading.heading.level ?? 0

    if (listEnd) {
      if (role !== 'release' || REPEATS_RELEASES.test(wordsOf(listEnd.title.slice(0, 200)))) return
      const cause = `${quote(listEnd.title)} on line ${lineOf(listEnd)} ends the list`
      warnings.push(
        warning(
          'ReleaseAfterEnd',
          line,
          `${quote(reading.title)} is left out, as ${cause}. Make that heading deeper, or read all lists.`,
        ),
      )
    } else if (role === 'release' && reading.kind === 'version') {
      releases.push({ reading, inner: [], end: documentEnd, candidate: reading.candidate })
      begin(reading, releases.at(-1))
      listLevel = Math.min(level, listLevel ?? level)
    } else if (role === 'unreleased' && !unreleased) {
      unreleased = { reading, inner: [], end: documentEnd }
      begin(reading, unreleased)
    } else if (role === 'unreleased') {
      warnings.push(
        warning(
          'RepeatedUnreleased',
          line,
          'Unreleased stands here again, and is read as a subheading. Merge it with the first.',
        ),
      )
      current?.inner.push(reading)
    } else if (
      (level > outerLevel && !(role === 'no version' && !current && level >= topLevel)) ||
      role === 'section' ||
      role === 'empty' ||
      (role === 'other' && level === listLevel && isMixed[index])
    ) {
      current?.inner.push(reading)
    } else {
      begin(reading)
      if (role === 'no version')
        warnings.push(
          warning(
            'NoVersion',
            line,
            `${quote(reading.title)} is left out, as it has no readable version. Add one.`,
          ),
        )
      if (role !== 'other' || listLevel === undefined) return
      listEnd = allLists ? undefined : reading
      listLevel = undefined
    }
  })
  close(documentEnd)
  return { releases, unreleased, warnings }
}
