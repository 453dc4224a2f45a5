// Says what each heading does to the list of releases, from the top down.
import type { Reading } from '../heading/heading.js'
import type { Role } from './roles.js'

export type Step =
  /** It starts a release, or the Unreleased section. */
  | 'release'
  | 'unreleased'
  /** It belongs to the entry above it. */
  | 'subheading'
  /** It ends the entry above it, and starts none. */
  | 'break'
  /** It ends the list of releases too, as `Licence` or `Contributors` does. */
  | 'end'

/** Where the reader stands between two headings. */
interface Place {
  /** The level of the shallowest release in the list, if one is open. */
  readonly listLevel: number | undefined
  /** The level of the entry that is open. */
  readonly entryLevel: number | undefined
  readonly hasUnreleased: boolean
}

/** What the whole document tells about one heading. */
interface Facts {
  readonly role: Role | undefined
  readonly level: number
  readonly isAsDeepAsReleases: boolean
  readonly isBeforeShallowerRelease: boolean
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

const isSubheading = (facts: Facts, { listLevel, entryLevel }: Place): boolean => {
  const { role, level } = facts
  if (role === 'section' || role === 'empty') return true
  // With no entry to belong to, it stands in the place of a release.
  if (role === 'no version' && entryLevel === undefined && facts.isAsDeepAsReleases) return false
  if (role === 'other' && level === listLevel) return facts.isBeforeShallowerRelease
  return level > (listLevel ?? entryLevel ?? 0)
}

const stepOf = (facts: Facts, place: Place): Step => {
  if (facts.role === 'release') return 'release'
  if (facts.role === 'unreleased') return place.hasUnreleased ? 'subheading' : 'unreleased'
  if (isSubheading(facts, place)) return 'subheading'
  return facts.role === 'other' && place.listLevel !== undefined ? 'end' : 'break'
}

const placeAfter = (step: Step, level: number, place: Place): Place => {
  const { listLevel, hasUnreleased } = place
  switch (step) {
    case 'release':
      return { listLevel: Math.min(level, listLevel ?? level), entryLevel: level, hasUnreleased }
    case 'unreleased':
      return { listLevel, entryLevel: level, hasUnreleased: true }
    case 'subheading':
      return place
    case 'break':
      return { listLevel, entryLevel: undefined, hasUnreleased }
    case 'end':
      return { listLevel: undefined, entryLevel: undefined, hasUnreleased }
  }
}

export const stepsOf = (readings: ReadonlyArray<Reading>, roles: ReadonlyArray<Role>): Step[] => {
  const isMixed = shallowerReleaseFollows(readings, roles)
  const releaseLevel = readings[roles.indexOf('release')]?.heading.level ?? Infinity
  let place: Place = { listLevel: undefined, entryLevel: undefined, hasUnreleased: false }
  return readings.map(({ heading: { level } }, index) => {
    const facts = {
      role: roles[index],
      level,
      isAsDeepAsReleases: level >= releaseLevel,
      isBeforeShallowerRelease: isMixed[index] ?? false,
    }
    const step = stepOf(facts, place)
    place = placeAfter(step, level, place)
    return step
  })
}
