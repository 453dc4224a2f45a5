import { quote } from '../../support/text.js'
import { warning, type Warning } from '../records/changelog.js'
import { placed, type Headings } from './headings.js'
import { mentionsOnly } from './roles.js'
import { unreadSeries } from './series.js'

/** Headings with a version that are not read as releases, though they have a release's level and words. */
const lookalikeHeadings = ({ readings, roles }: Headings): number[] => {
  const looks = readings.map((reading) =>
    reading.kind === 'version' && reading.candidate.levels > 1 && !mentionsOnly(reading.candidate)
      ? `${reading.heading.level} ${reading.candidate.lead}`
      : undefined,
  )
  const ofReleases = new Set(looks.filter((look, index) => look && roles[index] === 'release'))
  return readings
    .filter((_, index) => roles[index] === 'other' && ofReleases.has(looks[index]))
    .map(({ heading }) => heading.line)
}

/** What may be a release and is not read as one. */
export const unreadWarnings = (headings: Headings): Warning[] => {
  const { blocks, readings, roles, doubtful } = headings
  const releases = placed(readings.filter((_, index) => roles[index] === 'release'))
  const groupings = new Set(
    readings.filter((_, index) => roles[index] === 'series').map(({ heading }) => heading.line),
  )
  const lines = new Set([
    ...doubtful,
    ...lookalikeHeadings(headings),
    ...unreadSeries(blocks, releases).filter((line) => !groupings.has(line)),
  ])
  const warnings = Array.from(lines, (line) =>
    warning(
      'UnreadRelease',
      line + 1,
      `${quote(blocks.source.line(line).trim())} looks like a release, but is not read as one. Write it like the other releases, or reword it.`,
    ),
  )
  if (blocks.unclosed === undefined) return warnings
  const message = 'This code block or comment hides the rest of the document. Close it.'
  return [...warnings, warning('UnclosedBlock', blocks.unclosed + 1, message)]
}
