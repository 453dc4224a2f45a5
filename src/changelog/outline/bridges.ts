// A stray heading on the level of the releases would end their list. Where the list plainly goes on
// below it, it is a subheading that its author set too high.
import { isBlank, type Source } from '../blocks/source.js'
import type { Reading } from '../heading/heading.js'
import { CHANGE_VERB, TITLE, wordsOf } from '../heading/vocabulary.js'
import { follows, trendOf } from './order.js'
import type { Role } from './roles.js'

type ReleaseReading = Extract<Reading, { kind: 'version' }>

const roleBetween = (
  reading: Reading,
  next: Reading | undefined,
  above: ReleaseReading,
  below: ReleaseReading,
  source: Source,
): Role => {
  const { level, items, end } = reading.heading
  const words = wordsOf(reading.title.slice(0, 200))
  const hasBody = next !== below || !isBlank(source.slice(end, below.heading.start))
  // The file's title stands again where new releases were written on top of an old file.
  if (TITLE.test(words)) return items.length > 0 ? 'section' : 'series'
  if (level >= below.heading.level) return hasBody ? 'section' : 'other'
  // A higher heading may start another product's list, unless it reads like a change or a mere remark.
  const isChange = items.length > 0 && CHANGE_VERB.test(words)
  return isChange || (level >= above.heading.level && items.length > 0) ? 'section' : 'other'
}

/** The roles, with a new one for each such heading. */
export const withBridges = (
  readings: ReadonlyArray<Reading>,
  roles: ReadonlyArray<Role>,
  source: Source,
): ReadonlyArray<Role> => {
  if (!roles.includes('other')) return roles
  const releases = readings.filter((_, index) => roles[index] === 'release') as ReleaseReading[]
  const trend = trendOf(releases.map(({ candidate }) => candidate.version))
  let count = 0
  return readings.map((reading, index) => {
    const role = roles[index] ?? 'other'
    if (role === 'release') count++
    const above = releases[count - 1]
    const below = releases[count]
    return role === 'other' &&
      above &&
      below &&
      follows(above.candidate.version, below.candidate.version, trend)
      ? roleBetween(reading, readings[index + 1], above, below, source)
      : role
  })
}
